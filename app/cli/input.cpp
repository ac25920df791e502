#include "app/cli/input.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/cli/terminal.h"
#include "app/prepare/partners.h"
#include "app/prepare/preparation.h"
#include "app/study/document/wording.h"

#include <QFileInfo>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

ImportOptions importOptions(const Arguments& arguments)
{
    ImportOptions options;
    for (const ImportOption& option : allImportOptions()) {
        if (!arguments.has(option.flag))
            continue;
        // Of a flag that takes one value, the last counts.
        const bool isList = option.kind == ImportOption::Kind::List;
        const QString value = option.kind == ImportOption::Kind::Switch ? QString() : arguments.text(option.flag);
        for (const QString& each : isList ? arguments.texts(option.flag) : QStringList{value})
            option.set(options, each, u"--"_s + QLatin1StringView(option.flag));
    }
    return options;
}

Weighting chosenWeighting(const Arguments& arguments)
{
    const auto* id = arguments.has("weights")
                         ? std::ranges::find(Weighting::ids, arguments.text("weights").toStdString())
                         : Weighting::ids.begin();
    if (id == Weighting::ids.end())
        throw UserError(Text::tr("--weights needs flows, technical or allocation, not %1.")
                            .arg(Text::quoted(arguments.text("weights"))));
    return {static_cast<Weighting::Kind>(id - Weighting::ids.begin()),
            arguments.number("threshold", 0, Problem::largestWeight).value_or(0)};
}

QString listed(const std::vector<FoundTable>& tables)
{
    QString list;
    for (const FoundTable& found : tables)
        list += u"\n  %1  %2  (%3)"_s.arg(found.id.rightJustified(3), found.name,
                                          found.table ? describeSource(*found.table) : found.fault);
    return list;
}

bool namesRectangle(const Arguments& arguments, const Contents& contents)
{
    return std::ranges::any_of(
        contents.rectangles, [&](const FoundRectangle& found) { return arguments.texts("table").contains(found.id); });
}

SavedStudy readStudy(const Arguments& arguments, const QString& file)
{
    for (const ImportOption& option : allImportOptions())
        if (arguments.has(option.flag))
            throw UserError(Text::tr("%1 is a study, whose tables are read already, so --%2 does not apply.")
                                .arg(file, QLatin1StringView(option.flag)));
    try {
        SavedStudy study = openStudy(file);
        if (study.tables.empty())
            throw UserError(Text::tr("The study has no table."));
        return study;
    } catch (const UserError& error) {
        throw UserError(Text::tr("%1: %2").arg(file, error.message()));
    }
}

std::vector<FoundTable> tablesOf(const SavedStudy& study)
{
    std::vector<FoundTable> tables;
    tables.reserve(study.tables.size());
    for (const StudyTable& table : study.tables)
        tables.push_back({.id = QString::number(tables.size() + 1), .name = table.name(), .table = table.table});
    return tables;
}

std::vector<FoundTable> choose(const std::vector<FoundTable>& tables, const Arguments& arguments, const QString& file)
{
    std::vector<FoundTable> chosen = arguments.has("table") ? std::vector<FoundTable>() : tables;
    for (const QString& wanted : arguments.texts("table")) {
        const auto field =
            std::ranges::count(tables, wanted, &FoundTable::id) == 1 ? &FoundTable::id : &FoundTable::name;
        if (std::ranges::count(tables, wanted, field) != 1)
            throw UserError(Text::tr("%1 has no table %2. Its tables are:").arg(file, Text::quoted(wanted)) +
                            listed(tables));
        chosen.push_back(*std::ranges::find(tables, wanted, field));
    }
    for (const QString& name : arguments.texts("exclude")) {
        const auto isNamed = [&](const Sector& sector) { return Adjustments{.leftOut = {name}}.leavesOut(sector); };
        if (std::ranges::none_of(chosen, [&](const FoundTable& found) {
                return !found.table || std::ranges::any_of(found.allSectors, isNamed);
            }))
            throw UserError(Text::tr("%1 has no sector %2 to leave out.").arg(file, Text::quoted(name)));
    }
    return chosen;
}

} // namespace

void declareTableOptions(Arguments& arguments)
{
    arguments.declareFile();
    arguments.declare("table", Text::tr("Which table of the file, by the id or name that inspect shows."), u"ID"_s);
    for (const ImportOption& option : allImportOptions())
        arguments.declare(option.flag, option.help, option.valueName);
    arguments.declare("strict",
                      Text::tr("Fail if the file contradicts how a table was read, where it is otherwise a warning."));
}

Input::Input(const Arguments& arguments, QString file, Needs needs) : m_arguments(arguments), m_file(std::move(file))
{
    if (isStudyFile(m_file))
        m_study = readStudy(arguments, m_file);
    Contents contents = m_study ? Contents{tablesOf(*m_study)} : importContents(m_file, importOptions(arguments));
    const Origin origin{QFileInfo(m_file).absoluteFilePath(), {}, importOptions(arguments)};
    if (m_study)
        std::ranges::transform(m_study->tables, std::back_inserter(m_sources), &StudyTable::source);
    else
        m_sources = sourcesOf(contents, origin);

    if (arguments.has("supply"))
        chooseUseTables(contents);
    else if (needs == Needs::Table && (contents.tables.empty() || namesRectangle(arguments, contents)))
        throw UserError(
            Text::tr("%1: %2").arg(m_file, contents.tables.empty()
                                               ? contents.noTableFault()
                                               : Text::tr("A supply or use table cannot be triangulated by itself.")) +
            u' ' + Text::tr("Name the use table with --table, and the supply table with --supply."));
    else
        m_chosen = choose(contents.tables, arguments, m_file);
    m_steps.emplace(arguments, origin, m_sources);
    m_rectangles = std::move(contents.rectangles);
}

void Input::chooseUseTables(const Contents& contents)
{
    std::vector<FoundTable> uses;
    for (const FoundRectangle& found : contents.rectangles) {
        const Rectangle& rectangle = *found.rectangle;
        // What the user names counts as a use table, whatever it was taken for.
        if (rectangle.provenance.kind != TableKind::Supply || m_arguments.texts("table").contains(found.id))
            uses.push_back({.id = found.id, .name = rectangle.name, .fault = describeSource(rectangle)});
    }
    if (uses.empty())
        throw UserError(Text::tr("--supply needs a use table, and none was found in %1.").arg(m_file));
    if (!m_arguments.has("table"))
        m_chosen = uses;
    for (QString wanted : m_arguments.texts("table")) {
        // A use table that can be read as a square has an id of that kind too.
        if (const auto square = std::ranges::find(contents.tables, wanted, &FoundTable::id);
            square != contents.tables.end() && square->table)
            wanted = rectangleAt(m_sources, square->table->provenance)
                         .value_or(TableSource{{{.tableId = wanted}}})
                         .recipe.tableId;
        const auto use = std::ranges::find_if(
            uses, [&](const FoundTable& each) { return each.id == wanted || each.name == wanted; });
        if (use == uses.end())
            throw UserError(Text::tr("%1 has no use table %2. Its use tables are:").arg(m_file, Text::quoted(wanted)) +
                            listed(uses));
        m_chosen.push_back(*use);
    }
}

TableSource Input::sourceOf(const FoundTable& found) const
{
    if (m_study)
        return m_sources[found.id.toInt() - 1];
    const auto source =
        std::ranges::find(m_sources, found.id, [](const TableSource& each) { return each.recipe.tableId; });
    if (source == m_sources.end())
        throw UserError(found.fault);
    return *source;
}

void Input::check(const Arguments& arguments)
{
    importOptions(arguments);
    chosenWeighting(arguments);
    checkSteps(arguments);
}

void Input::requireOneTable() const
{
    if (m_chosen.size() > 1)
        throw UserError(Text::tr("%1 holds several tables. Choose one with --table ID:").arg(m_file) +
                        listed(m_chosen));
}

const StudyTable* Input::savedTable(const FoundTable& found) const
{
    const StudyTable* saved = m_study ? &m_study->tables[found.id.toInt() - 1] : nullptr;
    const bool isWeighted = m_arguments.has("weights") || m_arguments.has("threshold");
    return saved && m_steps->isEmpty() && (!isWeighted || saved->weighting == chosenWeighting(m_arguments)) ? saved
                                                                                                            : nullptr;
}

StudyTable Input::load(const FoundTable& found) const
{
    const TableSource read = sourceOf(found);
    const TableSource source = prepared(read, m_steps->stepsFor(read));
    checkStrictly(m_arguments, source.provenance(), found.name);
    if (const StudyTable* saved = savedTable(found))
        return *saved;
    const bool isWeighted = m_arguments.has("weights") || m_arguments.has("threshold");
    const Weighting weighting =
        m_study && !isWeighted ? m_study->tables[found.id.toInt() - 1].weighting : chosenWeighting(m_arguments);
    if (weighting.kind != Weighting::Kind::Flows && source.table->output.empty())
        throw UserError(Text::tr("Coefficients need each sector’s total output, and none was found in %1. Give its row "
                                 "or column with --total-output.")
                            .arg(m_file));
    return StudyTable(source.table, weighting, source.recipe);
}

std::vector<TableId> Input::addTo(Workspace& workspace) const
{
    const std::vector<TableId> saved = m_study ? workspace.add(*m_study) : std::vector<TableId>();
    std::vector<TableId> ids;
    ids.reserve(m_chosen.size());
    for (const FoundTable& found : m_chosen) {
        StudyTable table = load(found);
        ids.push_back(savedTable(found) ? saved[found.id.toInt() - 1] : workspace.study.addTable(std::move(table)));
    }
    return ids;
}

void declareWeighting(Arguments& arguments)
{
    arguments.declare("weights",
                      Text::tr("What to triangulate: flows (the default), or technical or allocation coefficients."),
                      u"KIND"_s);
    arguments.declare("threshold", Text::tr("Count entries smaller than this as zero."), u"X"_s);
}

void checkStrictly(const Arguments& arguments, const Provenance& source, const QString& name)
{
    if (arguments.has("strict") && source.audit.verdict == Verdict::Contradicted)
        throw UserError(Text::tr("%1: %2").arg(name, source.audit.summary(0)));
}

void noteReading(const StudyTable& table, const QString& prefix)
{
    for (const QString& note : QStringList{Text::tr("Read %1.").arg(describeSource(*table.table))} +
                                   wording::verdictAndWarnings(*table.table) + table.notes() + accountsOf(table.recipe))
        terminal::note(prefix + note);
    if (table.table->provenance.kind == TableKind::Use)
        terminal::note(prefix + wording::useTableHint() + u' ' + Text::tr("--supply makes a symmetric table of it."));
}

} // namespace triangulum

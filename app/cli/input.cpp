#include "app/cli/input.h"

#include "app/cli/terminal.h"
#include "app/table/text.h"
#include "app/table/user_error.h"

#include <QFileInfo>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

ImportOptions importOptions(const Arguments& arguments)
{
    ImportOptions options;
    options.format.encoding = arguments.text("encoding");
    options.format.separator = arguments.mark("separator", ",;\t| ").value_or(0);
    options.format.decimal = arguments.mark("decimal", ".,").value_or(0);
    options.sheet = arguments.text("sheet");
    if (arguments.has("range")) {
        options.range = CellRange::parse(arguments.text("range"));
        if (!options.range)
            throw UserError(
                Text::tr("--range needs cells such as C8:BU78, not %1.").arg(Text::quoted(arguments.text("range"))));
    }
    if (arguments.has("total-output")) {
        options.totalOutput = Line::parse(arguments.text("total-output"));
        if (!options.totalOutput)
            throw UserError(Text::tr("--total-output needs the number of a row or the letters of a column, not %1.")
                                .arg(Text::quoted(arguments.text("total-output"))));
    }
    options.adjustments = {arguments.has("transpose"), arguments.has("zero-negatives"), arguments.texts("exclude")};
    return options;
}

Weighting chosenWeighting(const Arguments& arguments)
{
    const qsizetype kind =
        arguments.has("weights")
            ? QStringList{u"flows"_s, u"technical"_s, u"allocation"_s}.indexOf(arguments.text("weights"))
            : 0;
    if (kind < 0)
        throw UserError(Text::tr("--weights needs flows, technical or allocation, not %1.")
                            .arg(Text::quoted(arguments.text("weights"))));
    return {static_cast<Weighting::Kind>(kind), arguments.number("threshold", 0, Problem::largestWeight).value_or(0)};
}

QString listed(const std::vector<FoundTable>& tables)
{
    QString list;
    for (const FoundTable& found : tables)
        list += u"\n  %1  %2  (%3)"_s.arg(found.id.rightJustified(3), found.name,
                                          found.table ? describeSource(*found.table) : found.fault);
    return list;
}

SavedStudy readStudy(const Arguments& arguments, const QString& file)
{
    for (const char* option : {"range", "encoding", "separator", "sheet", "total-output", "transpose", "exclude",
                               "zero-negatives", "decimal"})
        if (arguments.has(option))
            throw UserError(Text::tr("%1 is a study, whose tables are read already, so --%2 does not apply.")
                                .arg(file, QLatin1StringView(option)));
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
    arguments.declare("range", Text::tr("The cells of the flows, without labels or totals, such as C8:BU78."),
                      u"CELLS"_s);
    arguments.declare("encoding", Text::tr("The encoding of a text file, such as windows-1252."), u"NAME"_s);
    arguments.declare("separator", Text::tr("comma, semicolon, tab, bar or space."), u"NAME"_s);
    arguments.declare("sheet", Text::tr("Look on this sheet only."), u"NAME"_s);
    arguments.declare("total-output", Text::tr("The row (93) or column (CV) of total output."), u"LINE"_s);
    arguments.declare("transpose", Text::tr("Swap suppliers and users."));
    arguments.declare("exclude",
                      Text::tr("Leave out the sector with this code or name. It may be given several times."),
                      u"SECTOR"_s);
    arguments.declare("zero-negatives", Text::tr("Set negative cells to zero."));
    arguments.declare("decimal", Text::tr("The decimal mark: point or comma."), u"NAME"_s);
}

Input::Input(const Arguments& arguments, QString file) : m_arguments(arguments), m_file(std::move(file))
{
    if (isStudyFile(m_file))
        m_study = readStudy(arguments, m_file);
    m_chosen = choose(m_study ? tablesOf(*m_study) : importFile(m_file, importOptions(arguments)), arguments, m_file);
}

void Input::check(const Arguments& arguments)
{
    importOptions(arguments);
    chosenWeighting(arguments);
}

const FoundTable& Input::theOnlyTable() const
{
    if (m_chosen.size() > 1)
        throw UserError(Text::tr("%1 holds several tables. Choose one with --table ID:").arg(m_file) +
                        listed(m_chosen));
    return m_chosen.front();
}

StudyTable Input::load(const FoundTable& found) const
{
    const Weighting weighting = chosenWeighting(m_arguments);
    if (weighting.kind != Weighting::Kind::Flows && found.get()->output.empty())
        throw UserError(Text::tr("Coefficients need each sector’s total output, and none was found in %1. Give its row "
                                 "or column with --total-output.")
                            .arg(m_file));
    if (!m_study)
        return StudyTable(found.get(), weighting,
                          {QFileInfo(m_file).absoluteFilePath(), {}, importOptions(m_arguments), found.id});
    const StudyTable& saved = m_study->tables[found.id.toInt() - 1];
    const bool isAsSaved =
        weighting == saved.weighting || (!m_arguments.has("weights") && !m_arguments.has("threshold"));
    return isAsSaved ? saved : StudyTable(saved.table, weighting, saved.origin);
}

void Input::mergeInto(SavedStudy& study, const FoundTable& found, const StudyTable& table) const
{
    const auto isKnown = [&](const StudyTable& other) { return other.table == found.table; };
    if (m_study && std::ranges::none_of(study.tables, isKnown))
        study.tables.insert(study.tables.end(), m_study->tables.begin(), m_study->tables.end());
    auto place = std::ranges::find_if(
        study.tables, [&](const StudyTable& other) { return isKnown(other) && other.weighting == table.weighting; });
    if (place == study.tables.end())
        place = study.tables.insert(place, table);
    else
        *place = table;

    // The window will open on the table's latest ordering.
    study.view = {.current = -1};
    for (const StudyTable& each : std::span(study.tables.begin(), place + 1))
        study.view.current += static_cast<int>(each.orderings.size());
}

void declareWeighting(Arguments& arguments)
{
    arguments.declare("weights",
                      Text::tr("What to triangulate: flows (the default), or technical or allocation coefficients."),
                      u"KIND"_s);
    arguments.declare("threshold", Text::tr("Count entries smaller than this as zero."), u"X"_s);
}

void noteReading(const StudyTable& table, const QString& prefix)
{
    for (const QString& note : QStringList{Text::tr("Read %1.").arg(describeSource(*table.table))} + table.notes())
        terminal::note(prefix + note);
}

} // namespace triangulum

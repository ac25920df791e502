#include "app/cli/input.h"

#include "app/cli/terminal.h"
#include "app/table/text.h"
#include "app/table/user_error.h"

#include <QFileInfo>

#include <numeric>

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
    options.adjustments = {arguments.has("transpose"), arguments.has("zero-negatives"), arguments.texts("exclude"),
                           arguments.text("unit").simplified()};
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

SavedStudy readStudy(const Arguments& arguments, const QString& file)
{
    for (const char* option : {"range", "encoding", "separator", "sheet", "total-output", "transpose", "exclude",
                               "zero-negatives", "decimal", "unit"})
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
    arguments.declare("unit",
                      Text::tr("The unit of the flows, for the colour bar, where the file states none or another."),
                      u"TEXT"_s);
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
    const StudyTable* saved = m_study ? &m_study->tables[found.id.toInt() - 1] : nullptr;
    const bool isAsSaved = saved && !m_arguments.has("weights") && !m_arguments.has("threshold");
    const Weighting weighting = isAsSaved ? saved->weighting : chosenWeighting(m_arguments);
    if (weighting.kind != Weighting::Kind::Flows && found.get()->output.empty())
        throw UserError(Text::tr("Coefficients need each sector’s total output, and none was found in %1. Give its row "
                                 "or column with --total-output.")
                            .arg(m_file));
    if (!saved)
        return StudyTable(found.get(), weighting,
                          {QFileInfo(m_file).absoluteFilePath(), {}, importOptions(m_arguments), found.id});
    return weighting == saved->weighting ? *saved : StudyTable(saved->table, weighting, saved->origin);
}

void Input::mergeInto(SavedStudy& study, const FoundTable& found, const StudyTable& table) const
{
    const auto isKnown = [&](const StudyTable& other) { return other.table == found.table; };
    if (m_study && study.tables.empty())
        study.view = m_study->view;
    if (m_study && std::ranges::none_of(study.tables, isKnown))
        study.tables.insert(study.tables.end(), m_study->tables.begin(), m_study->tables.end());
    const auto place = std::ranges::find_if(
        study.tables, [&](const StudyTable& other) { return isKnown(other) && other.weighting == table.weighting; });

    // The view counts orderings through all the tables. The window will open on this table's latest.
    const auto count = [](const StudyTable& each) { return static_cast<int>(each.orderings.size()); };
    const int first = std::transform_reduce(study.tables.begin(), place, 0, std::plus{}, count);
    study.view.current = first + count(table) - 1;
    if (place == study.tables.end()) {
        study.tables.push_back(table);
        return;
    }
    if (study.view.ticked) {
        const int end = first + count(*place);
        const int all = std::transform_reduce(place, study.tables.end(), first, std::plus{}, count);
        for (int& ticked : *study.view.ticked)
            ticked += end <= ticked && ticked < all ? count(table) - count(*place) : 0;
    }
    *place = table;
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

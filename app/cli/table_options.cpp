#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "app/table/text.h"
#include "app/table/user_error.h"

#include <QHash>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

char markOf(const Arguments& arguments, const char* option, const QHash<QString, char>& marks, const QString& choices)
{
    if (!arguments.has(option))
        return 0;
    const QString word = arguments.text(option).toLower();
    for (const auto& [name, mark] : marks.asKeyValueRange())
        if (word == name || word == QChar::fromLatin1(mark))
            return mark;
    throw UserError(
        Text::tr("--%1 needs one of %2, not %3.").arg(QLatin1StringView(option), choices, Text::quoted(word)));
}

ImportOptions importOptions(const Arguments& arguments)
{
    ImportOptions options;
    options.format.encoding = arguments.text("encoding");
    options.format.separator = markOf(arguments, "separator",
                                      {{u"comma"_s, ','},
                                       {u"semicolon"_s, ';'},
                                       {u"tab"_s, '\t'},
                                       {u"\\t"_s, '\t'},
                                       {u"bar"_s, '|'},
                                       {u"space"_s, ' '}},
                                      u"comma, semicolon, tab, bar, space"_s);
    options.format.decimal =
        markOf(arguments, "decimal", {{u"point"_s, '.'}, {u"dot"_s, '.'}, {u"comma"_s, ','}}, u"point, comma"_s);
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

std::vector<FoundTable> findChosenTables(const Arguments& arguments, const QString& file)
{
    const std::vector<FoundTable> tables = importFile(file, importOptions(arguments));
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

std::vector<TablePtr> readChosenTables(const Arguments& arguments, const QString& file)
{
    std::vector<TablePtr> tables;
    std::ranges::transform(findChosenTables(arguments, file), std::back_inserter(tables), &FoundTable::get);
    return tables;
}

TablePtr readChosenTable(const Arguments& arguments)
{
    const std::vector<FoundTable> tables = findChosenTables(arguments, arguments.file());
    if (tables.size() > 1)
        throw UserError(Text::tr("%1 holds several tables. Choose one with --table ID:").arg(arguments.file()) +
                        listed(tables));
    return tables.front().get();
}

void declareWeighting(Arguments& arguments)
{
    arguments.declare("weights",
                      Text::tr("What to triangulate: flows (the default), or technical or allocation coefficients."),
                      u"KIND"_s);
    arguments.declare("threshold", Text::tr("Count entries smaller than this as zero."), u"X"_s);
}

StudyTable weighted(const Arguments& arguments, const TablePtr& table)
{
    const Weighting weighting = chosenWeighting(arguments);
    if (weighting.kind != Weighting::Kind::Flows && table->output.empty())
        throw UserError(Text::tr("Coefficients need each sector’s total output, and none was found in %1. Give its row "
                                 "or column with --total-output.")
                            .arg(table->provenance.file));
    return StudyTable(table, weighting);
}

void noteReading(const StudyTable& table, const QString& prefix)
{
    for (const QString& note : QStringList{Text::tr("Read %1.").arg(describeSource(*table.table))} + table.notes())
        terminal::note(prefix + note);
}

} // namespace triangulum

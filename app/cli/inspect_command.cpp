#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/cli/input.h"
#include "app/cli/terminal.h"
#include "app/export/result_json.h"
#include "app/study/document/wording.h"
#include "app/table/regions.h"

#include <QJsonArray>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// The keys that tables and rectangles share.
QJsonObject toJson(const QString& id, const QString& name, const Provenance& source, const QString& unit)
{
    QJsonArray checks;
    for (const Check& check : source.audit.checks)
        checks << QJsonObject{{u"id"_s, check.id},
                              {u"outcome"_s, toQString(Check::outcomeIds[static_cast<std::size_t>(check.outcome)])},
                              {u"text"_s, check.text}};
    return {{u"id"_s, id},
            {u"name"_s, name},
            {u"sheet"_s, source.sheet.isEmpty() ? QJsonValue() : source.sheet},
            {u"range"_s, source.range},
            {u"kind"_s, toQString(tableKindIds[static_cast<std::size_t>(source.kind)])},
            {u"unit"_s, unit.isEmpty() ? QJsonValue() : unit},
            {u"reading"_s, readingId(source)},
            {u"checks"_s, checks},
            {u"warnings"_s, QJsonArray::fromStringList(source.doubts())},
            {u"notes"_s, QJsonArray::fromStringList(source.warnings + source.notes)}};
}

QJsonObject toJson(const FoundTable& found)
{
    const StudyTable table(found.table);
    QJsonObject json = toJson(found.id, found.name, found.table->provenance, found.table->unit);
    json[u"sectors"] = found.table->size();
    json[u"has_output"] = !found.table->output.empty();
    json[u"regions"] = std::max(1, static_cast<int>(regionsOf(found.table->sectors).size()));
    json[u"off_diagonal"] = table.problem.offDiagonal();
    json[u"above_diagonal"] = table.orderings.front().objective;
    return json;
}

QJsonObject toJson(const FoundRectangle& found)
{
    const Rectangle& rectangle = *found.rectangle;
    QJsonObject json = toJson(found.id, rectangle.name, rectangle.provenance, rectangle.unit);
    json[u"products"] = static_cast<int>(rectangle.products.size());
    json[u"industries"] = static_cast<int>(rectangle.industries.size());
    json[u"total"] = rectangle.total();
    return json;
}

void print(const FoundRectangle& found)
{
    const Rectangle& rectangle = *found.rectangle;
    terminal::print(Text::tr("Rectangle %1: %2").arg(found.id, rectangle.name));
    terminal::printWrapped(
        Text::tr("%1, with a total of %2.").arg(describeSource(rectangle), Text::number(rectangle.total(), 12)), 2);
}

void print(const FoundTable& found)
{
    const StudyTable table(found.table);
    const double above = table.orderings.front().objective;
    terminal::print(
        Text::tr("Table %1: %2").arg(found.id, u"%1 (%2)"_s.arg(found.name, nameOf(found.table->provenance.kind))));
    const QStringList lines{Text::tr("%1, from %2 to %3.")
                                .arg(describeSource(*found.table), Text::quoted(found.table->sectors.front().label()),
                                     Text::quoted(found.table->sectors.back().label())),
                            Text::tr("In the order of the file, %1 of %2 lies above the diagonal: a linearity of %3.")
                                .arg(Text::number(above, 12), Text::number(table.problem.offDiagonal(), 12),
                                     wording::linearity(table.problem, above))};
    for (const QString& line : lines + wording::verdictAndWarnings(*found.table) + found.table->provenance.notes)
        terminal::printWrapped(line, 2);
}

void inspect(const Arguments& arguments)
{
    const Input input(arguments, arguments.file(), Input::Needs::TableOrRectangle);
    const std::vector<FoundTable>& tables = input.chosen();
    QJsonArray list;
    for (const FoundTable& found : tables) {
        if (!found.table && tables.size() == 1)
            throw UserError(found.fault);
        if (!found.table)
            terminal::note(Text::tr("Table %1 cannot be read. %2").arg(found.id, found.fault));
        else if (arguments.has("json"))
            list << toJson(found);
        else
            print(found);
    }
    QJsonArray rectangles;
    for (const FoundRectangle& found : input.rectangles()) {
        if (arguments.has("json"))
            rectangles << toJson(found);
        else if (!arguments.has("table"))
            print(found);
    }
    if (arguments.has("json"))
        terminal::print(QJsonObject{{u"tables"_s, list}, {u"rectangles"_s, rectangles}});

    for (const FoundTable& found : tables) {
        if (!found.table)
            continue;
        checkStrictly(arguments, found.table->provenance, found.name);
        if (arguments.has("json") && found.table->provenance.audit.verdict == Verdict::Contradicted)
            terminal::note(Text::tr("Table %1: %2").arg(found.id, wording::verdictAndWarnings(*found.table).front()));
    }
}

} // namespace

Command inspectCommand()
{
    const auto declare = [](Arguments& arguments) {
        declareTableOptions(arguments);
        arguments.declareJson();
    };
    return {u"inspect"_s, Text::tr("Show which tables a file holds, and how each was read."), declare, inspect};
}

} // namespace triangulum

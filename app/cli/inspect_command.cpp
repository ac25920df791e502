#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/cli/input.h"
#include "app/cli/terminal.h"
#include "app/study/document/wording.h"

#include <QJsonArray>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QJsonObject toJson(const FoundTable& found)
{
    const StudyTable table(found.table);
    const Provenance& source = found.table->provenance;
    return {{u"id"_s, found.id},
            {u"name"_s, found.name},
            {u"sheet"_s, source.sheet.isEmpty() ? QJsonValue() : source.sheet},
            {u"range"_s, source.range},
            {u"sectors"_s, found.table->size()},
            {u"unit"_s, found.table->unit.isEmpty() ? QJsonValue() : found.table->unit},
            {u"off_diagonal"_s, table.problem.offDiagonal()},
            {u"above_diagonal"_s, table.orderings.front().objective},
            {u"notes"_s, QJsonArray::fromStringList(source.notes)}};
}

void print(const FoundTable& found)
{
    const StudyTable table(found.table);
    const double above = table.orderings.front().objective;
    terminal::print(Text::tr("Table %1: %2").arg(found.id, found.name));
    const QStringList lines{Text::tr("%1, from %2 to %3.")
                                .arg(describeSource(*found.table), Text::quoted(found.table->sectors.front().label()),
                                     Text::quoted(found.table->sectors.back().label())),
                            Text::tr("In the order of the file, %1 of %2 lies above the diagonal: a linearity of %3.")
                                .arg(Text::number(above, 12), Text::number(table.problem.offDiagonal(), 12),
                                     wording::linearity(table.problem, above))};
    for (const QString& line : lines + found.table->provenance.notes)
        terminal::printWrapped(line, 2);
}

void inspect(const Arguments& arguments)
{
    const Input input(arguments, arguments.file());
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
    if (arguments.has("json"))
        terminal::print(QJsonObject{{u"tables"_s, list}});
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

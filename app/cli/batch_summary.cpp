#include "app/cli/batch_summary.h"

#include "app/base/text.h"
#include "app/cli/terminal.h"

#include <QJsonArray>
#include <QJsonValue>

using namespace Qt::StringLiterals;

namespace triangulum {

Sheet summaryOf(const std::vector<BatchLine>& lines)
{
    const QStringList keys{u"sectors"_s,   u"method"_s, u"status"_s,     u"objective"_s, u"upper_bound"_s,
                           u"linearity"_s, u"gap"_s,    u"iterations"_s, u"seconds"_s};
    std::vector<Row> rows{{u"File"_s, u"Table"_s, u"Name"_s}};
    for (const QString& key : keys)
        rows.back().emplace_back(key.front().toUpper() + key.mid(1).replace(u'_', u' '));
    rows.back().emplace_back(u"Error"_s);
    for (const BatchLine& line : lines) {
        rows.push_back({line.file, line.id, line.name});
        for (const QString& key : keys) {
            const QJsonValue value =
                key == u"status" && !line.status.isEmpty() ? QJsonValue(line.status) : line.result[key];
            rows.back().push_back(value.isDouble()   ? Cell(value.toDouble())
                                  : value.isString() ? value.toString()
                                                     : Cell());
        }
        rows.back().push_back(line.fault.isEmpty() ? Cell() : line.fault);
    }
    return Sheet::of(u"Summary"_s, 3, std::move(rows));
}

void printSummary(const std::vector<BatchLine>& lines, bool isJson)
{
    QJsonArray tables;
    QList<QStringList> rows;
    const auto orNull = [](const QString& text) { return text.isEmpty() ? QJsonValue() : text; };
    for (const auto& [file, id, name, headline, result, fault, status, source] : lines) {
        tables << QJsonObject{{u"file"_s, file},
                              {u"id"_s, orNull(id)},
                              {u"name"_s, orNull(name)},
                              {u"result"_s, result.isEmpty() ? QJsonValue() : result},
                              {u"error"_s, orNull(fault)}};
        rows.push_back({file, name, headline.isEmpty() ? Text::tr("failed") : headline});
    }
    if (isJson)
        terminal::print(QJsonObject{{u"tables"_s, tables}});
    else
        terminal::printColumns(rows, "lll");
}

} // namespace triangulum

#include "app/study/storage/migration.h"

#include "app/base/json_fields.h"
#include "app/base/marks.h"
#include "app/import/grid.h"
#include "app/table/regions.h"

#include <QJsonArray>
#include <QJsonValue>

#include <utility>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

using Change = std::function<void(QJsonObject&)>;

/// Changes every object at the end of a path of keys. What is not there is left for the reader to name.
QJsonValue changed(const QJsonValue& json, const QStringList& path, const Change& change)
{
    if (json.isArray()) {
        QJsonArray items;
        for (const auto& item : json.toArray())
            items.append(changed(item, path, change));
        return items;
    }
    if (!json.isObject())
        return json;
    QJsonObject object = json.toObject();
    if (path.isEmpty())
        change(object);
    else
        object.insert(path.front(), changed(object.value(path.front()), path.mid(1), change));
    return object;
}

void change(QJsonObject& study, const QString& path, const Change& change)
{
    study = changed(study, path.split(u'.'), change).toObject();
}

void toVersion2(QJsonObject& study)
{
    for (const QString& path : {u"tables"_s, u"tables.import.options.adjustments"_s})
        change(study, path, [](QJsonObject& object) { object[u"unit"] = QString(); });
    change(study, u"view"_s, [](QJsonObject& view) { view[u"remark"] = QString(); });
}

int placeIn(const QJsonValue& object, QStringView key)
{
    const int place = object[key].toInt(-1);
    json::require(place >= 0 && place < 100'000'000, "import");
    return place;
}

/// Version 2 has them in groups, and version 3 by their flags.
void spellOptionsAsFlags(QJsonObject& options)
{
    const QJsonValue old = std::exchange(options, {});
    const auto add = [&](QStringView flag, const QString& value) {
        if (!value.isEmpty())
            options[flag] = QJsonArray{value};
    };
    add(u"sheet", old[u"sheet"].toString());
    add(u"encoding", old[u"text"][u"encoding"].toString());
    for (const QStringView mark : {QStringView(u"separator"), QStringView(u"decimal")})
        add(mark, markName(*old[u"text"][mark].toString().toLatin1().constData()));
    if (const QJsonValue cells = old[u"range"]; cells.isObject())
        add(u"range", CellRange{placeIn(cells, u"top"), placeIn(cells, u"left"), placeIn(cells, u"bottom"),
                                placeIn(cells, u"right")}
                          .toString());
    if (const QJsonValue line = old[u"total_output"]; line.isObject())
        add(u"total-output",
            Line{line[u"axis"] == u"row"_s ? Axis::Rows : Axis::Columns, placeIn(line, u"index")}.toString());

    const QJsonValue adjustments = old[u"adjustments"];
    add(u"unit", adjustments[u"unit"].toString());
    add(u"transpose", adjustments[u"transpose"].toBool() ? u"on"_s : QString());
    add(u"zero-negatives", adjustments[u"zero_negatives"].toBool() ? u"on"_s : QString());
    options[u"exclude"] = adjustments[u"exclude"];
}

void addRegions(QJsonObject& table)
{
    std::vector<Sector> sectors;
    QJsonArray list = table[u"sectors"].toArray();
    for (const QJsonValue sector : std::as_const(list))
        sectors.push_back({sector[u"code"].toString(), sector[u"name"].toString()});
    assignRegions(sectors);
    for (qsizetype i = 0; i < list.size(); ++i)
        list[i] = changed(list[i], {}, [&](QJsonObject& sector) { sector[u"region"] = sectors[i].region; });
    table[u"sectors"] = list;
}

void toVersion3(QJsonObject& study)
{
    change(study, u"tables"_s, addRegions);
    change(study, u"view"_s, [](QJsonObject& view) { view[u"final_goods_first"] = false; });
    change(study, u"tables.import"_s, [](QJsonObject& recipe) { recipe[u"steps"] = QJsonArray(); });
    change(study, u"tables.orderings.run"_s, [](QJsonObject& run) { run[u"blocks"] = false; });
    change(study, u"tables.import.options"_s, spellOptionsAsFlags);

    change(study, u"tables.source"_s, [](QJsonObject& source) {
        source[u"warnings"] = QJsonArray();
        source[u"audit"] = QJsonObject{{u"reading"_s, u"unverified"_s}, {u"checks"_s, QJsonArray()}};
        source[u"kind"] = u"flows"_s;
        source[u"exact_range"] = false;
        source[u"rows_read"] = 0;
        source[u"columns_read"] = 0;
    });
    change(study, u"tables"_s, [](QJsonObject& table) {
        table[u"blocks"] = QJsonValue();
        const QJsonValue ranges = table.take(u"rank_ranges");
        table[u"findings"] = ranges.isNull() ? QJsonObject() : QJsonObject{{u"rank-ranges"_s, ranges}};
    });
}

} // namespace

QJsonObject migrated(QJsonObject study, int version)
{
    if (version < 2)
        toVersion2(study);
    if (version < 3)
        toVersion3(study);
    return study;
}

} // namespace triangulum

#include "app/study/migration.h"

#include <QJsonArray>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// With an empty text at the end of a path of keys. What is not there is left for the reader to name.
QJsonValue withEmptyText(const QJsonValue& json, const QStringList& path)
{
    if (path.isEmpty())
        return QString();
    if (json.isArray()) {
        QJsonArray items;
        for (const auto& item : json.toArray())
            items.append(withEmptyText(item, path));
        return items;
    }
    if (!json.isObject())
        return json;
    QJsonObject object = json.toObject();
    object.insert(path.front(), withEmptyText(object.value(path.front()), path.mid(1)));
    return object;
}

} // namespace

QJsonObject migrated(QJsonObject study, int version)
{
    if (version < 2)
        for (const QString& path : {u"tables.unit"_s, u"tables.import.options.adjustments.unit"_s, u"view.remark"_s})
            study = withEmptyText(study, path.split(u'.')).toObject();
    return study;
}

} // namespace triangulum

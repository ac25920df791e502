#include "app/import/formats/package_parts.h"

#include "app/import/formats/xml_reader.h"

#include <QDir>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace triangulum {

std::vector<Relationship> relationshipsOf(ZipArchive& archive, const QString& part)
{
    const QString folder = part.left(part.lastIndexOf(u'/') + 1);
    std::vector<Relationship> relationships;
    readXml(archive, folder + u"_rels/"_s + part.mid(folder.size()) + u".rels"_s, [&](const XmlElement& element) {
        const QString target = element.text("Target").replace(u'\\', u'/');
        if (element.name == "Relationship")
            relationships.push_back({element.text("Id"), element.text("Type").section(u'/', -1),
                                     QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target)});
    });
    return relationships;
}

QString partOfType(const std::vector<Relationship>& relationships, const QString& type)
{
    const auto found = std::ranges::find(relationships, type, &Relationship::type);
    return found == relationships.end() ? QString() : found->part;
}

} // namespace triangulum

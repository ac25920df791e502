#include "app/table/regions.h"

#include <QRegularExpression>
#include <QSet>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// A label as its region and its sector.
using Split = std::pair<QString, QString> (*)(const Sector&);

std::pair<QString, QString> splitAt(const QString& label, qsizetype place)
{
    return place > 0 ? std::pair{label.left(place), label.mid(place + 1)} : std::pair{QString(), label};
}

std::pair<QString, QString> leadingCode(const Sector& sector)
{
    static const QRegularExpression mark(u"[ _./:|-]"_s);
    return splitAt(sector.code, sector.code.indexOf(mark));
}

std::pair<QString, QString> trailingName(const Sector& sector)
{
    return {splitAt(sector.name, sector.name.lastIndexOf(u',')).second, sector.code};
}

} // namespace

QString Sector::title() const
{
    return region.isEmpty() || name.contains(region) ? name : u"%1, %2"_s.arg(name, region);
}

int countRegions(const Table& table)
{
    for (const Split split : {leadingCode, trailingName}) {
        QSet<QString> regions;
        QSet<QString> sectors;
        for (const Sector& sector : table.sectors) {
            const auto [region, rest] = split(sector);
            regions << region;
            sectors << rest;
        }
        if (regions.size() > 1 && sectors.size() > 1 &&
            qsizetype{10} * table.size() >= 8 * regions.size() * sectors.size())
            return static_cast<int>(regions.size());
    }
    return 1;
}

} // namespace triangulum

#include "app/table/regions.h"

#include <QSet>

#include <algorithm>
#include <optional>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

bool isSeparator(QChar c)
{
    return c.isSpace() || QStringView(u"_.,;/:|-–—・：").contains(c);
}

/// The label without the region that stands at `at`, and without the brackets and marks that set it off. Nothing if
/// the region is part of a longer word there.
std::optional<QString> cutOut(const QString& label, qsizetype at, qsizetype length)
{
    QString before = label.left(at);
    QString after = label.mid(at + length);
    const bool isInBrackets = !before.isEmpty() && !after.isEmpty() && QStringView(u"([（").contains(before.back()) &&
                              QStringView(u")]）").contains(after.front());
    if (isInBrackets) {
        before.chop(1);
        after.remove(0, 1);
    } else if ((!before.isEmpty() && !isSeparator(before.back())) ||
               (!after.isEmpty() && !isSeparator(after.front()))) {
        return std::nullopt;
    }
    // A single space is all that inRegion() adds, so what follows it belongs to the sector.
    if (before.isEmpty() && after.size() > 2 && after[0] == u' ' && !after[1].isSpace() && !after[2].isSpace())
        return after.mid(1);
    if (after.isEmpty() && before.endsWith(u", "))
        return before.chopped(2);
    while (after.isEmpty() && !before.isEmpty() && isSeparator(before.back()))
        before.chop(1);
    while (!after.isEmpty() && isSeparator(after.front()))
        after.remove(0, 1);
    return before + after;
}

QString codeWithout(const QString& code, const QString& region)
{
    std::vector<qsizetype> places;
    for (qsizetype at = code.indexOf(region); at >= 0; at = code.indexOf(region, at + 1))
        places.push_back(at);
    // The two ends come before the middle.
    std::ranges::stable_sort(places, {}, [&](qsizetype at) { return at > 0 && at + region.size() + 1 < code.size(); });
    for (const qsizetype at : places)
        if (const std::optional<QString> rest = cutOut(code, at, region.size()))
            return rest->isEmpty() ? code : *rest;
    // As in "AUS01" and "01AUS".
    if (!code.contains(u' ') && region.size() > 1 && region.front().isLetter()) {
        if (code.startsWith(region))
            return code.mid(region.size());
        if (code.endsWith(region) && code[code.size() - region.size() - 1].isDigit())
            return code.chopped(region.size());
    }
    return code;
}

/// A name is prose, in which a region's name may be a word like any other: "North Sea oil".
QString nameWithout(const Sector& sector)
{
    const auto& [code, name, region] = sector;
    if (code == name || code.endsWith(u'/' + name))
        return codeWithout(name, region);
    const bool mayBeWord = region != region.toUpper() || region.size() == 1;
    const bool isInCode = codeWithout(code, region) != code;
    for (const qsizetype at : {name.lastIndexOf(region), name.indexOf(region)}) {
        const std::optional<QString> rest = at < 0 ? std::nullopt : cutOut(name, at, region.size());
        if (!rest || rest->isEmpty())
            continue;
        const bool isAtEnd = at == 0 || at + region.size() + 1 >= name.size();
        const bool isSetOff = name.size() - rest->size() > region.size() + 1 || !name.contains(u' ');
        if (isSetOff || (isAtEnd && !(mayBeWord && isInCode)))
            return *rest;
    }
    const bool leadsNumber = name.size() > region.size() && name.startsWith(region) && region.back().isLetter() &&
                             name[region.size()].isDigit();
    return leadsNumber ? name.mid(region.size()) : name;
}

} // namespace

QString Sector::title() const
{
    return region.isEmpty() || name == region || nameWithout(*this) != name ? name : u"%1, %2"_s.arg(name, region);
}

QStringList regionsOf(const std::vector<Sector>& sectors)
{
    QStringList regions;
    for (const Sector& sector : sectors)
        if (!sector.region.isEmpty())
            regions << sector.region;
    regions.removeDuplicates();
    return regions;
}

Sector withoutRegion(const Sector& sector)
{
    return sector.region.isEmpty() ? sector : Sector{codeWithout(sector.code, sector.region), nameWithout(sector)};
}

Sector inRegion(const Sector& sector, const QString& region)
{
    Sector placed = withoutRegion(sector);
    if (region.isEmpty())
        return placed;
    const Sector plain = placed;
    placed.region = region;
    placed.code = region + u' ' + plain.code;
    if (plain.code == plain.name)
        placed.name = placed.code;
    else if (nameWithout(placed) != plain.name) // It holds the region by chance, and must keep that.
        placed.name += u", "_s + region;
    return placed;
}

} // namespace triangulum

#include "app/table/places.h"
#include "app/table/regions.h"

#include <QHash>
#include <QSet>

#include <algorithm>
#include <optional>
#include <tuple>

namespace triangulum {
namespace {

/// One way to read each label as a region and a sector.
struct Division {
    enum class Source { Glued, Marked, OwnLine };

    QStringList regions;
    QStringList sectors;
    Source source = Source::Marked;
};

QStringList distinct(QStringList labels)
{
    labels.removeDuplicates();
    return labels;
}

template <typename Predicate>
bool holdsForMost(const QStringList& labels, Predicate holds)
{
    return 2 * std::ranges::count_if(labels, holds) > labels.size();
}

QStringList reversed(QStringList labels)
{
    for (QString& label : labels)
        std::ranges::reverse(label);
    return labels;
}

/// The label cut after each of its first words. One word is a region without a sector, as "ROW" may be.
std::vector<std::pair<QString, QString>> cutsOf(const QString& label)
{
    constexpr std::size_t mostWords = 6;
    const auto isMark = [](QChar c) { return c.isSpace() || QStringView(u"_.,;/:|-–—・：()[]（）").contains(c); };
    const auto* const start = std::find_if_not(label.begin(), label.end(), isMark);
    std::vector<std::pair<QString, QString>> cuts;
    for (const auto* word = start; word != label.end() && cuts.size() < mostWords;) {
        const auto* const end = std::find_if(word, label.end(), isMark);
        word = std::find_if_not(end, label.end(), isMark);
        cuts.emplace_back(QStringView(start, end).toString(), QStringView(word, label.end()).toString());
    }
    if (cuts.empty())
        cuts.emplace_back(label, QString());
    return cuts;
}

/// The region is the fewest leading words after which come sectors that other regions have too.
Division byLeadingWords(const QStringList& labels)
{
    std::vector<std::vector<std::pair<QString, QString>>> cuts;
    cuts.reserve(labels.size());
    QHash<QString, int> tails;
    for (const QString& label : labels)
        for (const auto& [head, tail] : cuts.emplace_back(cutsOf(label)))
            tails[tail] += tail.isEmpty() ? 0 : 1;
    QHash<QString, int> votes;
    for (const auto& ofLabel : cuts)
        for (const auto& [head, tail] : ofLabel)
            votes[head] += tails.value(tail) > 1 ? 1 : -1;
    const auto isRegion = [&](const auto& cut) { return votes.value(cut.first) > 1; };

    // In a region with sectors of its own, a few labels end like those of others by chance.
    QHash<QString, int> fits;
    for (const auto& ofLabel : cuts)
        fits[ofLabel.front().first] += std::ranges::any_of(ofLabel, isRegion) ? 1 : -1;
    Division division;
    for (const auto& ofLabel : cuts) {
        auto cut = std::ranges::find_if(ofLabel, isRegion);
        if (cut == ofLabel.end() || fits.value(ofLabel.front().first) < 0)
            cut = std::ranges::find_if(ofLabel, [](const auto& each) { return soundsLikePlace(each.first); });
        cut = cut == ofLabel.end() ? ofLabel.begin() : cut;
        division.regions << cut->first;
        division.sectors << cut->second;
    }
    return division;
}

/// "AUS01" with a width of 0, which takes all the leading letters, or "AUSAGR" with one of 3.
Division byLeadingLetters(const QStringList& labels, qsizetype width)
{
    Division division{.source = Division::Source::Glued};
    for (const QString& label : labels) {
        const qsizetype letters = std::ranges::find_if_not(label, [](QChar c) { return c.isLetter(); }) - label.begin();
        division.regions << (label.contains(u' ') ? QString() : label.left(width > 0 ? width : letters));
        division.sectors << label.mid(division.regions.back().size());
    }
    return division;
}

void addDivisionsOf(const QStringList& labels, std::vector<Division>& divisions)
{
    const auto turned = [](const Division& each) {
        return Division{reversed(each.regions), reversed(each.sectors), each.source};
    };
    divisions.push_back(byLeadingWords(labels));
    divisions.push_back(turned(byLeadingWords(reversed(labels))));
    // Fixed widths cut anything, so they must leave places.
    for (Division glued : {byLeadingLetters(labels, 0), turned(byLeadingLetters(reversed(labels), 0))})
        if (!glued.regions.contains(QString()) &&
            std::ranges::all_of(glued.regions, [](const QString& region) { return region.size() > 1; }))
            divisions.push_back(std::move(glued));
    for (const qsizetype width : {3, 2})
        if (Division glued = byLeadingLetters(labels, width); holdsForMost(distinct(glued.regions), soundsLikePlace))
            divisions.push_back(std::move(glued));
}

/// Sectors with one code have one name in all regions, though that may begin or end with the region's.
bool doNamesAgree(const Division& division, const std::vector<Sector>& sectors)
{
    QHash<QString, QString> nameOf;
    qsizetype balance = 0;
    for (qsizetype i = 0; i < division.sectors.size(); ++i) {
        const QString& name = sectors[i].name;
        const QString first = nameOf.value(division.sectors[i]);
        if (first.isEmpty())
            nameOf.insert(division.sectors[i], name);
        else if (name != sectors[i].code)
            balance += first.left(4) == name.left(4) || first.right(4) == name.right(4) ? 1 : -2;
    }
    return balance >= 0;
}

/// How far the same sectors come again in each region.
struct Pattern {
    qsizetype pairs = 0;     ///< Distinct pairs of a region and a sector.
    qsizetype recurring = 0; ///< Those whose sector is in another region too.
    qsizetype usual = 0;     ///< Those whose sector is in most regions.
    qsizetype usualSectors = 0;
    qsizetype runs = 0;
};

Pattern patternOf(const Division& division, qsizetype regions)
{
    Pattern pattern;
    QHash<QString, QSet<QString>> regionsOfSector;
    for (qsizetype i = 0; i < division.regions.size(); ++i) {
        regionsOfSector[division.sectors[i]] << division.regions[i];
        pattern.runs += i == 0 || division.regions[i] != division.regions[i - 1] ? 1 : 0;
    }
    for (const QSet<QString>& own : regionsOfSector) {
        const bool isUsual = own.size() > 1 && 2 * own.size() >= regions;
        pattern.pairs += own.size();
        pattern.recurring += own.size() > 1 ? own.size() : 0;
        pattern.usual += isUsual ? own.size() : 0;
        pattern.usualSectors += isUsual ? 1 : 0;
    }
    return pattern;
}

/// What does not sound like places has to show it by the pattern, and the more so the less it stands apart.
bool isPatternEnough(const Division& division, const Pattern& pattern, const QStringList& regions)
{
    const auto isNumber = [](const QString& label) { return !label.isEmpty() && label.front().isDigit(); };
    const auto isLetter = [](const QString& label) { return label.size() == 1 && label.front().unicode() < 128; };
    const auto isShortCode = [](const QString& label) { return label.size() <= 4 && label == label.toUpper(); };
    const QStringList sectors = distinct(division.sectors);
    const bool isOwnLine = division.source == Division::Source::OwnLine;
    if (pattern.runs > 2 * regions.size() || 2 * pattern.runs > pattern.pairs || holdsForMost(sectors, soundsLikeRole))
        return false;
    // A classification numbers its classes afresh in each section, but hardly has as many in each.
    if (holdsForMost(sectors, isNumber) && (holdsForMost(regions, isNumber) || holdsForMost(regions, isLetter) ||
                                            division.source == Division::Source::Glued))
        return pattern.pairs == regions.size() * sectors.size() && sectors.size() >= (isOwnLine ? 2 : 5);
    return 10 * pattern.usual >= (isOwnLine ? 5 : 8) * pattern.pairs &&
           10 * pattern.usual >= 7 * regions.size() * pattern.usualSectors &&
           pattern.usualSectors >= (regions.size() <= 4 && (isOwnLine || holdsForMost(regions, isShortCode)) ? 2 : 3);
}

using Merit = std::tuple<bool, bool, Division::Source, qsizetype>;

/// Nothing unless these can be regions.
std::optional<Merit> meritOf(const Division& division, const std::vector<Sector>& sectors)
{
    const QStringList regions = distinct(division.regions);
    const qsizetype size = division.regions.size();
    if (regions.size() < 2 || 3 * regions.size() > 2 * size || regions.contains(QString()))
        return std::nullopt;
    // Other accounts may follow the activities and commodities, so each label has a say.
    const Pattern pattern = patternOf(division, regions.size());
    if (10 * pattern.pairs < 9 * size || 4 * pattern.recurring < pattern.pairs ||
        holdsForMost(division.regions, soundsLikeRole))
        return std::nullopt;
    const bool isOwnLine = division.source == Division::Source::OwnLine;
    // Many pairs of letters are some country's code.
    const bool arePlaces = holdsForMost(regions, soundsLikePlace) && holdsForMost(division.regions, soundsLikePlace) &&
                           (isOwnLine || (pattern.usualSectors >= 2 && 2 * pattern.usual >= pattern.pairs) ||
                            holdsForMost(regions, [](const QString& region) { return region.size() > 2; }));
    if ((!arePlaces && !isPatternEnough(division, pattern, regions)) ||
        (!isOwnLine && !doNamesAgree(division, sectors)))
        return std::nullopt;
    // Of a region's code and its name, the one that the labels hold can be taken off them.
    const Sector first{sectors.front().code, sectors.front().name, division.regions.front()};
    const Sector plain = withoutRegion(first);
    return Merit{arePlaces, plain.code != first.code || plain.name != first.name, division.source, -pattern.runs};
}

} // namespace

void assignRegions(std::vector<Sector>& sectors, const std::vector<QStringList>& lines)
{
    QStringList codes;
    QStringList names;
    for (const Sector& sector : sectors) {
        if (!sector.region.isEmpty())
            return;
        codes << sector.code;
        names << sector.name;
    }

    std::vector<Division> divisions;
    for (const QStringList& line : lines) {
        Division& own = divisions.emplace_back(Division{line, {}, Division::Source::OwnLine});
        for (qsizetype i = 0; i < line.size(); ++i)
            own.sectors << withoutRegion({codes[i], names[i], line[i]}).label();
        for (const QStringList& other : lines)
            if (&other != &line)
                divisions.push_back({line, other, Division::Source::OwnLine});
    }
    addDivisionsOf(codes, divisions);
    if (names != codes)
        addDivisionsOf(names, divisions);

    const Division* best = nullptr;
    std::optional<Merit> bestMerit;
    for (const Division& division : divisions) {
        if (const std::optional<Merit> merit = meritOf(division, sectors); merit > bestMerit) {
            best = &division;
            bestMerit = merit;
        }
    }
    for (qsizetype i = 0; best && i < codes.size(); ++i)
        sectors[i].region = best->regions[i];
}

} // namespace triangulum

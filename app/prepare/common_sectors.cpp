#include "app/prepare/common_sectors.h"

#include "app/prepare/common_groups.h"
#include "app/prepare/sector_codes.h"
#include "app/table/labels.h"

#include <QHash>

#include <algorithm>

namespace triangulum {
namespace {

using Lists = std::vector<std::vector<Sector>>;
using Groups = std::vector<CommonGroup>;

bool isShared(const CommonGroup& group)
{
    return std::ranges::none_of(group.members, [](const std::vector<int>& members) { return members.empty(); });
}

bool isNamed(const Sector& sector)
{
    return sector.name != sector.code && !sector.name.isEmpty();
}

/// Sectors with equal keys form a group, under that key. Those with no key are left out.
Groups byKey(const Lists& lists, const std::vector<QStringList>& keys)
{
    Groups groups;
    QHash<QString, std::size_t> places;
    for (std::size_t list = 0; list < lists.size(); ++list) {
        for (int sector = 0; sector < keys[list].size(); ++sector) {
            const QString& key = keys[list][sector];
            if (key.isNull())
                continue;
            const QString folded = foldLabel(key);
            if (!places.contains(folded)) {
                places.insert(folded, groups.size());
                groups.push_back({{key, key, {}}, std::vector<std::vector<int>>(lists.size())});
            }
            groups[places[folded]].members[list].push_back(sector);
        }
    }
    for (CommonGroup& group : groups) {
        for (std::size_t list = 0; list < lists.size() && !isNamed(group.label); ++list) {
            if (group.members[list].size() == 1 && isNamed(lists[list][group.members[list].front()]))
                group.label.name = lists[list][group.members[list].front()].name;
        }
    }
    return groups;
}

std::optional<Groups> byClassification(const Lists& lists)
{
    std::vector<std::vector<Activity>> activities;
    std::vector<QStringList> strayCodes;
    for (const std::vector<Sector>& sectors : lists) {
        std::optional<std::vector<Activity>> found = activitiesOf(sectors);
        if (!found)
            return std::nullopt;
        QStringList& stray = strayCodes.emplace_back();
        for (const Activity& activity : *found) {
            const QString code = activity.code.isEmpty() ? QStringLiteral("?") : activity.code;
            stray << (activity.classes.empty() ? code : QString());
        }
        activities.push_back(std::move(*found));
    }
    Groups groups = commonActivities(activities);
    const Groups strays = byKey(lists, strayCodes);
    groups.insert(groups.end(), strays.begin(), strays.end());
    return groups;
}

/// False if the lists name the group's sectors, and differently.
bool namesAgree(const Lists& lists, const CommonGroup& group)
{
    QSet<QString> names;
    for (std::size_t list = 0; list < lists.size(); ++list) {
        for (const int sector : group.members[list]) {
            if (isNamed(lists[list][sector]))
                names << foldLabel(lists[list][sector].name);
        }
    }
    return names.size() <= 1;
}

/// Lists of one scheme, but for a sector in ten. Running numbers have to agree in full, and in most of their names.
std::optional<Groups> byEqualCodes(const Lists& lists, const std::vector<QStringList>& codes)
{
    const Groups groups = byKey(lists, codes);
    const auto shared = std::ranges::count_if(groups, isShared);
    if (std::ranges::any_of(codes, areRunningNumbers)) {
        const auto agreeing = std::ranges::count_if(groups, [&](const auto& one) { return namesAgree(lists, one); });
        if (shared < std::ssize(groups) || 2 * agreeing <= shared)
            return std::nullopt;
    }
    return 10 * shared >= 9 * std::ssize(groups) ? std::optional(groups) : std::nullopt;
}

/// Levels of one decimal scheme, such as NAICS at four digits and at six. It is certain only if every code is a number,
/// and each of the shortest ones is continued in every list.
std::optional<Groups> byLeadingDigits(const Lists& lists, std::vector<QStringList> codes)
{
    constexpr std::size_t fewestGroups = 10;
    QSet<QString> all;
    for (QStringList& list : codes) {
        for (QString& code : list) {
            code = code.section(u' ', 0, 0);
            if (code.size() < 2 || !std::ranges::all_of(code, [](QChar c) { return c.isDigit(); }))
                return std::nullopt;
            all << code;
        }
        if (areRunningNumbers(list))
            return std::nullopt;
    }
    for (QStringList& list : codes) {
        for (QString& code : list) {
            qsizetype length = 2;
            while (!all.contains(code.left(length)))
                ++length;
            code.truncate(length);
        }
    }
    const Groups groups = byKey(lists, codes);
    return groups.size() >= fewestGroups && std::ranges::all_of(groups, isShared) ? std::optional(groups)
                                                                                  : std::nullopt;
}

std::optional<Groups> commonGroups(const Lists& lists)
{
    if (std::optional<Groups> groups = byClassification(lists))
        return groups;
    std::vector<QStringList> codes;
    codes.reserve(lists.size());
    for (const std::vector<Sector>& sectors : lists) {
        codes.push_back(withoutSharedLetters(withoutSharedWord(codesOf(sectors))));
        if (codes.back().contains(QString()))
            return std::nullopt;
    }
    std::optional<Groups> equal = byEqualCodes(lists, codes);
    if (equal && std::ranges::all_of(*equal, isShared))
        return equal;
    std::optional<Groups> nested = byLeadingDigits(lists, codes);
    return nested ? nested : equal;
}

} // namespace

std::optional<std::vector<Grouping>> commonSectors(const std::vector<std::vector<Sector>>& lists)
{
    const std::optional<Groups> groups = commonGroups(lists);
    if (!groups || std::ranges::count_if(*groups, isShared) < 2)
        return std::nullopt;

    std::vector<Grouping> groupings(lists.size());
    DistinctCodes codes;
    for (const CommonGroup& group : *groups) {
        const Sector label{codes.take(group.label.code), group.label.name, {}};
        for (std::size_t list = 0; list < lists.size(); ++list) {
            Grouping& grouping = groupings[list];
            grouping.groupOf.resize(lists[list].size());
            for (const int sector : group.members[list])
                grouping.groupOf[sector] = static_cast<int>(grouping.groups.size());
            if (!group.members[list].empty())
                grouping.groups.push_back(label);
        }
    }
    return groupings;
}

} // namespace triangulum

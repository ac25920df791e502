#include "app/prepare/common_groups.h"

#include "app/base/text.h"
#include "app/prepare/activity_code.h"
#include "app/prepare/disjoint_sets.h"

#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <set>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

struct Member {
    int list;
    int sector;
    const Activity* activity;
};

using Members = std::vector<Member>;

std::set<int> listsIn(const Members& members)
{
    std::set<int> lists;
    for (const Member& member : members)
        lists.insert(member.list);
    return lists;
}

DivisionSet divisionsIn(const Members& members)
{
    DivisionSet divisions;
    for (const Member& member : members)
        divisions |= member.activity->divisions;
    return divisions;
}

/// Joins the sectors that may share a class, or that share one of the divisions that are to stay whole.
std::vector<Members> overlapping(const Members& all, const DivisionSet& keptWhole)
{
    DisjointSets sets(std::size_t{divisionLimit} * classesPerDivision);
    for (const Member& member : all) {
        const std::vector<int>& classes = member.activity->classes;
        for (const int number : classes)
            sets.join(classes.front(), number);
        for (const int division : numbersOf(member.activity->divisions & keptWhole))
            sets.join(classes.front(), division * classesPerDivision);
    }
    std::map<int, Members> bySet;
    for (const Member& member : all)
        bySet[sets.setOf(member.activity->classes.front())].push_back(member);
    std::vector<Members> groups;
    groups.reserve(bySet.size());
    for (auto& [first, members] : bySet)
        groups.push_back(std::move(members));
    return groups;
}

/// The divisions with a piece that some list lacks though it has the division. ISIC and NACE number their groups
/// differently, so that list has the piece under another code.
DivisionSet unevenlyCut(const std::vector<Members>& groups, const std::vector<DivisionSet>& coveredByList)
{
    DivisionSet uneven;
    for (const Members& group : groups) {
        std::vector<DivisionSet> heldByList(coveredByList.size());
        for (const Member& member : group)
            heldByList[member.list] |= member.activity->divisions;
        const DivisionSet held = divisionsIn(group);
        for (std::size_t list = 0; list < coveredByList.size(); ++list)
            uneven |= held & coveredByList[list] & ~heldByList[list];
    }
    return uneven;
}

using Key = std::pair<std::vector<int>, QString>;

/// Equal for the very same code. A letter names its part, but what 23OTHER holds depends on the other codes.
Key keyOf(const Member& member)
{
    static const QRegularExpression lettered(uR"(^\d+[a-z]$)"_s);
    const Activity& activity = *member.activity;
    return {activity.part.contains(lettered) ? std::vector<int>() : activity.classes, activity.part};
}

/// Takes out each part that all of the group's lists have under the very same code, such as L68A, as long as they
/// all have some of the rest too.
std::vector<Members> withTwinsApart(Members group)
{
    std::map<Key, Members> alike;
    for (const Member& member : group)
        alike[keyOf(member)].push_back(member);

    const std::set<int> lists = listsIn(group);
    std::vector<Members> pieces;
    for (const auto& entry : alike) {
        if (entry.first.second.isEmpty() || listsIn(entry.second) != lists)
            continue;
        Members rest = group;
        std::erase_if(rest, [&](const Member& member) { return keyOf(member) == entry.first; });
        if (listsIn(rest) == lists) {
            pieces.push_back(entry.second);
            group = std::move(rest);
        }
    }
    pieces.push_back(std::move(group));
    return pieces;
}

/// The group's sectors in the list that needs the fewest for it, and if possible names them.
std::vector<const Activity*> plainest(const Members& group, bool needsNames)
{
    std::map<int, std::vector<const Activity*>> byList;
    for (const Member& member : group)
        byList[member.list].push_back(member.activity);
    std::vector<const Activity*> fewest;
    for (const auto& [list, activities] : byList) {
        const bool isNamed = std::ranges::none_of(activities, [](const auto* one) { return one->name.isEmpty(); });
        if ((isNamed || !needsNames) && (fewest.empty() || activities.size() < fewest.size()))
            fewest = activities;
    }
    return fewest;
}

Sector labelOf(const Members& group, const DivisionSet& cut)
{
    const DivisionSet divisions = divisionsIn(group);
    Sector label{codeOfDivisions(divisions), nameOfDivisions(divisions), {}};
    if ((divisions & cut).any()) {
        QStringList codes;
        for (const Activity* activity : plainest(group, false))
            codes << activity->code;
        label.code = codes.join(u" & "_s);
        label.name = Text::tr("%1 (part %2)").arg(label.name, label.code);
    }
    if (const std::vector<const Activity*> named = plainest(group, true); named.size() == 1)
        label.name = named.front()->name;
    return label;
}

} // namespace

std::vector<CommonGroup> commonActivities(const std::vector<std::vector<Activity>>& lists)
{
    Members all;
    std::vector<DivisionSet> coveredByList(lists.size());
    for (int list = 0; list < std::ssize(lists); ++list) {
        for (int sector = 0; sector < std::ssize(lists[list]); ++sector) {
            const Activity& activity = lists[list][sector];
            coveredByList[list] |= activity.divisions;
            if (!activity.classes.empty())
                all.push_back({list, sector, &activity});
        }
    }

    std::vector<Members> groups;
    DivisionSet held;
    DivisionSet cut;
    for (const Members& joined : overlapping(all, unevenlyCut(overlapping(all, {}), coveredByList))) {
        for (Members& group : withTwinsApart(joined)) {
            cut |= held & divisionsIn(group);
            held |= divisionsIn(group);
            groups.push_back(std::move(group));
        }
    }

    std::vector<CommonGroup> common;
    common.reserve(groups.size());
    for (const Members& group : groups) {
        common.push_back({labelOf(group, cut), std::vector<std::vector<int>>(lists.size())});
        for (const Member& member : group)
            common.back().members[member.list].push_back(member.sector);
    }
    return common;
}

} // namespace triangulum

#include "app/prepare/group_suggestions.h"

#include "app/prepare/activities.h"
#include "app/prepare/activity_names.h"
#include "app/prepare/name_likeness.h"

#include <QSet>

namespace triangulum {
namespace {

/// For each sector of a list.
using Spans = std::vector<DivisionSet>;

QStringList sectorNames(const std::vector<Sector>& sectors)
{
    QStringList names;
    for (const Sector& sector : sectors)
        names << sector.name;
    return names;
}

Spans spansOf(const std::vector<Sector>& sectors)
{
    const std::optional<std::vector<Activity>> activities = activitiesOf(sectors);
    if (!activities)
        return divisionsByName(sectorNames(sectors));
    Spans spans;
    spans.reserve(sectors.size());
    for (const Activity& activity : *activities)
        spans.push_back(activity.divisions);
    return spans;
}

/// A sector that the vocabulary does not know goes where its namesake in another list is.
std::vector<Spans> withNamesakes(const std::vector<Spans>& known, const NameLikeness& likeness)
{
    std::vector<Spans> spans = known;
    for (std::size_t list = 0; list < spans.size(); ++list) {
        for (std::size_t sector = 0; sector < spans[list].size(); ++sector) {
            for (std::size_t other = 0; other < spans.size() && spans[list][sector].none(); ++other) {
                const int namesake = other == list ? -1 : likeness.closest(list, sector, other);
                if (namesake >= 0)
                    spans[list][sector] = known[other][namesake];
            }
        }
    }
    return spans;
}

/// Names the unions of overlapping spans that every list has a sector of.
std::vector<QStringList> sharedActivities(const std::vector<Spans>& spans)
{
    Spans all;
    for (const Spans& list : spans)
        all.insert(all.end(), list.begin(), list.end());
    all = united(all);

    DivisionSet shared = ~DivisionSet();
    auto next = all.begin();
    for (const Spans& list : spans) {
        DivisionSet covered;
        for (std::size_t sector = 0; sector < list.size(); ++sector)
            covered |= *next++;
        shared &= covered;
    }
    std::vector<QStringList> groups(spans.size());
    next = all.begin();
    for (std::size_t list = 0; list < spans.size(); ++list) {
        for (std::size_t sector = 0; sector < spans[list].size(); ++sector)
            groups[list] << nameOfDivisions(*next++ & shared);
    }
    return groups;
}

/// Of the sectors that are left, those that are each other's namesakes in all lists form a group.
void groupNamesakes(std::vector<QStringList>& groups, const QStringList& firstNames, const NameLikeness& likeness)
{
    QSet<QString> taken(groups.front().begin(), groups.front().end());
    for (int sector = 0; sector < firstNames.size(); ++sector) {
        if (!groups.front()[sector].isEmpty() || firstNames[sector].isEmpty() || taken.contains(firstNames[sector]))
            continue;
        std::vector<int> namesakes{sector};
        for (std::size_t list = 1; list < groups.size(); ++list) {
            const int namesake = likeness.closest(0, sector, list);
            if (namesake >= 0 && groups[list][namesake].isEmpty() && likeness.closest(list, namesake, 0) == sector)
                namesakes.push_back(namesake);
        }
        if (namesakes.size() < groups.size())
            continue;
        taken << firstNames[sector];
        for (std::size_t list = 0; list < groups.size(); ++list)
            groups[list][namesakes[list]] = firstNames[sector];
    }
}

} // namespace

std::vector<QStringList> suggestGroups(const std::vector<std::vector<Sector>>& lists)
{
    if (lists.empty())
        return {};
    std::vector<QStringList> names;
    std::vector<Spans> spans;
    names.reserve(lists.size());
    spans.reserve(lists.size());
    for (const std::vector<Sector>& sectors : lists) {
        names.push_back(sectorNames(sectors));
        spans.push_back(spansOf(sectors));
    }
    const NameLikeness likeness(names);
    std::vector<QStringList> groups = sharedActivities(withNamesakes(spans, likeness));
    groupNamesakes(groups, names.front(), likeness);
    return groups;
}

} // namespace triangulum

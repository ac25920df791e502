#include "app/prepare/classification.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/prepare/activities.h"
#include "app/prepare/sector_codes.h"

#include <map>

namespace triangulum {

bool isClassified(const std::vector<Sector>& sectors)
{
    return activitiesOf(sectors).has_value();
}

Grouping classified(const std::vector<Sector>& sectors, ClassificationLevel level, QStringList& warnings)
{
    const std::optional<std::vector<Activity>> activities = activitiesOf(sectors);
    if (!activities) {
        throw UserError(
            Text::tr("The sectors' codes (%1) are not those of ISIC Rev. 4 or NACE Rev. 2. Add them up by a "
                     "concordance instead.")
                .arg(Text::someOf(codesOf(sectors))));
    }
    const bool isBySection = level == ClassificationLevel::Sections;
    std::vector<DivisionSet> spans;
    spans.reserve(sectors.size());
    for (const Activity& activity : *activities)
        spans.push_back(isBySection ? wholeSections(activity.divisions) : activity.divisions);
    spans = united(spans);

    // A group is known by its first division. What has none comes last.
    std::map<int, std::vector<int>> members;
    for (int sector = 0; sector < std::ssize(sectors); ++sector)
        members[spans[sector].any() ? numbersOf(spans[sector]).front() : divisionLimit + sector].push_back(sector);

    Grouping grouping{{}, std::vector<int>(sectors.size())};
    DistinctCodes codes;
    QStringList unplaced;
    for (const auto& [first, group] : members) {
        const DivisionSet& span = spans[group.front()];
        Sector sum = sectors[group.front()];
        if (span.any())
            sum = {isBySection ? codeOfSections(span) : codeOfDivisions(span), nameOfDivisions(span), {}};
        else
            unplaced << sum.label();
        sum.code = codes.take(sum.code);
        for (const int sector : group)
            grouping.groupOf[sector] = static_cast<int>(grouping.groups.size());
        grouping.groups.push_back(sum);
    }
    if (!unplaced.isEmpty()) {
        warnings << Text::tr("These sectors have no code of ISIC Rev. 4 or NACE Rev. 2, and stay as they are: %1.")
                        .arg(Text::someOf(unplaced));
    }
    return grouping;
}

} // namespace triangulum

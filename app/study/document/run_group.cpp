#include "app/study/document/run_group.h"

#include <algorithm>
#include <cmath>

namespace triangulum {
namespace {

void sumUp(RunGroup& group)
{
    std::vector<const NamedOrdering*> started = group.runs;
    std::erase_if(started, [](const NamedOrdering* ordering) { return !ordering->run->hasStarted(); });
    group.best = std::ranges::max(started.empty() ? group.runs : started, {}, &NamedOrdering::objective);
    group.startedCount = static_cast<int>(started.size());

    const double count = group.startedCount;
    group.meanObjective = group.best->objective;
    for (const NamedOrdering* ordering : started) {
        group.meanObjective -= (group.best->objective - ordering->objective) / count;
        group.meanIterations += static_cast<double>(ordering->run->result.iterations) / count;
        group.meanSeconds += ordering->run->result.seconds / count;
    }
    double squares = 0;
    for (const NamedOrdering* ordering : started)
        squares += std::pow(ordering->objective - group.meanObjective, 2);
    group.spread = count > 1 ? std::sqrt(squares / (count - 1)) : 0;
}

} // namespace

const RunRecord& RunGroup::leadingRun() const
{
    const auto live = std::ranges::find_if(runs, [](const NamedOrdering* ordering) { return ordering->run->isLive(); });
    return *(live == runs.end() ? best : *live)->run;
}

std::vector<RunGroup> runGroupsOf(const StudyTable& table)
{
    std::vector<RunGroup> groups;
    for (const NamedOrdering& ordering : table.orderings) {
        if (!ordering.run)
            continue;
        const auto known = std::ranges::find(groups, ordering.run->group, &RunGroup::name);
        (known == groups.end() ? groups.emplace_back(RunGroup{ordering.run->group}) : *known).runs.push_back(&ordering);
    }
    std::ranges::for_each(groups, sumUp);
    return groups;
}

RunGroup runGroupOf(const StudyTable& table, const RunRecord& run)
{
    const std::vector<RunGroup> groups = runGroupsOf(table);
    return *std::ranges::find(groups, run.group, &RunGroup::name);
}

} // namespace triangulum

#include "app/study/batch.h"

#include <algorithm>
#include <cmath>

namespace triangulum {
namespace {

void sumUp(Batch& batch)
{
    std::vector<const NamedOrdering*> started = batch.runs;
    std::erase_if(started, [](const NamedOrdering* ordering) { return !ordering->run->hasStarted(); });
    batch.best = std::ranges::max(started.empty() ? batch.runs : started, {}, &NamedOrdering::objective);
    batch.startedCount = static_cast<int>(started.size());

    const double count = batch.startedCount;
    batch.meanObjective = batch.best->objective;
    for (const NamedOrdering* ordering : started) {
        batch.meanObjective -= (batch.best->objective - ordering->objective) / count;
        batch.meanIterations += static_cast<double>(ordering->run->result.iterations) / count;
        batch.meanSeconds += ordering->run->result.seconds / count;
    }
    double squares = 0;
    for (const NamedOrdering* ordering : started)
        squares += std::pow(ordering->objective - batch.meanObjective, 2);
    batch.spread = count > 1 ? std::sqrt(squares / (count - 1)) : 0;
}

} // namespace

const RunRecord& Batch::leadingRun() const
{
    const auto live = std::ranges::find_if(runs, [](const NamedOrdering* ordering) { return ordering->run->isLive(); });
    return *(live == runs.end() ? best : *live)->run;
}

std::vector<Batch> batchesOf(const StudyTable& table)
{
    std::vector<Batch> batches;
    for (const NamedOrdering& ordering : table.orderings) {
        if (!ordering.run)
            continue;
        const auto known = std::ranges::find(batches, ordering.run->batch, &Batch::name);
        (known == batches.end() ? batches.emplace_back(Batch{ordering.run->batch}) : *known).runs.push_back(&ordering);
    }
    std::ranges::for_each(batches, sumUp);
    return batches;
}

Batch batchOf(const StudyTable& table, const RunRecord& run)
{
    const std::vector<Batch> batches = batchesOf(table);
    return *std::ranges::find(batches, run.batch, &Batch::name);
}

} // namespace triangulum

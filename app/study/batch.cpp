#include "app/study/batch.h"

#include "app/table/text.h"
#include "app/table/user_error.h"

#include <algorithm>
#include <cmath>

namespace triangulum {
namespace {

void sumUp(Batch& batch)
{
    std::vector<const NamedOrdering*> started = batch.runs;
    std::erase_if(started, [](const NamedOrdering* ordering) { return ordering->run->state == RunState::Waiting; });
    batch.best = started.empty() ? batch.runs.front() : std::ranges::max(started, {}, &NamedOrdering::objective);

    const auto count = static_cast<double>(started.size());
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

std::vector<NamedOrdering> RunPlan::waitingRuns(const StudyTable& table) const
{
    const QString name = Text::ofSolver(method->name);
    RunRecord run{.method = method,
                  .settings = method->completed(settings),
                  .constraints = constraints,
                  .batch = table.unusedName(constraints.empty() ? name : Text::tr("%1, constrained").arg(name))};
    run.settings.fixedPairs = fixedPairsOf(constraints, table.table->size());
    run.result.objective = table.orderings.front().objective;
    run.result.upperBound = table.problem.pairBound();

    std::vector<NamedOrdering> runs(seeds, table.orderings.front());
    for (NamedOrdering& ordering : runs) {
        ordering.run = run;
        ordering.name =
            seeds == 1 ? run.batch : Text::tr("%1, seed %2").arg(run.batch, QString::number(run.settings.seed));
        ++run.settings.seed;
    }
    return runs;
}

std::vector<RunPlan> RunPlan::underConstraintsOf(const StudyTable& table) const
{
    if (!table.constraints.empty() && !method->keepsFixedPairs)
        throw UserError(Text::tr("%1 cannot keep constraints. Choose the automatic method, or clear them.")
                            .arg(Text::ofSolver(method->name)));
    std::vector plans(table.constraints.empty() || table.hasProof() ? 1 : 2, *this);
    plans.back().constraints = table.constraints;
    return plans;
}

void RunPlan::carryOut(StudyTable& table, const std::stop_token& stop, const ProgressSink& sink) const
{
    for (NamedOrdering& ordering : waitingRuns(table)) {
        ordering.finish(solve(*method, table.problem, ordering.run->settings, stop, [&](const Progress& progress) {
            ordering.run->curve.add(progress);
            if (sink)
                sink(progress);
        }));
        ordering.id = OrderingId{static_cast<int>(table.orderings.size())};
        table.orderings.push_back(std::move(ordering));
        if (stop.stop_requested())
            return;
    }
}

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

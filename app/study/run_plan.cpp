#include "app/study/run_plan.h"

#include "app/table/text.h"
#include "app/table/user_error.h"

namespace triangulum {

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

} // namespace triangulum

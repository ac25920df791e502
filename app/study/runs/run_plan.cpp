#include "app/study/runs/run_plan.h"

#include "app/base/text.h"
#include "app/base/user_error.h"

namespace triangulum {

std::vector<NamedOrdering> RunPlan::waitingRuns(const StudyTable& table) const
{
    const QString name = Text::ofSolver(method->name);
    RunRecord run{.method = method,
                  .settings = method->completed(settings),
                  .constraints = constraints,
                  .group = table.unusedName(constraints.empty() ? name : Text::tr("%1, constrained").arg(name))};
    run.settings.fixedPairs = fixedPairsOf(constraints, table.table->size());
    run.result.objective = table.orderings.front().objective;
    run.result.upperBound = table.problem.pairBound();

    std::vector<NamedOrdering> runs(seeds, table.orderings.front());
    for (NamedOrdering& ordering : runs) {
        ordering.run = run;
        ordering.name =
            seeds == 1 ? run.group : Text::tr("%1, seed %2").arg(run.group, QString::number(run.settings.seed));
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

} // namespace triangulum

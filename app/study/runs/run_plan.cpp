#include "app/study/runs/run_plan.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "solverlib/methods/registry.h"

namespace triangulum {

std::vector<NamedOrdering> RunPlan::waitingRuns(const StudyTable& table) const
{
    const bool isInBlocks = keepsBlocks && table.table->blocks;
    const QString name =
        isInBlocks ? Text::tr("%1, in blocks").arg(Text::ofSolver(method->name)) : Text::ofSolver(method->name);
    RunRecord run{.method = method,
                  .settings = method->completed(settings),
                  .constraints = constraints,
                  .keepsBlocks = isInBlocks,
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
    RunPlan constrained = *this;
    constrained.constraints = table.constraints;
    if (table.table->blocks)
        checkAgainstBlocks(table.constraints, *table.table);
    if (table.hasProof() || (table.constraints.empty() && !table.table->blocks))
        return {constrained};
    if (!table.table->blocks)
        return {*this, constrained};

    // Blocks are proven at once even on a world table, so their cost should not keep the user waiting either.
    constexpr double secondsForCost = 3;
    const RunPlan free{
        .method = &methods().front(),
        .settings = {.limits = {.seconds = secondsForCost}, .seed = settings.seed, .threads = settings.threads},
        .keepsBlocks = false};
    return table.hasRuns() ? std::vector{constrained} : std::vector{free, constrained};
}

} // namespace triangulum

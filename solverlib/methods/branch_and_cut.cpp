#include "solverlib/bounds/cycle_cuts.h"
#include "solverlib/bounds/simplex_tree.h"
#include "solverlib/methods/declarations.h"
#include "solverlib/search/sales_ratio.h"

namespace triangulum {
namespace {

void cutAndBranch(Run& run)
{
    run.offer(orderBySalesRatio(run.problem()));
    run.checkpoint();
    const int most = run.parameter<int>("k");
    SimplexTree(
        run,
        {.separate = [&](const Matrix& point) { return findCycleCuts(run, point, CycleRule::MostViolated, most); }})
        .prove();
}

} // namespace

Method declarations::branchAndCut()
{
    return {
        .id = "branch-and-cut",
        .name = SOLVER_TEXT("Solver", "Branch and cut"),
        .purpose = SOLVER_TEXT("Solver", "The textbook exact method, on linear programmes. Use it to confirm a proof "
                                         "by another route, on up to about 100 sectors."),
        .citation = "A. R. Mushi (2005). The linear ordering problem: an algorithm for the optimal solution. African "
                    "Journal of Science and Technology.",
        .iteration = SOLVER_TEXT("Solver", "one linear programme"),
        .parameters = {{.id = "k",
                        .name = SOLVER_TEXT("Solver", "Cuts in a phase (k)"),
                        .help = SOLVER_TEXT("Solver", "How many of the most violated cuts each phase adds."),
                        .defaultValue = 500,
                        .minimum = 1,
                        .maximum = 100000}},
        .defaultLimits = {.seconds = 60},
        .body = cutAndBranch,
    };
}

} // namespace triangulum

#include "solverlib/methods/declarations.h"
#include "solverlib/model/run.h"
#include "solverlib/search/sales_ratio.h"

namespace triangulum {
namespace {

void rankBySalesRatio(Run& run)
{
    if (run.beginIteration())
        run.offer(orderBySalesRatio(run));
}

} // namespace

Method declarations::cheneryWatanabe()
{
    return {
        .id = "chenery-watanabe",
        .name = SOLVER_TEXT("Solver", "Chenery–Watanabe"),
        .purpose = SOLVER_TEXT("Solver", "Ranks the sectors by sales over purchases. Use it as the classic baseline: "
                                         "it is instant, and well short of the optimum."),
        .citation = "H. B. Chenery and T. Watanabe (1958). International comparisons of the structure of production. "
                    "Econometrica 26(4), 487–521.",
        .iteration = SOLVER_TEXT("Solver", "the one ranking"),
        .defaultLimits = {.iterations = 1},
        .body = rankBySalesRatio,
    };
}

} // namespace triangulum

#include "solverlib/methods/declarations.h"
#include "solverlib/model/run.h"
#include "solverlib/search/best_place.h"
#include "solverlib/search/gain_check.h"

namespace triangulum {
namespace {

/// Inserts each sector at its best place among those before it, again and again, until none moves.
void sortUntilStable(Run& run, Ordering& order)
{
    GainCheck check(run.net(), order);
    for (bool moved = true; moved;) {
        moved = false;
        for (int rank = 1; rank < std::ssize(order); ++rank) {
            if (rank % 64 == 0 && run.isOver())
                return;
            const Place<double> place = bestPlace(run.net().row(order[rank]).data(), std::span(order).first(rank + 1),
                                                  rank, run.net().leastGain());
            if (place.rank != rank) {
                moveSector(order, rank, place.rank);
                check.add(place.gain);
                moved = true;
            }
        }
    }
}

void sortAndReverse(Run& run)
{
    Ordering order = identityOrdering(run.net().size());
    while (run.beginIteration()) {
        sortUntilStable(run, order);
        if (!run.offer(order))
            return;
        std::ranges::reverse(order);
    }
}

} // namespace

Method declarations::chanasKobylanski()
{
    return {
        .id = "chanas-kobylanski",
        .name = SOLVER_TEXT("Solver", "Chanas–Kobylański"),
        .purpose = SOLVER_TEXT(
            "Solver",
            "Sorts by insertion, reverses and sorts again. Use it as the classic baseline among improvement methods."),
        .citation = "S. Chanas and P. Kobylański (1996). A new heuristic algorithm solving the linear ordering "
                    "problem. Computational Optimization and Applications 6, 191–205.",
        .iteration = SOLVER_TEXT("Solver", "one sorting until nothing moves, and a reversal"),
        .defaultLimits = {.iterations = 1000},
        .body = sortAndReverse,
    };
}

} // namespace triangulum

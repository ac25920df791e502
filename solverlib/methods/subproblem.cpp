#include "solverlib/methods/subproblem.h"

#include "solverlib/methods/registry.h"

namespace triangulum {

Ordering solveSubproblem(Run& run, Matrix weights, int mostRounds)
{
    const std::stop_source stop;
    const auto followRun = [&](const Progress&) {
        if (run.isOver())
            stop.request_stop();
    };
    return solve(methods().front(), Problem(std::move(weights)), {.limits = {.iterations = mostRounds}},
                 stop.get_token(), followRun)
        .order;
}

} // namespace triangulum

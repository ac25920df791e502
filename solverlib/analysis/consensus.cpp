#include "solverlib/analysis/consensus.h"

#include "solverlib/methods/registry.h"

#include <algorithm>
#include <cassert>
#include <stdexcept>

namespace triangulum {

Consensus findConsensus(std::span<const Problem> problems, const std::vector<std::vector<int>>& shared,
                        const Budget& budget, int threads)
{
    if (problems.empty() || shared.size() != problems.size() || shared.front().empty())
        throw std::invalid_argument("A consensus needs tables that have a sector in common.");
    const auto matchedPart = [&](std::size_t t) { return Problem(problems[t].weights().select(shared[t])); };
    const auto solved = [&](const Problem& problem) {
        Settings settings = budget.settings();
        settings.threads = threads;
        return solve(methods().front(), problem, settings, budget.stop());
    };

    Matrix sum(static_cast<int>(shared.front().size()));
    int counted = 0;
    for (std::size_t t = 0; t < problems.size(); ++t) {
        const Problem part = matchedPart(t);
        assert(part.size() == sum.size());
        if (part.offDiagonal() <= 0)
            continue;
        ++counted;
        for (int i = 0; i < sum.size(); ++i)
            for (int j = 0; j < sum.size(); ++j)
                sum(i, j) += i == j ? 0 : part.weights()(i, j) / part.offDiagonal();
    }

    const Result result = solved(Problem(std::move(sum)));
    Consensus consensus{result.status, result.order, std::vector<Consensus::Table>(problems.size()), {}, {}};
    if (counted > 0) {
        consensus.meanLinearity = result.objective / counted;
        consensus.upperBound = result.upperBound / counted;
    }
    for (std::size_t t = 0; t < problems.size(); ++t) {
        const Problem part = matchedPart(t);
        const double objective = part.objective(result.order);
        const Result own = solved(part);
        consensus.tables[t] = {part.linearity(objective), part.linearity(std::max(objective, own.objective)),
                               own.status == Status::Optimal};
    }
    return consensus;
}

} // namespace triangulum

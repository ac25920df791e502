#pragma once

#include "solverlib/model/ordering.h"
#include "tests/support/oracle.h"

#include <algorithm>
#include <array>
#include <vector>

namespace triangulum::testing {

inline std::vector<Ordering> allOptima(const Matrix& weights)
{
    const long double optimum = optimumOf(weights);
    std::vector<Ordering> optima;
    Ordering order = identityOrdering(weights.size());
    do {
        if (objectiveOf(weights, order) > optimum - 1e-9)
            optima.push_back(order);
    } while (std::ranges::next_permutation(order).found);
    return optima;
}

inline Matrix fullOfTies(int round, int size, Random& random)
{
    constexpr std::array kinds{Kind::Ties, Kind::Tournament, Kind::Sparse};
    return randomWeights(kinds[round % kinds.size()], size, random);
}

} // namespace triangulum::testing

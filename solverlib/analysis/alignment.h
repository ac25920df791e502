#pragma once

#include "solverlib/analysis/optima.h"

#include <array>

namespace triangulum {

/// The sectors that two problems have in common: `[0][k]` of the first is `[1][k]` of the second.
using SharedSectors = std::array<std::vector<int>, 2>;

struct Alignment {
    std::array<Ordering, 2> orders;
    std::int64_t distance = 0; ///< The pairs of shared sectors that the two put the other way round.
    bool isProven = false;     ///< No other pair of optima is closer.
};

/// The optimum whose `shared` sectors agree most with how `target` orders its `targetShared` ones.
Optima::Choice nearestOptimum(const Optima& optima, std::span<const int> shared, const Ordering& target,
                              std::span<const int> targetShared);

/// The pair of optima with the largest Kendall's tau, or the best found within the budget.
Alignment alignOptima(const Optima& first, const Optima& second, const SharedSectors& shared, const Budget& budget);

} // namespace triangulum

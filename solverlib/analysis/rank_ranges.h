#pragma once

#include "solverlib/analysis/optima.h"

namespace triangulum {

/// Ranks count from 0.
struct RankRange {
    int earliest = 0;
    int latest = 0;

    bool operator==(const RankRange&) const = default;
};

/// Each sector's earliest and latest rank over all optimal orderings.
struct RankRanges {
    std::vector<RankRange> ranges;
    double roundedTo = 0;  ///< As in Optima.
    bool isProven = false; ///< The optimum is. Otherwise the ranges are those of the best orderings found.
    bool isExact = false;  ///< Otherwise a range may be wider than given.

    bool isUnique() const;
};

RankRanges findRankRanges(const Problem& problem, const Budget& budget, int threads);

} // namespace triangulum

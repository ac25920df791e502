#pragma once

#include "solverlib/analysis/optima.h"

#include <functional>

namespace triangulum {

/// Ranks count from 0.
struct RankRange {
    int earliest = 0;
    int latest = 0;

    bool operator==(const RankRange&) const = default;
};

/// Each sector's earliest and latest rank over all optimal orderings.
struct RankRanges {
    static constexpr double defaultSeconds = 600;

    std::vector<RankRange> ranges;
    double roundedTo = 0;  ///< As in Optima.
    bool isProven = false; ///< The optimum is. Otherwise the ranges are those of the best orderings found.
    bool isExact = false;  ///< Otherwise a range may be wider than given.

    bool isUnique() const;
};

/// Takes the ranges so far, and the share of the work that is done. It is called by one thread at a time.
using RangeSink = std::function<void(const RankRanges&, double)>;

RankRanges findRankRanges(const Problem& problem, const Budget& budget, int threads, const RangeSink& sink = {});

} // namespace triangulum

#pragma once

#include "solverlib/analysis/optima.h"

#include <cstdint>
#include <span>
#include <vector>

namespace triangulum {

/// One table of a series.
struct SeriesTable {
    SeriesTable(const Problem& problem, const Budget& budget)
        : optima(problem, budget), common(optima.isProven() ? optima.commonPairs() : PartialOrder(problem.size()))
    {
    }

    Optima optima;
    PartialOrder common; ///< No pair where the optimum is not proven.
};

/// For each table, its own indices of the same sectors.
using MatchedSectors = std::vector<std::vector<int>>;

/// The pairs of sectors that two tables put the other way round, added up over all pairs of tables.
std::int64_t seriesDistance(std::span<const Ordering> orders, const MatchedSectors& sectors);

/// No choice of optima has a smaller seriesDistance(). `orders` is a good choice, which saves work.
std::int64_t leastSeriesDistance(std::span<const SeriesTable> tables, const MatchedSectors& sectors,
                                 std::span<const Ordering> orders, const Budget& budget);

} // namespace triangulum

#pragma once

#include "solverlib/analysis/optima.h"

#include <functional>
#include <optional>
#include <span>
#include <vector>

namespace triangulum {

/// Two tables or more, in their order, each with the best ordering that is known.
struct Series {
    std::vector<Problem> problems;
    std::vector<Ordering> orders;
    std::vector<std::vector<int>> shared; ///< `shared[t][k]` is the k-th matched sector's index in problem t.

    // Matched sectors, by their k. The agreement over the first list is raised, and that over the second does not fall.
    std::vector<int> raised;
    std::vector<int> guarded;
};

/// Kendall's tau, which is 1 for fewer than two sectors.
struct Agreement {
    double mean = 1; ///< Over all pairs of tables.
    double firstToLast = 1;
};

struct SeriesAlignment {
    std::vector<Ordering> orders;
    std::vector<double> roundedTo; ///< For each table, as in Optima.

    // Over the raised sectors. No figure is lower after than before, here or over the guarded sectors.
    Agreement before;
    Agreement after;
    double upperBound = 1; ///< No choice of optima has a larger mean.
    bool isProven = false; ///< Every table's optimum is, and the mean meets its bound.
};

/// The matched sectors, by their k, that are neither empty nor negligible in any table.
std::vector<int> sectorsWithFlows(std::span<const Problem> problems, const std::vector<std::vector<int>>& shared);

/// Chooses an optimum of each table so that the mean agreement is as large as can be found (docs/solver.md). A table
/// whose optimum is not proven within the budget keeps its ordering. One whose ordering is not optimal starts from the
/// nearest that is. `onProgress` takes the share of the work that is done.
SeriesAlignment alignSeries(const Series& series, const Budget& budget,
                            const std::function<void(double)>& onProgress = {});

} // namespace triangulum

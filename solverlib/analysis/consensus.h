#pragma once

#include "solverlib/analysis/optima.h"
#include "solverlib/model/result.h"

#include <optional>
#include <span>
#include <vector>

namespace triangulum {

/// The one ordering with the largest mean linearity over several tables. All figures are over the matched sectors.
struct Consensus {
    struct Table {
        /// Under the consensus. A table whose flows have no positive sum has none, and no say.
        std::optional<double> linearity;
        std::optional<double> ownLinearity; ///< Under its own best ordering, so never less.
        bool isOwnProven = false;           ///< Otherwise the table may lose more than the difference.
    };

    Status status = Status::Finished;
    Ordering order; ///< Of the places in the lists of matched sectors.
    std::vector<Table> tables;
    std::optional<double> meanLinearity;
    std::optional<double> upperBound; ///< No ordering has a larger mean linearity.
};

/// `shared[t][k]` is the k-th matched sector's index in problem t. Throws std::invalid_argument if there is none.
Consensus findConsensus(std::span<const Problem> problems, const std::vector<std::vector<int>>& shared,
                        const Budget& budget, int threads);

} // namespace triangulum

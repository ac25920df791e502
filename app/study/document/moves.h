#pragma once

#include "app/study/document/comparison.h"

namespace triangulum {

/// A pair of common sectors that is firm in two of the compared tables, and opposite.
struct Reversal {
    std::size_t from = 0; ///< Items of the comparison.
    std::size_t to = 0;
    int earlier = 0; ///< In `from`. Both are places among the common sectors.
    int later = 0;
};

/// Which changes of rank the data support.
struct Moves {
    static constexpr std::size_t mostMovers = 6;

    explicit Moves(const Comparison& comparison);

    /// The uncertainty that the moves were tested with. It is there if each ordering is the best of a table of its own,
    /// and all those have draws at the same per cent.
    std::optional<double> percent;

    /// From the first table to the last and, in a longer series, then from each to the next.
    std::vector<Reversal> reversals;

    /// The sector with the most reversals, then the one with the most of the rest, and so on. Until the moves are
    /// tested, they are the sectors with the widest span of ranks.
    std::vector<int> movers;

    /// `isFirm[i][k]`: half or more of the places that the k-th sector moves from item i to the next are firm
    /// reversals. Empty until tested.
    std::vector<std::vector<bool>> isFirm;
};

/// The flows behind a reversal, in one of its two tables.
struct PairFlows {
    double forward = 0; ///< From the sector that was earlier to the other.
    double back = 0;
};
PairFlows flowsBehind(const Comparison& comparison, const Reversal& reversal, std::size_t item);

/// A sentence on the reversals from the first table to the last. The moves must have been tested.
QString countReversals(const Moves& moves, const Comparison& comparison);

/// A sentence or two on what the chart of ranks stresses.
QString describe(const Moves& moves, const Comparison& comparison);

} // namespace triangulum

#pragma once

#include "solverlib/analysis/alignment.h"
#include "solverlib/analysis/draws.h"
#include "solverlib/analysis/rank_ranges.h"

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace triangulum {

/// What a set of draws says about ranks and pairs. It is immutable, and takes sectors * draws time to make.
///
/// Sectors have the problem's own numbers. Ranks count from 0 among the sectors that are not set apart, and only such a
/// sector may be asked for its ranks.
class Firmness
{
public:
    /// Two groups of draws that put a sector far apart, each by its median rank and its share of the draws.
    struct Homes {
        int earlier = 0;
        int later = 0;
        double earlierShare = 0;
        double laterShare = 0;
    };
    struct Linearities {
        double low = 0;  ///< The 5th percentile.
        double high = 0; ///< The 95th.
    };

    /// Throws std::invalid_argument without a draw, or for orderings or sectors that do not fit each other.
    explicit Firmness(const Draws& draws, std::span<const int> apart = {});

    int size() const { return static_cast<int>(m_sectors.size()); }
    int drawCount() const { return m_drawCount; }
    int rankCount() const { return m_rankCount; }
    bool isRanked(int sector) const { return !m_sectors[sector].ranks.empty(); }

    double meanRank(int sector) const { return ranked(sector).mean; }

    /// From the 5th percentile to the 95th: it holds 90 % of the draws at least.
    RankRange interval(int sector) const { return ranked(sector).interval; }

    /// For each rank, the draws that give it to the sector.
    std::vector<int> counts(int sector) const;

    /// None unless a wide stretch of ranks with next to no draws has a tenth of them or more on either side.
    std::optional<Homes> twoHomes(int sector) const;

    /// The share of the draws in which a stands before b.
    double shareBefore(int a, int b) const;

    /// True if a stands before b in 95 % of the draws. A sector that is set apart is in no firm pair.
    bool isFirmlyBefore(int a, int b) const;

    /// The share of pairs that are firm one way or the other; none without a pair. Each call visits all pairs.
    std::optional<double> firmShare() const;

    /// Over the draws that have a linearity; none if none has.
    std::optional<Linearities> linearities() const { return m_linearities; }

private:
    struct Sector {
        std::vector<std::uint16_t> ranks; ///< In each draw.
        double mean = 0;
        RankRange interval;
        RankRange core; ///< It leaves out so few draws that two sectors whose cores do not meet are a firm pair.
    };

    const Sector& ranked(int sector) const;
    int drawsBefore(int a, int b) const;

    std::vector<Sector> m_sectors;
    int m_drawCount;
    int m_rankCount = 0;
    std::optional<Linearities> m_linearities;
};

/// The pairs that are firm in both tables, and opposite. Each is given as the first table orders it, and by its places
/// in the lists of `shared`.
std::vector<Arc> firmReversals(const Firmness& first, const Firmness& second, const SharedSectors& shared);

} // namespace triangulum

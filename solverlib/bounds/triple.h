#pragma once

#include "solverlib/bounds/pair_index.h"

#include <hwy/cache_control.h>

#include <cmath>
#include <cstdint>
#include <span>
#include <vector>

namespace triangulum {

/// max(value, 0) without a branch, which in the dual's loops would be unpredictable.
inline double positivePart(double value)
{
    return (value + std::abs(value)) / 2;
}

/// The dual's view of two sectors i < j. Its x is the extent to which i precedes j.
struct Pair {
    double reduced = 0; ///< The net flow less the multipliers of the pair's triples.
    float centre = 1;   ///< x at the end of the last round.
    float stepSize = 0; ///< How far x moves for a unit of reduced weight; 0 for a fixed pair.

    double unclamped() const { return centre + stepSize * reduced; }
    double x() const { return (std::abs(unclamped()) - std::abs(unclamped() - 1) + 1) / 2; }

    /// The x that the reduced weight prefers, of those that the pair may take. Like x(), it has no branch.
    double bestX() const
    {
        const auto isFree = static_cast<int>(stepSize > 0);
        return (isFree & static_cast<int>(reduced > 0)) | ((1 - isFree) & static_cast<int>(centre > 0));
    }
};

/// Sectors i < j < k, with the multiplier of 0 <= x[ij] + x[jk] - x[ik] <= 1. The list that holds it gives i.
struct Triple {
    std::uint32_t jk = 0;     ///< That pair's index.
    std::uint16_t middle = 0; ///< j
    std::uint16_t last = 0;   ///< k
    double multiplier = 0;    ///< Positive for the upper side, negative for the lower.
};

/// The triples of each first sector. Two of a triple's pairs then lie in one row, which stays in the cache.
using TripleLists = std::vector<std::vector<Triple>>;

/// The three pairs of a triple.
struct Triangle {
    Pair& ij;
    Pair& jk;
    Pair& ik;

    double sum() const { return ij.x() + jk.x() - ik.x(); }
    float stepSizeSum() const { return ij.stepSize + jk.stepSize + ik.stepSize; }

    void prefetch() const
    {
        for (const Pair* pair : {&ij, &jk, &ik})
            hwy::Prefetch(pair);
    }

    /// Passes a change of the multiplier on to the reduced weights.
    void applyMultiplierChange(double change) const
    {
        ij.reduced -= change;
        jk.reduced -= change;
        ik.reduced += change;
    }
};

/// Finds the pairs of the triples with one first sector.
class TrianglesFrom
{
public:
    TrianglesFrom(int first, PairIndex index, std::span<Pair> pairs)
        : m_pairs(pairs.data()), m_offset(index.rowOffset(first))
    {
    }

    Triangle operator()(const Triple& triple) const
    {
        return {m_pairs[m_offset + triple.middle], m_pairs[triple.jk], m_pairs[m_offset + triple.last]};
    }

private:
    Pair* m_pairs;
    std::ptrdiff_t m_offset;
};

} // namespace triangulum

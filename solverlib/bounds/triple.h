#pragma once

#include <cmath>
#include <cstdint>
#include <span>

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
};

/// Sectors i < j < k, by their three pairs, with the multiplier of 0 <= x[ij] + x[jk] - x[ik] <= 1.
struct Triple {
    std::uint32_t ij = 0;
    std::uint32_t jk = 0;
    std::uint32_t ik = 0;
    std::uint16_t middle = 0; ///< j
    std::uint16_t last = 0;   ///< k
    double multiplier = 0;    ///< Positive for the upper side, negative for the lower.

    double sum(std::span<const Pair> pairs) const { return pairs[ij].x() + pairs[jk].x() - pairs[ik].x(); }
    float stepSizeSum(std::span<const Pair> pairs) const
    {
        return pairs[ij].stepSize + pairs[jk].stepSize + pairs[ik].stepSize;
    }

    /// Passes a change of the multiplier on to the reduced weights.
    void applyMultiplierChange(std::span<Pair> pairs, double change) const
    {
        pairs[ij].reduced -= change;
        pairs[jk].reduced -= change;
        pairs[ik].reduced += change;
    }
};

} // namespace triangulum

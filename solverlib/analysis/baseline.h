#pragma once

#include "solverlib/analysis/optima.h"

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace triangulum {

/// How linear a table would be by chance: with each pair's two flows swapped at random. Such tables are hard, so the
/// search alone orders them, and their linearities are lower limits.
struct Baseline {
    std::uint64_t seed = 1;
    int wanted = 0;
    std::vector<double> linearities; ///< Of the finished draws: fewer than wanted if the budget ended.

    /// With every pair's larger flow running forward. A table with no linearity has none, and wants no draws.
    std::optional<double> ceiling;

    // None without a draw.
    std::optional<double> mean() const;
    std::optional<double> high() const; ///< The 95th percentile.

    bool isComplete() const { return std::ssize(linearities) >= wanted; }
    bool operator==(const Baseline&) const = default;
};

/// Takes the baseline so far. It is called by one thread at a time, at most four times a second.
using BaselineSink = std::function<void(const Baseline&)>;

/// The size of the table sets the number of draws and the work on each, so the threads have no bearing on the result.
Baseline findBaseline(const Problem& problem, std::uint64_t seed, const Budget& budget, int threads,
                      const BaselineSink& sink = {});

} // namespace triangulum

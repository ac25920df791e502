#pragma once

#include "solverlib/analysis/optima.h"
#include "solverlib/model/random.h"

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace triangulum {

struct DrawSettings {
    static constexpr double mostPercent = 100;
    static constexpr int mostDraws = 100'000;

    double percent = 5; ///< Each weight is multiplied by exp(z * percent / 100), with z standard normal.
    int wanted = 200;
    std::uint64_t seed = 1;

    bool operator==(const DrawSettings&) const = default;
};

/// One plausible table, solved.
struct Draw {
    Ordering order;                  ///< With its ties broken at random, and empty sectors last.
    std::optional<double> linearity; ///< On the draw's own weights.
    bool isProven = false;

    bool operator==(const Draw&) const = default;
};

struct Draws {
    DrawSettings settings;
    std::vector<Draw> finished; ///< Fewer than wanted if the budget ended.

    int provenCount() const;
    bool isComplete() const { return std::ssize(finished) >= settings.wanted; }
    bool operator==(const Draws&) const = default;
};

/// Takes the draws so far. It is called by one thread at a time, at most four times a second.
using DrawSink = std::function<void(const Draws&)>;

/// The weights of one draw. The diagonal is left as it is.
Matrix drawnWeights(const Matrix& weights, double percent, Random& random);

/// Draws tables and solves them. The threads have no bearing on the result: a hard draw ends unproven after a number of
/// rounds. `known` may be a good ordering of the table, which helps where it is too hard for a proof.
/// Throws std::invalid_argument for settings out of range.
Draws solveDraws(const Problem& problem, const DrawSettings& settings, const Budget& budget, int threads,
                 const DrawSink& sink = {}, const Ordering& known = {});

} // namespace triangulum

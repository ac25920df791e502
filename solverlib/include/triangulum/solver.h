#pragma once

// All that solverlib offers to other projects. Later releases add to the ends of the structs, and change nothing.

#include <cstdint>
#include <functional>
#include <optional>
#include <stop_token>
#include <string>
#include <utility>
#include <vector>

namespace triangulum {

struct SolveOptions {
    /// An id that `triangulum-cli methods` lists. The method runs with its default parameters.
    std::string method = "auto";

    /// The run ends at the first limit that it reaches. With neither given, the method's own apply.
    std::optional<double> seconds;
    std::optional<std::int64_t> iterations;

    /// With one thread and no time limit reached, a seed repeats a run exactly.
    std::uint64_t seed = 1;
    int threads = 1;

    /// The first of each pair must come before the second. Only "auto" takes any, and its bound and proof are then
    /// those among the orderings that keep them.
    std::vector<std::pair<int, int>> fixedPairs;

    /// Ends the run with the best ordering so far.
    std::stop_token stop;

    /// Called from the solver's threads, one call at a time.
    std::function<void(double objective, double upperBound)> onProgress;
};

struct Solution {
    std::vector<int> order; ///< The sector at each rank, suppliers first. Sectors count from 0.
    double objective = 0;   ///< The sum above the diagonal.
    double upperBound = 0;  ///< No ordering has a larger objective.

    /// The objective over the sum of all weights off the diagonal; none where that is not positive.
    std::optional<double> linearity;

    /// Proven: no ordering is better by more than `tolerance`, which is 0 for weights with few enough digits.
    bool isOptimal = false;
    double tolerance = 0;

    /// Why the run ended: "optimal", "finished", "time-limit", "iteration-limit" or "stopped".
    std::string status;
};

/// Orders the sectors so that the weights above the diagonal have the largest sum. `weights[i][j]` is the flow from
/// i to j. Throws std::invalid_argument for weights that are not square or not finite, and for impossible options.
Solution triangulate(const std::vector<std::vector<double>>& weights, const SolveOptions& options = {});

} // namespace triangulum

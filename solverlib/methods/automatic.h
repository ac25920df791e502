#pragma once

#include "solverlib/bounds/cycle_dual.h"

namespace triangulum {

/// What is known of a like problem of the same size.
struct WarmStart {
    CycleDual::Start dual;
    bool isProven = false; ///< Then the bound is likely to lead to the optimum, and the search gets less time.
};

/// Does what `auto` does, from the ordering and the multipliers of a like problem. The start bears on the speed alone:
/// a bound holds for any multipliers, and is certified on this problem's own weights.
Result solveFrom(const WarmStart& start, const Problem& problem, const Settings& settings, std::stop_token stop);

} // namespace triangulum

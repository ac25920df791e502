#pragma once

#include "solverlib/bounds/linear_relaxation.h"

namespace triangulum {

/// Smaller violations are within the simplex method's tolerance.
constexpr double leastCutViolation = 1e-5;

enum class CycleRule { All, MostViolated, ArcDisjoint };

/// The 3-cycles that the point violates, most violated first. `most` limits the rule MostViolated.
std::vector<Cut> findCycleCuts(Run& run, const Matrix& point, CycleRule rule, int most);

} // namespace triangulum

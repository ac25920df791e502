#pragma once

#include "solverlib/model/run.h"

namespace triangulum {

/// Solves a small problem of its own for a method whose paper calls for an exact solver. The result is optimal
/// unless `mostRounds` of the default method do not suffice, or the run ends meanwhile.
Ordering solveSubproblem(Run& run, Matrix weights, int mostRounds);

} // namespace triangulum

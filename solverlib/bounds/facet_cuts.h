#pragma once

#include "solverlib/bounds/linear_relaxation.h"

namespace triangulum {

// Facets beyond the 3-cycles. Both searches build on the point's fractional pairs, so they may miss a violation.
// Both return at most `most` cuts, the most violated first.

/// A k-fence has k pales u[i] -> l[i] and the pickets l[i] -> u[j] for j != i. At most k² - k + 1 run forward.
std::vector<Cut> findFenceCuts(Run& run, const Matrix& point, int mostPales, int most);

enum class Orientation { Forward, Reversed };

/// Of the eleven arcs of the Möbius ladder on six sectors, at most eight run forward.
std::vector<Cut> findLadderCuts(Run& run, const Matrix& point, Orientation orientation, int most);

} // namespace triangulum

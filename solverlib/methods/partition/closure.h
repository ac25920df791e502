#pragma once

#include "solverlib/model/square_matrix.h"

namespace triangulum::partition {

/// The set of the largest total value that holds i whenever it holds j and needs(j, i) is not 0: a maximum closure,
/// found as a minimum cut. Of equally good sets it is the smallest. Values below `tolerance` in size count as nothing.
std::vector<bool> bestClosure(std::span<const double> values, const SquareMatrix<char>& needs, double tolerance);

} // namespace triangulum::partition

#pragma once

#include "solverlib/model/ordering.h"
#include "solverlib/model/square_matrix.h"

namespace triangulum {

/// The sectors with no flow to or from another, in the order of the file.
std::vector<int> emptySectors(const Matrix& weights);

/// Puts these sectors at the end, in the order given. The others keep their order.
void moveLast(Ordering& order, std::span<const int> sectors);

} // namespace triangulum

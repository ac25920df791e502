#pragma once

#include "solverlib/model/square_matrix.h"

#include <limits>

namespace triangulum {

/// How large the flows between sectors are, whatever their sign: all that a scale of colours needs to know.
struct FlowSizes {
    FlowSizes() = default;
    explicit FlowSizes(const Matrix& flows);

    double lowest = std::numeric_limits<double>::infinity(); ///< Of those that are not zero.
    double highest = 0;
    double large = 0;          ///< One flow in a hundred exceeds it, or fewer in a world table; 0 if none.
    bool hasNegatives = false; ///< The diagonal counts here too.
};

} // namespace triangulum

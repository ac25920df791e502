#pragma once

#include "solverlib/model/problem.h"

#include <vector>

namespace triangulum {

/// The sectors that have no place in a hierarchy. Each list is in the order of the file.
struct SectorsApart {
    /// A sector's sales and purchases together are negligible below this share of the table's flows (docs/solver.md).
    static constexpr double negligibleShare = 1e-10;

    std::vector<int> empty;      ///< With no flow to or from another sector.
    std::vector<int> negligible; ///< With next to none.

    std::vector<int> all() const;
};

/// Flows count by their size, and the diagonal does not count.
SectorsApart sectorsApart(const Problem& problem);

} // namespace triangulum

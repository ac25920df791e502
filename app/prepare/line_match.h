#pragma once

#include "app/table/table.h"

namespace triangulum {

/// The products, or the industries, of a use table, each with its partner in the supply table.
struct LineMatch {
    std::vector<int> partners; ///< -1 for none.
    std::vector<int> spare;    ///< The lines of the supply table that have none.
    std::vector<int> doubtful; ///< Lines of the use table whose partner has another name.
    bool isByPosition = false; ///< One of the two has no labels.
};

LineMatch matchLines(const std::vector<Sector>& ofUse, const std::vector<Sector>& ofSupply);

} // namespace triangulum

#pragma once

#include "app/import/layout/patches.h"

#include <vector>

namespace triangulum {

// Proposals for a patch whose labels do not match, or that has none.

/// The squares that a row and a column of totals close at the same distance. There may be a stack of them.
std::vector<Block> closedSquares(const Grid& grid, const Patch& patch);

/// From its top left corner, after any numbering, as far as both axes go.
struct LeadingSquare {
    Block block;
    bool fillsPatch = false; ///< But perhaps for one line that is as large as a total.
};
LeadingSquare leadingSquare(const Grid& grid, Patch patch);

/// The range as it stands, row by column in order, even if it is not square.
Block blockOf(const CellRange& range);

} // namespace triangulum

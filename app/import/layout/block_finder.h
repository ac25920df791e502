#pragma once

#include "app/import/layout/positional_block.h"

namespace triangulum {

/// The blocks of a grid, from top to bottom: first by their labels, then by position.
PositionalSearch findBlocks(const Grid& grid, const JobControl& control);

/// The block in a range that the user gave. Throws UserError if the range cannot be read as one.
Block blockInRange(const Grid& grid, const CellRange& range, const JobControl& control);

} // namespace triangulum

#pragma once

#include "app/import/layout/block.h"

namespace triangulum {

/// Makes a block of sectors out of rows and columns whose labels match: drops totals and strays, and takes in the
/// sectors whose two labels differ. Returns nothing if the match is too thin to be a table.
std::optional<Block> completeMatch(const Grid& grid, Block block);

/// The same within a range that the user gave, where nothing is dropped for being a total.
std::optional<Block> completeMatchWithin(const Grid& grid, Block block, const CellRange& range);

} // namespace triangulum

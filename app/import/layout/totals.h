#pragma once

#include "app/import/layout/block.h"

namespace triangulum {

/// The lines of data that follow the block on one axis: final demand, value added and totals.
std::vector<int> linesAfter(const Grid& grid, const Block& block, Axis axis);

/// The first line, in the block or after it, that adds up all the lines from the block's first on.
std::optional<int> grandTotal(const Grid& grid, const Block& block, Axis axis);

/// True if the row and the column, which are not in the block, are its totals: by their sums, size or names.
bool addsUpAll(const Grid& grid, const Block& block, int row, int column);

/// Takes totals and subtotals out of the block, and all that follows its grand total.
void removeTotals(const Grid& grid, Block& block);

/// Takes out the lines that are called "of which", and lie within the sector before them.
void removeParts(const Grid& grid, Block& block);

/// Where sectors repeat by region, takes out a first or last region that adds up all the others.
void removeSumOfRegions(const Grid& grid, Block& block);

/// Takes out the last sectors if they are value added and final demand, which have nothing where they meet. Sectors
/// may have such a corner by chance, so it needs further evidence, unless the caller `isKnown` to have one.
bool removeValueAdded(const Grid& grid, Block& block, bool isKnown);

} // namespace triangulum

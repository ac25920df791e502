#pragma once

// Where the sectors end, by the identity of input-output accounts: each sector's sales equal its costs, while a row
// of value added and a column of final demand have no reason to agree.

#include "app/import/layout/block.h"

namespace triangulum {

/// Takes out the last pairs if they are value added and final demand that only share a running number or a name.
bool removeFinalDemand(const Grid& grid, Block& block);

/// How many of the rows and columns that follow the block are, pair by pair, further sectors.
std::size_t countBalancedPairs(const Grid& grid, const Block& block, std::span<const int> rows,
                               std::span<const int> columns);

} // namespace triangulum

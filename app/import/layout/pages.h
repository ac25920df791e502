#pragma once

#include "app/import/layout/block.h"

#include <optional>
#include <vector>

namespace triangulum {

/// A table that is printed on several pages, one below the other, has all its rows on each and only some of its
/// columns. If the blocks are such pages, returns them side by side, with the first page's cells where they were.
std::optional<Grid> joinPages(const Grid& grid, const std::vector<Block>& blocks);

} // namespace triangulum

#pragma once

#include "app/import/layout/patches.h"

#include <optional>
#include <vector>

namespace triangulum {

// Blocks of products by industries. Their rows and columns are not paired, and may differ in number.

/// Those that a row and a column of totals close, without subtotals and adjustments.
std::vector<Block> closedRectangles(const Grid& grid, const Patch& patch);

/// The one whose totals stand before it or, where it has none, whose final demand and value added are known by name.
std::optional<Block> openRectangle(const Grid& grid, const Patch& patch);

/// A square block together with its lines that have no partner.
Block rectangleAround(const Grid& grid, Block square);

} // namespace triangulum

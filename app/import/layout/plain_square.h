#pragma once

#include "app/import/layout/block.h"

namespace triangulum {

/// The block of a grid that is laid out as our exports are: a square of numbers under "Sector", or "Code" and "Name",
/// with the same labels on both axes, no totals and nothing else. Such a grid needs no guessing.
std::optional<Block> findPlainSquare(const Grid& grid);

} // namespace triangulum

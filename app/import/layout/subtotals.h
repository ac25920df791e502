#pragma once

#include "app/import/layout/block.h"

namespace triangulum {

/// Without the pairs that count other pairs again: subtotals that add up on both axes, lines that are called "of
/// which" and lie within the one before, and a first or last region that adds up all the others.
Block withoutSubtotals(const Grid& grid, Block block);

} // namespace triangulum

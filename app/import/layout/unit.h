#pragma once

#include "app/import/layout/block.h"

namespace triangulum {

/// The unit that a title states, in its own words: "£ million" of "Use table, £ million". Empty if it states none.
QString unitIn(const QString& title);

/// The unit that the titles above the block state. Empty if they state none, or several.
QString findUnit(const Grid& grid, const Block& block);

} // namespace triangulum

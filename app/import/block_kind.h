#pragma once

#include "app/import/layout/block.h"
#include "app/table/table_kind.h"

namespace triangulum {

/// What the block holds, by its numbers, its headings and the titles above it. Its axes need not be paired.
TableKind kindOf(const Grid& grid, const Block& block, const QStringList& titles);

/// True if the titles or the headings speak of supply or use, or of products by industries.
bool isCalledSupplyOrUse(const Grid& grid, const Block& block, const QStringList& titles);

/// True for a make table, which is a supply table with the industries down its side.
bool hasIndustriesInRows(const Grid& grid, const Block& block, const QStringList& titles);

} // namespace triangulum

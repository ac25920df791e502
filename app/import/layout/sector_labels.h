#pragma once

#include "app/import/layout/block.h"
#include "app/table/table.h"

namespace triangulum {

/// Each sector's code and name, from the labels beside the block or, failing those, above it.
std::vector<Sector> readSectors(const Grid& grid, const Block& block);

/// Where along the lines of this axis their labels stand. Those that all the sectors share count only if asked for.
std::vector<int> labelPositions(const Grid& grid, const Block& block, Axis axis, bool withShared = false);

/// The same for one axis of a block whose rows and columns are not paired.
std::vector<Sector> readLabels(const Grid& grid, const Block& block, Axis axis);

/// Sectors from labels that may hold a code and a name, such as "01 Farms".
std::vector<Sector> sectorsFromLabels(const QStringList& labels);

/// Where labels repeat, as sectors do in each region, pairs rows and columns by their group label as well.
void alignRepeatedLabels(const Grid& grid, Block& block);

/// What tells this block from others of its sheet, the most telling first: labels that all its rows share, such as a
/// year, then the titles above it.
QStringList describeBlock(const Grid& grid, const Block& block);

} // namespace triangulum

#pragma once

#include "app/import/layout/block.h"

#include <optional>
#include <span>
#include <vector>

namespace triangulum {

// From rows and columns whose labels match to pairs that may be sectors. Where those end is for the audit to say.

/// Adds the lines with odd labels that stand in the same place on both axes, among the matched ones and before them.
/// Nothing if the match holds no numbers.
std::optional<Block> pairLines(const Grid& grid, Block match);

/// The same within a range that the user gave.
Block pairLinesWithin(const Grid& grid, Block match, const CellRange& range);

/// Appends pairs whose labels do not match.
void pairByPosition(Block& block, std::span<const int> rows, std::span<const int> columns);

/// Lists the lines of the range that have no partner.
void listUnmatched(const Grid& grid, Block& block, const CellRange& range);

/// Each sector may be followed by lines of its own, such as its imports.
bool isInterleaved(const BlockAxis& lines);

/// False for a few labels that match by chance, in the midst of many that do not.
bool isMostlyMatched(const Block& block);

/// Tables that stand side by side and one above the other, with the same labels, match as one. They are told from the
/// regions of one table by the labels that stand again between them. Returns each, or else the match alone.
std::vector<Block> separateTables(const Grid& grid, const Block& match);

} // namespace triangulum

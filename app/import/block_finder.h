#pragma once

#include "app/import/choice.h"
#include "app/import/layout/patches.h"

#include <optional>
#include <vector>

namespace triangulum {

/// Tables are numbered in the order of the file, and a number once released stays. So those of a kind that the first
/// releases did not find are numbered after all the others.
enum class Numbering { InPlace, AfterTheOthers };

struct FoundBlock {
    Choice choice;
    Numbering numbering = Numbering::InPlace;
};

struct BlockSearch {
    std::vector<FoundBlock> squares;  ///< From top to bottom.
    std::vector<Block> rectangles;    ///< Closed by totals, and not square.
    std::vector<Patch> leftOver;      ///< The patches of numbers that hold neither.
    std::optional<CellRange> unclear; ///< The largest patch of numbers in which neither could be made out.
};

/// First by labels, and then by position in the rows that are left.
BlockSearch findBlocks(const Grid& grid, const JobControl& control);

/// By their labels or, in a square, by position. Nothing is dropped for being a total.
std::optional<Block> pairsInRange(const Grid& grid, const CellRange& range, const JobControl& control);

/// The block in a range that the user gave. Throws UserError if the range is past the last cell.
BlockSearch blockInRange(const Grid& grid, const CellRange& range, const JobControl& control);

} // namespace triangulum

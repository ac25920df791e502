#pragma once

#include "app/base/job_control.h"
#include "app/import/layout/block.h"

namespace triangulum {

struct PositionalSearch {
    std::vector<Block> blocks;
    std::optional<CellRange> unclear; ///< The largest patch of numbers in which no block could be made out.
};

/// Finds the blocks whose labels do not match, or that have none, in the rows that `found` leaves: by the totals
/// that close them, or by being a square of numbers and nothing else.
PositionalSearch findByPosition(const Grid& grid, const std::vector<Block>& found, const JobControl& control);

/// The range as it stands, which must be square.
Block squareBlock(const CellRange& range);

} // namespace triangulum

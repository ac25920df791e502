#pragma once

#include "app/base/job_control.h"
#include "app/import/layout/block.h"
#include "app/table/rectangle.h"

namespace triangulum {

/// Copies the block out as a table, with notes on all that was left out or assumed.
/// Throws UserError, naming the cell, if it holds anything but numbers and marks for nothing.
Table readBlock(const Grid& grid, const Block& block, const JobControl& control);

/// Throws UserError if the header shows that the file has lost rows, or is out of step with its numbers.
void checkUndamaged(const Grid& grid, const Block& block);

/// The cell's number, or 0 for nothing. Throws UserError for anything else.
double readFlow(const Grid& grid, int row, int column);

/// The same for products by industries, which the file may have the other way round.
Rectangle readRectangle(const Grid& grid, const Block& block, bool hasIndustriesInRows);

/// The note of a table whose axes share no labels.
QString noteOnPairingByPosition();

void checkSectorCount(std::int64_t sectors);

} // namespace triangulum

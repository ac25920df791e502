#pragma once

#include "app/base/job_control.h"
#include "app/import/layout/block.h"
#include "app/table/table.h"

namespace triangulum {

/// Copies the block out as a table, with notes on all that was left out or assumed.
/// Throws UserError, naming the cell, if it holds anything but numbers and marks for nothing.
Table readBlock(const Grid& grid, const Block& block, const JobControl& control);

/// The cell's number, or 0 for nothing. Throws UserError for anything else.
double readFlow(const Grid& grid, int row, int column);

/// Its label in quotation marks, or else its place.
QString nameOfLine(const Grid& grid, const Block& block, Axis axis, int line);

void checkSectorCount(std::int64_t sectors);

} // namespace triangulum

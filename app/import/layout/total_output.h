#pragma once

#include "app/import/layout/block.h"

namespace triangulum {

/// The row or column of total output. It must exceed the intermediate flows, and either be called so or stand on
/// both axes with the same numbers.
std::optional<Line> findTotalOutput(const Grid& grid, const Block& block);

/// Each sector's number on that line. Throws UserError if the line has a word, or no number at all.
std::vector<double> readTotalOutput(const Grid& grid, const Block& block, Line line);

} // namespace triangulum

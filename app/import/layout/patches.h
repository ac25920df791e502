#pragma once

#include "app/import/layout/block.h"

#include <span>
#include <vector>

namespace triangulum {

/// Rows of numbers that follow each other, with the columns in which they have them.
struct Patch {
    std::vector<int> rows;
    std::vector<int> columns;

    CellRange range() const { return {rows.front(), columns.front(), rows.back(), columns.back()}; }
};

/// From top to bottom.
std::vector<Patch> findPatches(const Grid& grid);

/// True for 1, 2, 3, or one year throughout: such a line labels the sectors.
bool isNumbering(Lines lines, int line, std::span<const int> positions);

/// True if nothing but their places, or their running numbers, pairs the rows with the columns.
bool isPairedByPlace(const Grid& grid, const Block& block);

} // namespace triangulum

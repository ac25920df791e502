#pragma once

#include "app/import/layout/block.h"

namespace triangulum {

/// A line that is the sum of its neighbours.
struct Sum {
    int line = 0;
    int firstPart = 0; ///< The part furthest from it.
    int parts = 0;
};

/// The lines among `candidates` that add up, to rounding, a run of the candidates just before them. Lines that are
/// sums do not count as parts. With the candidates reversed, it finds totals that stand first.
std::vector<Sum> findSums(Lines lines, std::span<const int> candidates, std::span<const int> positions);

/// True if the line is at least the sum of the others nearly everywhere, as total output is.
bool coversOthers(Lines lines, int line, std::span<const int> others, std::span<const int> positions);

/// True if the row and the column hold the same numbers, sector by sector, as total input and total output do.
bool areBalanced(const Grid& grid, const Block& block, int row, int column);

/// True if each of the first `count` sectors sells as much as it buys within the block, as it does where the rest
/// of the block is final demand and value added.
bool isClosedAccount(const Grid& grid, const Block& block, int count);

/// True if the two lines hold the same numbers, and not only zeros.
bool areCopies(Lines lines, int first, int second, std::span<const int> positions);

double sumAlong(Lines lines, int line, std::span<const int> positions);

} // namespace triangulum

#pragma once

#include "app/import/layout/block.h"

#include <span>
#include <vector>

namespace triangulum {

/// How far a stated figure may be from a sum and still agree with it. Each term was rounded on its own, by `rounding`
/// in all, but in a table of small numbers that must not excuse everything.
double allowance(double rounding, double size);

/// The place of the last digit that the line's numbers have.
double roundingUnit(Lines lines, int line, std::span<const int> positions);

/// How two series of figures agree, figure by figure.
struct Agreement {
    enum class Match { Negligible, Same, Different };

    /// Each figure is the sum of up to `terms` numbers, rounded to `unit`.
    Agreement(std::span<const double> first, std::span<const double> second, double unit, int terms);
    Agreement() = default;

    /// A further pair, by the same allowance.
    Match match(double first, double second) const;
    /// Published tables miss their own totals by a little, or in a few lines.
    bool holds() const;

    int compared = 0;        ///< The figures that are not negligible.
    std::vector<int> misses; ///< The places of those that differ.
    double misfit = 0;       ///< The sum of the differences, over that of the figures.
    double rounding = 0;
    double meanSize = 0;
};

/// A line that is the sum of its neighbours.
struct Sum {
    int line = 0;
    int firstPart = 0; ///< The part furthest from it.
    int parts = 0;
};

/// The lines among `candidates` that add up, to rounding, a run of the candidates just before them. Lines that are
/// sums do not count as parts. With the candidates reversed, it finds totals that stand first.
std::vector<Sum> findSums(Lines lines, std::span<const int> candidates, std::span<const int> positions);

/// The share of the positions at which the line is at least as large as all the others together.
double dominance(Lines lines, int line, std::span<const int> others, std::span<const int> positions);

/// True if the row and the column hold the same numbers, sector by sector, as total input and total output do.
bool areBalanced(const Grid& grid, const Block& block, int row, int column);

std::vector<double> valuesOf(Lines lines, int line, std::span<const int> positions);
/// The sum of the parts, at each position.
std::vector<double> sumsOf(Lines lines, std::span<const int> parts, std::span<const int> positions);
double sumAlong(Lines lines, int line, std::span<const int> positions);

} // namespace triangulum

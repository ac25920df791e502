#pragma once

#include "app/import/layout/sums.h"

#include <algorithm>
#include <optional>
#include <vector>

namespace triangulum {

/// What the lines around a block say about one of its axes: for the rows, about what each sector buys.
struct Margin {
    Margin(const Grid& grid, const Block& block, Axis axis);

    std::vector<double> flows; ///< The sum of the axis's lines, at each sector of the other axis.
    std::vector<Sum> sums;     ///< Among the block's lines and those after them.
    std::vector<int> after;    ///< The lines of data after the block.
    std::vector<int> entries;  ///< Those of them that are no sums.

    std::optional<int> total; ///< The first line that adds up the block, and any entries before it.
    std::vector<int> between; ///< Those entries.
    Agreement agreement;      ///< Of that total.
    bool isClosed = false;    ///< It has a total, and those entries have no flows.

    bool isSum(int line) const { return std::ranges::count(sums, line, &Sum::line) > 0; }
};

/// The identity of input-output accounts: each sector's sales equal its costs.
struct Balance {
    /// One side of it: a line that states it, or else the flows and some entries.
    struct Side {
        std::optional<int> stated;
        std::vector<int> entries;
    };

    Side costs;
    Side sales;
    std::vector<double> output; ///< The costs of each sector.
    Agreement agreement;

    /// Nothing outside the block is needed, so it holds value added and final demand itself.
    bool isWithinBlock() const
    {
        return !costs.stated && !sales.stated && costs.entries.empty() && sales.entries.empty();
    }
};

/// A block with all that the numbers around it say. It refers to the grid and the block.
struct Accounts {
    Accounts(const Grid& sheet, const Block& flows);

    const Grid& grid;
    const Block& block;
    Margin rows;
    Margin columns;
    std::optional<Balance> balance; ///< If it holds for the first sectors, whatever it does for the last.

    const Margin& operator[](Axis axis) const { return axis == Axis::Rows ? rows : columns; }

    /// Whether a row's sales equal a column's costs, by that balance. They need not be in the block.
    Agreement::Match balanceOf(int row, int column) const;

    /// Both axes have their totals, and those are intermediate sums: totals of output would equal each other.
    bool hasSubtotals() const;
};

} // namespace triangulum

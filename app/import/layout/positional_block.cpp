#include "app/import/layout/positional_block.h"

#include "app/import/layout/sums.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

namespace triangulum {
namespace {

Block pairInOrder(std::span<const int> rows, std::span<const int> columns, std::size_t size)
{
    Block block;
    for (std::size_t i = 0; i < size; ++i)
        block.add(rows[i], columns[i]);
    block.pairedByPosition = block.rows.sectors;
    return block;
}

/// The blocks of the given columns that a row of totals closes after as many rows. There may be a stack of them.
std::vector<Block> closedBelow(const Grid& grid, const Patch& patch, std::span<const int> columns)
{
    std::vector<Block> blocks;
    for (const Sum& sum : findSums({grid, Axis::Rows}, patch.rows, columns)) {
        if (sum.parts < std::ssize(columns))
            continue;
        // Rows before the block that are too small to disturb the sum pass for its parts.
        const std::span before(patch.rows.begin(), std::ranges::find(patch.rows, sum.line));
        const std::span rows = before.last(columns.size());
        const double surplus = std::accumulate(before.end() - sum.parts, rows.begin(), 0.0, [&](double size, int row) {
            return size + std::abs(sumAlong({grid, Axis::Rows}, row, columns));
        });
        if (surplus > 0 &&
            (sum.parts > std::ssize(columns) + 1 || !isNumbering({grid, Axis::Rows}, sum.firstPart, columns)))
            continue;

        blocks.push_back(pairInOrder(rows, columns, columns.size()));
    }
    return blocks;
}

} // namespace

std::vector<Block> closedSquares(const Grid& grid, const Patch& patch)
{
    constexpr std::ptrdiff_t mostCodeColumns = 4;
    const std::span<const int> all = patch.columns;
    std::span<const int> rows = std::span(patch.rows).first(std::min(patch.rows.size(), all.size()));
    if (isNumbering({grid, Axis::Rows}, rows.front(), all))
        rows = rows.subspan(1);

    // The rows of value added, at the end, may have no totals beside them.
    for (; rows.size() >= 2; rows = rows.first(rows.size() / 2)) {
        for (const Sum& total : findSums({grid, Axis::Columns}, all, rows)) {
            const auto end = std::ranges::find(all, total.line);
            // Codes that are too small to disturb the sum pass for its first parts.
            for (auto start = std::ranges::find(all, total.firstPart);
                 start - all.begin() <= mostCodeColumns && end - start >= 2; ++start) {
                if (std::vector<Block> blocks = closedBelow(grid, patch, {start, end}); !blocks.empty())
                    return blocks;
                if (std::abs(sumAlong({grid, Axis::Columns}, *start, rows)) >
                    0.02 * sumAlong({grid, Axis::Columns}, total.line, rows))
                    break;
            }
        }
    }
    return {};
}

LeadingSquare leadingSquare(const Grid& grid, Patch patch)
{
    const Lines rows{grid, Axis::Rows};
    const Lines columns{grid, Axis::Columns};
    if (patch.rows.size() > patch.columns.size() && isNumbering(rows, patch.rows.front(), patch.columns))
        patch.rows.erase(patch.rows.begin());
    if (patch.columns.size() > patch.rows.size() && isNumbering(columns, patch.columns.front(), patch.rows))
        patch.columns.erase(patch.columns.begin());

    const std::size_t size = std::min(patch.rows.size(), patch.columns.size());
    const Block block = pairInOrder(patch.rows, patch.columns, size);
    const auto endsInTotal = [&](Lines lines, const std::vector<int>& all) {
        return all.size() == size + 1 &&
               dominance(lines, all.back(), block[lines.axis].sectors, block[across(lines.axis)].sectors) >= 0.9;
    };
    return {block, patch.rows.size() == patch.columns.size() || endsInTotal(rows, patch.rows) ||
                       endsInTotal(columns, patch.columns)};
}

Block blockOf(const CellRange& range)
{
    const std::vector<int> rows = linesFromTo(range.top, range.bottom);
    return {{rows}, {linesFromTo(range.left, range.right)}, rows};
}

} // namespace triangulum

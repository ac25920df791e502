#include "app/import/layout/positional_block.h"

#include "app/import/layout/sums.h"
#include "app/import/layout/totals.h"

#include <cmath>
#include <numeric>

namespace triangulum {
namespace {

/// Rows of numbers that follow each other, with the columns in which they have them.
struct Patch {
    std::vector<int> rows;
    std::vector<int> columns;

    CellRange range() const { return {rows.front(), columns.front(), rows.back(), columns.back()}; }
};

Block pairInOrder(std::span<const int> rows, std::span<const int> columns, std::size_t size)
{
    Block block;
    for (std::size_t i = 0; i < size; ++i)
        block.add(rows[i], columns[i]);
    block.pairedByPosition = block.rows.sectors;
    return block;
}

/// Counts the cells from the first number on, so that labels do not outvote a short row.
Census censusOfRow(const Grid& grid, int row)
{
    int first = 0;
    while (first < grid.width(row) && grid.kind(row, first) != CellKind::Number &&
           grid.kind(row, first) != CellKind::Nil)
        ++first;
    return takeCensus({grid, Axis::Rows}, row, linesFromTo(first < grid.width(row) ? first : 0, grid.width(row) - 1));
}

/// 1, 2, 3 or one year throughout: such a line labels the sectors.
bool isNumbering(Lines lines, int line, std::span<const int> positions)
{
    positions = positions.first(std::min<std::size_t>(positions.size(), 12));
    // Numbers in brackets have been read as negatives.
    const double first = std::abs(lines.value(line, positions.front()));
    const auto goesBy = [&](double step) {
        double next = first - step;
        return std::ranges::all_of(positions, [&](int at) {
            return lines.kind(line, at) == CellKind::Number && std::abs(lines.value(line, at)) == (next += step);
        });
    };
    return positions.size() >= 3 &&
           (((first == 0 || first == 1) && goesBy(1)) || (first > 1900 && first < 2100 && goesBy(0)));
}

Patch makePatch(const Grid& grid, std::vector<int> rows)
{
    Patch patch{std::move(rows)};
    const std::span sample = std::span(patch.rows).first(std::min<std::size_t>(patch.rows.size(), 500));
    for (int column = 0; column < grid.columnCount(); ++column) {
        const Census census = takeCensus({grid, Axis::Columns}, column, sample);
        // Numbers to the left of a label are labels too, unless there are many of them.
        if (census.isLabels() && patch.columns.size() <= std::min<std::size_t>(3, patch.rows.size() / 2))
            patch.columns.clear();
        else if (census.isData())
            patch.columns.push_back(column);
    }
    return patch;
}

std::vector<Patch> findPatches(const Grid& grid, const std::vector<Block>& found)
{
    std::vector<Patch> patches;
    std::vector<int> rows;
    int widest = 0;
    const auto close = [&] {
        const auto isTaken = [&](const Block& block) {
            return block.rows.first() <= rows.back() && block.rows.last() >= rows.front();
        };
        if (!rows.empty() && std::ranges::none_of(found, isTaken))
            if (Patch patch = makePatch(grid, rows); !patch.columns.empty())
                patches.push_back(std::move(patch));
        rows.clear();
        widest = 0;
    };
    for (int row = 0; row < grid.rowCount(); ++row) {
        const Census census = censusOfRow(grid, row);
        const int cells = census.numbers + census.nils;
        // A year alone is a title; a heading between the rows, with no numbers beside it, is a spacer.
        const bool isTitle =
            rows.size() == 1 && widest == 1 && cells > 1 && grid.kind(rows.front(), 0) == CellKind::Number;
        const bool isLastSectorPast = !rows.empty() && row - rows.back() > 4;
        if (isTitle)
            rows.clear();
        if (isLastSectorPast || (!census.isData() && census.texts > 2) || (census.isLabels() && rows.size() == 1))
            close();
        if (census.isData() || (census.numbers > 0 && census.numbers == census.texts && census.texts == 1)) {
            rows.push_back(row);
            widest = std::max(widest, cells);
        }
    }
    close();
    return patches;
}

/// The blocks of the given columns that a row of totals closes after as many rows. There may be a stack of them.
std::vector<Block> closedBelow(const Grid& grid, const Patch& patch, std::span<const int> columns, int totalColumn)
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

        Block block = pairInOrder(rows, columns, columns.size());
        block.rows.totals = {sum.line};
        block.columns.totals = {totalColumn};
        // Totals that balance are total output, with final demand and value added before them.
        if (!areBalanced(grid, block, sum.line, totalColumn) || removeValueAdded(grid, block, true))
            blocks.push_back(std::move(block));
    }
    return blocks;
}

/// Blocks that a row and a column of totals close at the same distance.
std::vector<Block> closedByTotals(const Grid& grid, const Patch& patch)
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
                if (std::vector<Block> blocks = closedBelow(grid, patch, {start, end}, total.line); !blocks.empty())
                    return blocks;
                if (std::abs(sumAlong({grid, Axis::Columns}, *start, rows)) >
                    0.02 * sumAlong({grid, Axis::Columns}, total.line, rows))
                    break;
            }
        }
    }
    return {};
}

/// A patch that is square, but perhaps for its numbering, one line of totals or an empty corner.
std::optional<Block> squareOf(const Grid& grid, Patch patch)
{
    const Lines rows{grid, Axis::Rows};
    const Lines columns{grid, Axis::Columns};
    if (patch.rows.size() > patch.columns.size() && isNumbering(rows, patch.rows.front(), patch.columns))
        patch.rows.erase(patch.rows.begin());
    if (patch.columns.size() > patch.rows.size() && isNumbering(columns, patch.columns.front(), patch.rows))
        patch.columns.erase(patch.columns.begin());

    const std::size_t size = std::min(patch.rows.size(), patch.columns.size());
    Block block = pairInOrder(patch.rows, patch.columns, size);
    if (size > 2)
        removeTotals(grid, block);
    if (block.size() < 1)
        return std::nullopt;
    const bool isClosed = block.rows.totals.size() == 1 && block.columns.totals.size() == 1 &&
                          !areBalanced(grid, block, block.rows.totals.front(), block.columns.totals.front());
    if (isClosed ||
        removeValueAdded(grid, block, !block.rows.totals.empty() && patch.rows.size() == patch.columns.size()) ||
        patch.rows.size() == patch.columns.size())
        return block;

    if (patch.rows.size() == size + 1 && coversOthers(rows, patch.rows.back(), block.rows.sectors, patch.columns)) {
        block.rows.totals.push_back(patch.rows.back());
        return block;
    }
    if (patch.columns.size() == size + 1 &&
        coversOthers(columns, patch.columns.back(), block.columns.sectors, patch.rows)) {
        block.columns.totals.push_back(patch.columns.back());
        return block;
    }
    return std::nullopt;
}

} // namespace

PositionalSearch findByPosition(const Grid& grid, const std::vector<Block>& found, const JobControl& control)
{
    PositionalSearch search;
    const std::vector<Patch> patches = findPatches(grid, found);
    const auto area = [](const CellRange& range) { return static_cast<double>(range.width()) * range.height(); };
    for (const Patch& patch : patches) {
        control.check();
        std::vector<Block> blocks = closedByTotals(grid, patch);
        if (blocks.empty())
            if (std::optional<Block> square = squareOf(grid, patch))
                blocks.push_back(std::move(*square));

        // One number is a table only where there is no other, and where it is not part of a sentence.
        const bool isAlone = patches.size() == 1 && found.empty() && grid.rowCount() <= 3;
        std::erase_if(blocks, [&](const Block& block) { return block.size() < 2 && !isAlone; });
        if (blocks.empty() && patch.columns.size() > 1 &&
            (!search.unclear || area(patch.range()) > area(*search.unclear)))
            search.unclear = patch.range();
        std::ranges::move(blocks, std::back_inserter(search.blocks));
    }
    return search;
}

Block squareBlock(const CellRange& range)
{
    return pairInOrder(linesFromTo(range.top, range.bottom), linesFromTo(range.left, range.right), range.height());
}

} // namespace triangulum

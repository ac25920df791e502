#include "app/import/layout/block_finder.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/layout/label_match.h"
#include "app/import/layout/labelled_block.h"

namespace triangulum {

namespace {

std::vector<Block> findByLabels(const Grid& grid, const JobControl& control)
{
    std::vector<Block> blocks;
    const auto isNew = [&](const Block& block) {
        const CellRange range = block.range();
        return std::ranges::none_of(blocks, [&](const Block& other) { return other.range().overlaps(range); });
    };
    // Codes and names both match, so most matches repeat a block that is known already.
    const auto startsInKnown = [&](const Block& match) {
        const int middle = match.size() / 2;
        return std::ranges::any_of(blocks, [&](const Block& other) {
            return other.range().contains(match.rows.sectors[middle], match.columns.sectors[middle]);
        });
    };
    for (LabelMatch& match : matchLabels(grid, std::nullopt, control)) {
        control.check();
        if (startsInKnown(match.block))
            continue;
        if (std::optional<Block> block = completeMatch(grid, std::move(match.block)); block && isNew(*block))
            blocks.push_back(std::move(*block));
    }

    return blocks;
}

/// Sheets that read from right to left have their labels in the last columns.
std::vector<Block> findByLabelsOnTheRight(const Grid& grid, const JobControl& control)
{
    // Mirroring pads each row to the longest, and a sheet that is nearly all padding has no labels on the right.
    if (std::int64_t{grid.rowCount()} * grid.columnCount() > 10 * grid.cellCount() + 1'000'000)
        return {};
    const int last = grid.columnCount() - 1;
    const std::vector<int> rows = linesFromTo(0, std::min(grid.rowCount(), 300) - 1);
    const auto isLabels = [&](int column) { return takeCensus({grid, Axis::Columns}, column, rows).isLabels(); };
    if (isLabels(0) || std::ranges::none_of(linesFromTo(std::max(1, last - 2), last), isLabels))
        return {};

    std::vector<Block> blocks = findByLabels(grid.mirrored(), control);
    for (Block& block : blocks) {
        block.rows.labels = last - block.rows.labels;
        for (std::vector<int>* columns : {&block.columns.sectors, &block.columns.totals, &block.columns.unmatched})
            for (int& column : *columns)
                column = last - column;
    }
    return blocks;
}

} // namespace

PositionalSearch findBlocks(const Grid& grid, const JobControl& control)
{
    if (grid.isBareMatrix)
        return {{squareBlock({0, 0, grid.rowCount() - 1, grid.columnCount() - 1})}};

    std::vector<Block> blocks = findByLabels(grid, control);
    if (blocks.empty())
        blocks = findByLabelsOnTheRight(grid, control);
    PositionalSearch search = findByPosition(grid, blocks, control);
    std::ranges::move(blocks, std::back_inserter(search.blocks));
    std::ranges::sort(search.blocks, {}, [](const Block& block) {
        return std::pair{block.rows.first(), block.columns.first()};
    });
    return search;
}

Block blockInRange(const Grid& grid, const CellRange& range, const JobControl& control)
{
    if (range.bottom >= grid.rowCount() || range.right >= grid.columnCount())
        throw UserError(Text::tr("The range %1 reaches past the last cell, which is %2.")
                            .arg(range.toString(), cellName(grid.rowCount() - 1, std::max(0, grid.columnCount() - 1))));
    for (LabelMatch& match : matchLabels(grid, range, control))
        if (std::optional<Block> block = completeMatchWithin(grid, std::move(match.block), range))
            return *block;
    if (range.width() != range.height())
        throw UserError(Text::tr("The range %1 has %2 rows and %3 columns. It must be square, as its labels do not say "
                                 "which row goes with which column.")
                            .arg(range.toString(), QString::number(range.height()), QString::number(range.width())));
    return squareBlock(range);
}

} // namespace triangulum

#include "app/import/block_finder.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/layout/label_match.h"
#include "app/import/layout/pairing.h"
#include "app/import/layout/positional_block.h"
#include "app/import/layout/rectangle_block.h"
#include "app/import/layout/sums.h"

#include <algorithm>
#include <utility>

namespace triangulum {
namespace {

using Matches = std::vector<LabelMatch>;

/// Sheets that read from right to left have their labels in the last columns.
bool hasLabelsOnTheRight(const Grid& grid)
{
    // Mirroring pads each row to the longest, and a sheet that is nearly all padding has no labels on the right.
    if (std::int64_t{grid.rowCount()} * grid.columnCount() > 10 * grid.cellCount() + 1'000'000)
        return false;
    const int last = grid.columnCount() - 1;
    const std::vector<int> rows = linesFromTo(0, std::min(grid.rowCount(), 300) - 1);
    const auto isLabels = [&](int column) { return takeCensus({grid, Axis::Columns}, column, rows).isLabels(); };
    return !isLabels(0) && std::ranges::any_of(linesFromTo(std::max(1, last - 2), last), isLabels);
}

/// A few labels that match far from the start of the numbers are chance.
bool isAdrift(const Grid& grid, const Block& block)
{
    const auto before =
        dataLinesFrom({grid, Axis::Columns}, block.columns.first() - 1, -1, block.rows.sectors, grid.columnCount());
    return block.columns.first() - block.rows.labels > 4 + block.size() / 2 && std::ssize(before) % block.size() > 4;
}

/// Small counts may equal the numbers in some labels. A header of numbers stands apart from the figures, or it rises.
bool hasFiguresForHeader(const Grid& grid, const Block& match)
{
    const int header = match.columns.labels;
    const Lines rows{grid, Axis::Rows};
    const std::vector<int> columns = linesFromTo(match.rows.labels + 1, grid.width(header) - 1);
    const std::vector<double> codes = valuesOf(rows, header, match.columns.sectors);
    const auto hasFigures = [&](int row) {
        return grid.kind(row, match.rows.labels) != CellKind::Empty && takeCensus(rows, row, columns).numbers > 0;
    };
    return hasFigures(header) && hasFigures(header - 1) &&
           (match.size() < 5 || (takeCensus(rows, header, match.columns.sectors).numbers > 0 &&
                                 std::ranges::adjacent_find(codes, std::greater_equal{}) != codes.end()));
}

std::vector<FoundBlock> findByLabels(const Grid& grid, const JobControl& control)
{
    std::vector<FoundBlock> found;
    const auto isTaken = [&](const CellRange& cells) {
        return std::ranges::any_of(found,
                                   [&](const FoundBlock& other) { return other.choice.block.range().overlaps(cells); });
    };
    for (const LabelMatch& match : matchLabels(grid, std::nullopt, control)) {
        control.check();
        // Codes and names both match, so most matches repeat a block that is known already.
        const int row = match.block.rows.sectors[match.block.size() / 2];
        const int column = match.block.columns.sectors[match.block.size() / 2];
        if (isTaken({row, column, row, column}) || hasFiguresForHeader(grid, match.block))
            continue;

        Numbering numbering = Numbering::InPlace;
        for (const Block& table : separateTables(grid, match.block)) {
            const std::optional<Block> pairs = pairLines(grid, table);
            if (!pairs)
                continue;
            Choice choice = chooseReading(grid, *pairs, control);
            const Block& block = choice.block;
            if (block.size() >= 2 && isMostlyMatched(block) && !isAdrift(grid, block) && !isTaken(block.range()))
                found.push_back({std::move(choice), std::exchange(numbering, Numbering::AfterTheOthers)});
        }
    }
    return found;
}

std::vector<FoundBlock> findByLabelsOnTheRight(const Grid& grid, const JobControl& control)
{
    Grid mirrored = grid.mirrored();
    mirrored.isRearranged = true;
    std::vector<FoundBlock> found = findByLabels(mirrored, control);
    const int last = grid.columnCount() - 1;
    for (FoundBlock& each : found) {
        Block& block = each.choice.block;
        block.rows.labels = last - block.rows.labels;
        for (std::vector<int>* columns : {&block.columns.sectors, &block.columns.totals, &block.columns.unmatched})
            for (int& column : *columns)
                column = last - column;
    }
    return found;
}

/// A square that is only part of its patch needs evidence of where it ends.
std::vector<FoundBlock> findByPosition(const Grid& grid, const Patch& patch, const JobControl& control)
{
    std::vector<FoundBlock> found;
    for (const Block& square : closedSquares(grid, patch))
        found.push_back({chooseReading(grid, square, control)});
    if (std::ranges::any_of(found,
                            [](const FoundBlock& each) { return each.choice.audit.verdict == Verdict::Verified; }) ||
        found.size() > 1)
        return found;

    const auto [square, fillsPatch] = leadingSquare(grid, patch);
    Choice choice = chooseReading(grid, square, control);
    const Block& block = choice.block;
    const bool isVerified = choice.audit.verdict == Verdict::Verified;
    // Totals that do not confirm the square may be those of a rectangle.
    const bool hasNoTotals =
        choice.audit.verdict == Verdict::Unverified && block.rows.totals.empty() && block.columns.totals.empty();
    if (!found.empty() && !isVerified)
        return found;
    if (!found.empty() || fillsPatch || (block.size() < square.size() && (isVerified || hasNoTotals)))
        return {{std::move(choice)}};
    if (isVerified)
        return {{std::move(choice), Numbering::AfterTheOthers}};
    return found;
}

void addSectorsOfSocialAccounts(const Grid& grid, std::vector<FoundBlock>& found)
{
    for (std::size_t i = found.size(); i-- > 0;)
        if (const Choice& whole = found[i].choice; whole.sectorsWithin >= 3) {
            const Block sectors = whole.block.cutTo(whole.sectorsWithin);
            // Activities that trade only through commodities make no table.
            if (std::ranges::any_of(sumsOf({grid, Axis::Rows}, sectors.rows.sectors, sectors.columns.sectors),
                                    std::identity{}))
                found.push_back({acceptReading(grid, sectors), Numbering::AfterTheOthers});
        }
}

} // namespace

BlockSearch findBlocks(const Grid& grid, const JobControl& control)
{
    if (grid.isBareMatrix)
        return {{{{blockOf({0, 0, grid.rowCount() - 1, grid.columnCount() - 1})}}}};

    std::vector<FoundBlock> labelled = findByLabels(grid, control);
    if (labelled.empty() && hasLabelsOnTheRight(grid))
        labelled = findByLabelsOnTheRight(grid, control);

    BlockSearch search{labelled};
    const std::vector<Patch> patches = findPatches(grid);
    const auto area = [](const CellRange& range) { return static_cast<double>(range.width()) * range.height(); };
    for (const Patch& patch : patches) {
        control.check();
        const auto isOnPatch = [&](const FoundBlock& each) {
            return each.choice.block.rows.first() <= patch.rows.back() &&
                   each.choice.block.rows.last() >= patch.rows.front();
        };
        const bool isTaken = std::ranges::any_of(labelled, isOnPatch);
        std::vector<FoundBlock> squares = isTaken ? std::vector<FoundBlock>() : findByPosition(grid, patch, control);

        // One number is a table only where there is no other, and where it is not part of a sentence.
        const bool isAlone = patches.size() == 1 && labelled.empty() && grid.rowCount() <= 3;
        std::erase_if(squares, [&](const FoundBlock& each) { return each.choice.block.size() < 2 && !isAlone; });
        // A few lines of a long list of figures add up by chance.
        int covered = 0;
        for (const FoundBlock& each : squares)
            covered += each.choice.block.size();
        std::erase_if(squares, [&](const FoundBlock& each) {
            return each.choice.block.size() < 15 && std::ssize(patch.rows) > 30 + 4 * covered;
        });
        std::ranges::move(squares, std::back_inserter(search.squares));

        const auto isSure = [&](const FoundBlock& each) {
            return isOnPatch(each) && each.choice.audit.verdict == Verdict::Verified;
        };
        const std::size_t closed = search.rectangles.size();
        if (std::ranges::none_of(search.squares, isSure))
            std::ranges::copy_if(
                closedRectangles(grid, patch), std::back_inserter(search.rectangles),
                [](const Block& block) { return block.rows.sectors.size() != block.columns.sectors.size(); });
        if (!isTaken && squares.empty() && search.rectangles.size() == closed)
            search.leftOver.push_back(patch);
        if (!isTaken && squares.empty() && patch.columns.size() > 1 &&
            (!search.unclear || area(patch.range()) > area(*search.unclear)))
            search.unclear = patch.range();
    }

    std::ranges::sort(search.squares, {}, [](const FoundBlock& each) {
        return std::pair{each.choice.block.rows.first(), each.choice.block.columns.first()};
    });
    addSectorsOfSocialAccounts(grid, search.squares);
    return search;
}

BlockSearch blockInRange(const Grid& grid, const CellRange& range, const JobControl& control)
{
    if (range.bottom >= grid.rowCount() || range.right >= grid.columnCount())
        throw UserError(Text::tr("The range %1 reaches past the last cell, which is %2.")
                            .arg(range.toString(), cellName(grid.rowCount() - 1, std::max(0, grid.columnCount() - 1))));

    const std::optional<Block> block = pairsInRange(grid, range, control);
    if (!block)
        return {.rectangles = {blockOf(range)}};
    Choice choice = acceptReading(grid, *block);
    // What lies beyond the range is not the user's concern.
    for (const Axis axis : bothAxes)
        choice.block[axis].unmatched = (*block)[axis].unmatched;
    return {{{std::move(choice)}}};
}

std::optional<Block> pairsInRange(const Grid& grid, const CellRange& range, const JobControl& control)
{
    for (LabelMatch& match : matchLabels(grid, range, control)) {
        Block block = pairLinesWithin(grid, std::move(match.block), range);
        const auto isThin = [&](Axis axis) {
            return 2 * std::ssize(block[axis].unmatched) > block.size() && !isInterleaved(block[axis]);
        };
        if (std::ranges::none_of(bothAxes, isThin))
            return block;
    }
    return range.width() == range.height() ? std::optional(blockOf(range)) : std::nullopt;
}

} // namespace triangulum

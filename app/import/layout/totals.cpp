#include "app/import/layout/totals.h"

#include "app/import/layout/label_text.h"
#include "app/import/layout/sums.h"

#include <cmath>
#include <map>
#include <set>

namespace triangulum {
namespace {

constexpr int mostLinesAfter = 400;

/// The sectors' lines and the other lines of data between them.
std::vector<int> linesWithin(const Grid& grid, const Block& block, Axis axis)
{
    const std::set<int> sectors(block[axis].sectors.begin(), block[axis].sectors.end());
    std::vector<int> lines = linesFromTo(block[axis].first(), block[axis].last());
    std::erase_if(lines, [&](int line) {
        return !sectors.contains(line) && !takeCensus({grid, axis}, line, block[across(axis)].sectors).isData();
    });
    return lines;
}

/// Totals after their parts or, where that explains more lines, before them.
std::set<int> sumLines(const Grid& grid, const Block& block, Axis axis)
{
    const Lines lines{grid, axis};
    const std::vector<int>& positions = block[across(axis)].sectors;
    std::vector<int> within = linesWithin(grid, block, axis);
    std::vector<Sum> sums = findSums(lines, within, positions);
    std::ranges::reverse(within);
    if (std::vector<Sum> leading = findSums(lines, within, positions); leading.size() > sums.size())
        sums = std::move(leading);
    else
        std::ranges::reverse(within);

    std::set<int> found;
    for (const Sum& sum : sums)
        found.insert(sum.line);
    // In a table with subtotals, a group of one sector has a subtotal that repeats it.
    for (std::size_t i = 1; i < within.size() && !sums.empty(); ++i)
        if (areCopies(lines, within[i], within[i - 1], positions))
            found.insert(within[i]);
    return found;
}

Block firstSectors(Block block, std::optional<int> end)
{
    block.removeIf([&](int row, int) { return row > end; });
    return block;
}

/// A total need not add up: it may be total output, or include lines that the file leaves out.
bool isUnprovenTotal(const Grid& grid, const Block& block, int row, int column)
{
    const auto covers = [&](Axis axis, int line, int other) {
        std::vector<int> positions = block[across(axis)].sectors;
        std::erase(positions, other);
        return coversOthers({grid, axis}, line, block[axis].sectors, positions);
    };
    const bool isCalledTotal = block.rows.labels >= 0 && soundsLikeTotal(grid.text(row, block.rows.labels)) &&
                               soundsLikeTotal(grid.text(block.columns.labels, column));
    return isCalledTotal || (block.size() > 4 && covers(Axis::Rows, row, column) && covers(Axis::Columns, column, row));
}

/// Moves the sectors in these rows to the totals.
void takeOut(Block& block, const std::set<int>& rows)
{
    for (int i = 0; i < block.size(); ++i)
        if (rows.contains(block.rows.sectors[i]))
            for (const Axis axis : bothAxes)
                block[axis].totals.push_back(block[axis].sectors[i]);
    block.removeIf([&](int row, int) { return rows.contains(row); });
}

/// Each group lists the sectors of one name, region by region.
bool isSumOfRegions(const Grid& grid, const Block& block, const std::map<QString, std::vector<int>>& groups,
                    bool isLast)
{
    constexpr std::size_t mostPositions = 200;
    return std::ranges::all_of(bothAxes, [&](Axis axis) {
        const std::vector<int>& others = block[across(axis)].sectors;
        double mismatch = 0;
        double size = 0;
        for (const auto& [name, group] : groups) {
            const int whole = block[axis].sectors[isLast ? group.back() : group.front()];
            for (const int at : std::span(others).first(std::min(others.size(), mostPositions))) {
                const double sum = Lines{grid, axis}.value(whole, at);
                double all = 0;
                for (const int sector : group)
                    all += Lines{grid, axis}.value(block[axis].sectors[sector], at);
                mismatch += std::abs(all - 2 * sum);
                size += std::abs(sum);
            }
        }
        return size > 0 && mismatch <= 0.01 * size;
    });
}

} // namespace

std::vector<int> linesAfter(const Grid& grid, const Block& block, Axis axis)
{
    return dataLinesFrom({grid, axis}, block[axis].last() + 1, 1, block[across(axis)].sectors, mostLinesAfter);
}

std::optional<int> grandTotal(const Grid& grid, const Block& block, Axis axis)
{
    std::vector<int> lines = linesWithin(grid, block, axis);
    std::ranges::copy(linesAfter(grid, block, axis), std::back_inserter(lines));
    const std::vector<Sum> sums = findSums({grid, axis}, lines, block[across(axis)].sectors);
    // The subtotal of the first group also starts there, but is followed by another group's.
    for (auto sum = sums.begin(); sum != sums.end(); ++sum) {
        const auto isNextGroup = [&](const Sum& later) {
            return later.firstPart > sum->line && contains(block[axis].sectors, later.firstPart) &&
                   contains(block[axis].sectors, later.line);
        };
        if (sum->firstPart == lines.front() && std::none_of(sum + 1, sums.end(), isNextGroup))
            return sum->line;
    }
    return std::nullopt;
}

bool addsUpAll(const Grid& grid, const Block& block, int row, int column)
{
    Block whole = block;
    whole.add(row, column);
    const auto isSum = [&](Axis axis) {
        const std::vector<Sum> sums = findSums({grid, axis}, whole[axis].sectors, block[across(axis)].sectors);
        return !sums.empty() && sums.back().line == whole[axis].sectors.back();
    };
    return (isSum(Axis::Rows) && isSum(Axis::Columns)) || isUnprovenTotal(grid, whole, row, column);
}

void removeTotals(const Grid& grid, Block& block)
{
    const std::set<int> rows = sumLines(grid, block, Axis::Rows);
    const std::set<int> columns = sumLines(grid, block, Axis::Columns);
    if (!rows.empty() && !columns.empty()) {
        const std::optional<int> lastRow = grandTotal(grid, block, Axis::Rows);
        const std::optional<int> lastColumn = grandTotal(grid, block, Axis::Columns);
        std::set<int> onBothAxes;
        for (int i = 0; i < block.size(); ++i)
            if (rows.contains(block.rows.sectors[i]) && columns.contains(block.columns.sectors[i]))
                onBothAxes.insert(block.rows.sectors[i]);
        takeOut(block, onBothAxes);

        // What follows is final demand and value added, unless it is most of the block, or a later pair of totals
        // takes it in without balancing as totals of output do.
        const auto isBeyond = [&](int row) { return row > lastRow; };
        const bool isTakenIn =
            !block.rows.totals.empty() && block.size() > 0 && block.rows.totals.back() > block.rows.last() &&
            !areBalanced(grid, firstSectors(block, lastRow), block.rows.totals.back(), block.columns.totals.back());
        if (lastRow && lastColumn && !isTakenIn &&
            3 * std::ranges::count_if(block.rows.sectors, isBeyond) <= std::ptrdiff_t{2} * block.size())
            block.removeIf([&](int row, int column) { return row > lastRow && column > lastColumn; });
    }
    for (const Axis axis : bothAxes)
        for (const int line : axis == Axis::Rows ? rows : columns)
            if (!contains(block[axis].sectors, line) && !contains(block[axis].totals, line))
                block[axis].totals.push_back(line);

    for (const bool isLast : {true, false}) {
        if (block.size() < 3)
            break;
        const int end = isLast ? block.size() - 1 : 0;
        if (const int row = block.rows.sectors[end]; isUnprovenTotal(grid, block, row, block.columns.sectors[end]))
            takeOut(block, {row});
    }
}

void removeParts(const Grid& grid, Block& block)
{
    const auto isCalledPart = [&](int row) {
        return std::ranges::any_of(labelsOf(grid, block, Axis::Rows, row), soundsLikePart);
    };
    if (std::ranges::none_of(block.rows.sectors, isCalledPart))
        return;

    // Parts that make up their whole are the sectors, and the whole is a subtotal.
    const std::set<int> sums = sumLines(grid, block, Axis::Rows);
    std::set<int> parts;
    int whole = block.rows.sectors.front();
    for (const int row : std::span(block.rows.sectors).subspan(1)) {
        const auto liesWithin = [&](int column) {
            return grid.value(row, column) <= std::max(0.0, grid.value(whole, column));
        };
        if (!isCalledPart(row))
            whole = row;
        else if (!sums.contains(whole) &&
                 10 * std::ranges::count_if(block.columns.sectors, liesWithin) >= std::ptrdiff_t{9} * block.size())
            parts.insert(row);
    }
    takeOut(block, parts);
}

void removeSumOfRegions(const Grid& grid, Block& block)
{
    std::map<QString, std::vector<int>> groups;
    for (int i = 0; i < block.size(); ++i)
        groups[grid.text(block.rows.sectors[i], block.rows.labels)].push_back(i);
    if (std::ranges::any_of(groups, [](const auto& group) { return group.second.size() < 3; }))
        return;
    for (const bool isLast : {true, false}) {
        if (isSumOfRegions(grid, block, groups, isLast)) {
            std::set<int> rows;
            for (const auto& [name, group] : groups)
                rows.insert(block.rows.sectors[isLast ? group.back() : group.front()]);
            takeOut(block, rows);
            return;
        }
    }
}

bool removeValueAdded(const Grid& grid, Block& block, bool isKnown)
{
    const Lines rows{grid, Axis::Rows};
    const std::span<const int> allRows = block.rows.sectors;
    const std::span<const int> allColumns = block.columns.sectors;
    const auto isCornerFrom = [&](std::size_t first) {
        return takeCensus(rows, allRows[first], allColumns.subspan(first)).nonZeros == 0 &&
               takeCensus({grid, Axis::Columns}, allColumns[first], allRows.subspan(first)).nonZeros == 0;
    };
    std::size_t size = allRows.size();
    while (size > 2 && isCornerFrom(size - 1))
        --size;
    // The last sectors may sell to final demand alone, or have no flows at all. Every sector has value added.
    const auto isValueAdded = [&](int row) {
        return 10 * static_cast<std::size_t>(takeCensus(rows, row, allColumns.first(size)).nonZeros) >= 6 * size;
    };
    while (size < allRows.size() && !isValueAdded(allRows[size]))
        ++size;
    if (size == allRows.size())
        return false;

    std::size_t ownUses = 0;
    int empties = 0;
    for (std::size_t i = 0; i < size; ++i) {
        ownUses += grid.value(allRows[i], allColumns[i]) != 0 ? 1 : 0;
        empties += takeCensus(rows, allRows[i], allColumns).empties;
    }
    const std::size_t width = allRows.size() - size;
    const std::vector<int> below = linesAfter(grid, block, Axis::Rows);
    const bool goesOnBelow = !below.empty() && isValueAdded(below.front()) &&
                             takeCensus({grid, Axis::Columns}, allColumns[size], below).nonZeros == 0;
    const bool standsOut =
        width >= 2 && empties == 0 && takeCensus(rows, allRows.back(), allColumns.subspan(size)).isBlank();
    const bool hasOwnUse = 10 * ownUses >= 7 * size;
    if (!isKnown && !standsOut && !(hasOwnUse && (goesOnBelow || isClosedAccount(grid, block, static_cast<int>(size)))))
        return false;
    block.rows.sectors.resize(size);
    block.columns.sectors.resize(size);
    return true;
}

} // namespace triangulum

#include "app/import/layout/labelled_block.h"

#include "app/base/text.h"
#include "app/import/layout/accounts.h"
#include "app/import/layout/label_text.h"
#include "app/import/layout/sector_labels.h"
#include "app/import/layout/sums.h"
#include "app/import/layout/totals.h"

#include <map>
#include <set>

namespace triangulum {
namespace {

QString labelOf(const Grid& grid, const Block& block, Axis axis, int line)
{
    return Lines{grid, axis}.text(line, block[axis].labels);
}

/// The lines of data from `first` to `last` that are neither sectors nor totals.
std::vector<int> unmatched(const Grid& grid, const Block& block, Axis axis, int first, int last)
{
    std::set<int> taken(block[axis].sectors.begin(), block[axis].sectors.end());
    taken.insert(block[axis].totals.begin(), block[axis].totals.end());
    std::vector<int> lines = linesFromTo(first, last);
    std::erase_if(lines, [&](int line) {
        if (taken.contains(line))
            return true;
        const Census census = takeCensus({grid, axis}, line, block[across(axis)].sectors);
        return !census.isData();
    });
    return lines;
}

/// A heading such as "Code" may stand on both axes too.
void removeHeadings(const Grid& grid, Block& block)
{
    const Block matched = block;
    const auto isHeading = [&](Axis axis, int line) {
        const std::span positions = std::span(matched[across(axis)].sectors).first(std::min(matched.size(), 50));
        const Census census = takeCensus({grid, axis}, line, positions);
        return census.texts >= 2 && census.isLabels();
    };
    block.removeIf([&](int row, int column) { return isHeading(Axis::Rows, row) || isHeading(Axis::Columns, column); });
}

/// Each sector may be followed by lines of its own, such as its imports.
bool isInterleaved(const BlockAxis& lines)
{
    constexpr std::size_t fewestSectors = 5;
    const std::vector<int>& sectors = lines.sectors;
    const auto isOffStride = [&](int line, int next) { return next - line != sectors[1] - sectors[0]; };
    constexpr int longestStride = 3;
    return sectors.size() >= fewestSectors && sectors[1] - sectors[0] > 1 && sectors[1] - sectors[0] <= longestStride &&
           std::ranges::adjacent_find(sectors, isOffStride) == sectors.end();
}

/// "Imports" may be a row of value added and a column of final demand. Such labels stand apart, after the sectors.
bool removeStrayTail(const Grid& grid, Block& block, Axis axis)
{
    const std::vector<int> gaps = unmatched(grid, block, axis, block[axis].first(), block[axis].last());
    if (gaps.empty() || isInterleaved(block[axis]))
        return false;
    std::vector<int> tail;
    std::vector<int> body;
    for (const int line : block[axis].sectors)
        (line > gaps.back() ? tail : body).push_back(line);
    if (tail.size() > std::max<std::size_t>(3, body.size() / 20) || body.size() < 2)
        return false;

    const QString label = labelOf(grid, block, axis, tail.front());
    const auto isSibling = [&](int line) { return areSiblingCodes(label, labelOf(grid, block, axis, line)); };
    if (std::ranges::any_of(body, isSibling) && label != labelOf(grid, block, axis, body.front()))
        return false;
    const auto sector = std::ranges::find(block[axis].sectors, tail.front()) - block[axis].sectors.begin();
    const int row = block.rows.sectors[sector];
    const int column = block.columns.sectors[sector];
    const bool isNear = gaps.size() < 2 || gaps[gaps.size() - 2] < std::ranges::max(body);
    const bool followsFinalDemand = soundsLikeFinalDemand(labelOf(grid, block, Axis::Columns, column - 1));
    if (isNear && grid.value(row, column) > 0 && !followsFinalDemand &&
        !coversOthers({grid, axis}, tail.back(), body, block[across(axis)].sectors))
        return false;

    block.removeIf([&](int r, int c) { return (axis == Axis::Rows ? r : c) > gaps.back(); });
    return true;
}

void pairByPosition(Block& block, std::span<const int> rows, std::span<const int> columns)
{
    for (std::size_t i = 0; i < rows.size(); ++i) {
        block.add(rows[i], columns[i]);
        block.pairedByPosition.push_back(rows[i]);
    }
    block.sortByRow();
}

/// Pairs the odd labels that stand in the same place on both axes: lone ones, or all if the axes are in step.
void fillGaps(const Grid& grid, Block& block, const CellRange& range)
{
    const auto gapsOf = [&](Axis axis, int first, int last) {
        // Keyed by the sector that the gap follows, or -1 before the first.
        std::map<int, int> sectorAt{{-1, -1}};
        for (int i = 0; i < block.size(); ++i)
            sectorAt[block[axis].sectors[i]] = i;
        std::map<int, std::vector<int>> gaps;
        for (const int line : unmatched(grid, block, axis, first, last))
            gaps[std::prev(sectorAt.lower_bound(line))->second].push_back(line);
        return gaps;
    };
    const auto rowGaps = gapsOf(Axis::Rows, range.top, range.bottom);
    const auto columnGaps = gapsOf(Axis::Columns, range.left, range.right);
    const bool isInStep = std::ranges::equal(rowGaps, columnGaps, [](const auto& a, const auto& b) {
        return a.first == b.first && a.second.size() == b.second.size();
    });
    for (const auto& [sector, rows] : rowGaps) {
        const auto columns = columnGaps.find(sector);
        if (columns != columnGaps.end() && (isInStep || (rows.size() == 1 && columns->second.size() == 1)))
            pairByPosition(block, rows, columns->second);
    }
}

bool areLabelsAlike(const Grid& grid, const Block& block, int row, int column)
{
    const QString side = labelOf(grid, block, Axis::Rows, row);
    const QString top = labelOf(grid, block, Axis::Columns, column);
    return areAlike(side, top) && !soundsLikeTotal(side) && !soundsLikeFinalDemand(top) &&
           grid.kind(row, block.rows.labels) == CellKind::Text;
}

/// A first row of rising numbers that the first column repeats holds the sectors' codes.
void removeCodeLines(const Grid& grid, Block& block)
{
    Block rest = block;
    const int row = block.rows.sectors.front();
    rest.removeIf([&](int other, int) { return other == row; });
    const auto notRising = [&](int a, int b) { return grid.value(row, a) >= grid.value(row, b); };
    if (rest.size() > 4 && areBalanced(grid, rest, row, block.columns.sectors.front()) &&
        grid.kind(row, block.columns.sectors.front()) != CellKind::Number &&
        std::ranges::adjacent_find(rest.columns.sectors, notRising) == rest.columns.sectors.end())
        block = std::move(rest);
}

/// The first sectors may have odd labels too. Nothing but sectors and totals stands before the matched ones.
void extendStart(const Grid& grid, Block& block)
{
    const auto before = [&](Axis axis) {
        const Lines lines{grid, axis};
        std::vector<int> found =
            dataLinesFrom(lines, block[axis].first() - 1, -1, block[across(axis)].sectors, lines.count());
        std::erase_if(found, [&](int line) {
            return line <= block[across(axis)].labels || lines.kind(line, block[axis].labels) != CellKind::Text;
        });
        return found;
    };
    const std::vector<int> rows = before(Axis::Rows);
    const std::vector<int> columns = before(Axis::Columns);
    // Columns of numbers may stand among the labels; further up may be another table.
    const bool isUnderHeader = !rows.empty() && takeCensus({grid, Axis::Columns}, block.columns.first(),
                                                           linesFromTo(block.columns.labels + 1, rows.back() - 1))
                                                        .nonZeros <= 1;
    if (isUnderHeader && rows.size() <= columns.size() &&
        (rows.size() == columns.size() || rows.size() > 1 || areLabelsAlike(grid, block, rows[0], columns[0])))
        pairByPosition(block, rows, std::span(columns).first(rows.size()));
}

/// Where rows are numbered, the one before the first is a sector too, even if its column has lost its number.
void extendNumbering(const Grid& grid, Block& block)
{
    const int row = block.rows.first() - 1;
    const int column = block.columns.first() - 1;
    const auto numberOf = [&](int line) { return grid.value(line, block.rows.labels); };
    const auto breaksCount = [&](int a, int b) { return grid.value(a, column) + 1 != grid.value(b, column); };
    if (row > block.columns.labels && column > block.rows.labels && numberOf(row) > 0 &&
        numberOf(row) + 1 == numberOf(row + 1) && takeCensus({grid, Axis::Rows}, row, block.columns.sectors).isData() &&
        takeCensus({grid, Axis::Columns}, column, block.rows.sectors).isData() &&
        std::ranges::adjacent_find(block.rows.sectors, breaksCount) != block.rows.sectors.end())
        pairByPosition(block, std::array{row}, std::array{column});
}

/// After the matched sectors come final demand and value added, so odd labels there need evidence.
void extendEnd(const Grid& grid, Block& block)
{
    std::vector<int> rows = linesAfter(grid, block, Axis::Rows);
    std::vector<int> columns = linesAfter(grid, block, Axis::Columns);
    const auto isClosing = [&](int row) { return row > block.rows.last(); };
    if (rows.empty() || columns.empty() || std::ranges::any_of(block.rows.totals, isClosing))
        return;

    std::size_t count = 0;
    const std::optional<int> totalRow = grandTotal(grid, block, Axis::Rows);
    const std::optional<int> totalColumn = grandTotal(grid, block, Axis::Columns);
    const auto distance = [](const std::vector<int>& lines, int total) {
        return std::ranges::lower_bound(lines, total) - lines.begin();
    };
    const bool isFinalDemandNext = soundsLikeFinalDemand(labelOf(grid, block, Axis::Columns, columns.front()));
    if (totalRow && totalColumn && distance(rows, *totalRow) == distance(columns, *totalColumn)) {
        // Totals of output balance, and those of intermediate flows do not.
        const auto between = static_cast<std::size_t>(distance(rows, *totalRow));
        const bool isCornerFilled = between > 0 && grid.kind(rows.front(), columns.front()) != CellKind::Empty;
        const bool isFollowed = rows.size() > between + 1 && columns.size() > between + 1;
        if (isCornerFilled && !isFinalDemandNext && !areBalanced(grid, block, *totalRow, *totalColumn) &&
            (isFollowed || grid.value(rows.front(), columns.front()) != 0))
            count = between;
    } else if (!totalRow && !totalColumn && rows.size() == columns.size() && !isFinalDemandNext) {
        // Value added has nothing under final demand.
        const bool isCornerFull = std::ranges::all_of(rows, [&](int row) {
            const Census census = takeCensus({grid, Axis::Rows}, row, columns);
            return census.empties == 0 && (rows.size() > 5 || census.nonZeros > 0);
        });
        Block whole = block;
        pairByPosition(whole, rows, columns);
        if (isCornerFull && !isClosedAccount(grid, whole, block.size()) &&
            takeCensus({grid, Axis::Columns}, columns.front(), rows).nonZeros > 0 &&
            !coversOthers({grid, Axis::Rows}, rows.back(), whole.rows.sectors, block.columns.sectors))
            count = rows.size();
    }
    const auto isSector = [&](int row, int column) {
        return row != totalRow && column != totalColumn && areLabelsAlike(grid, block, row, column) &&
               !addsUpAll(grid, block, row, column);
    };
    while (count < std::min(rows.size(), columns.size()) && isSector(rows[count], columns[count]))
        ++count;
    if (count == 0 && !isFinalDemandNext)
        count = countBalancedPairs(grid, block, rows, columns);
    pairByPosition(block, std::span(rows).first(count), std::span(columns).first(count));
}

/// Lines between the sectors and their total, where the other axis has its total at once.
void findLonersBeforeTotal(const Grid& grid, Block& block)
{
    const std::array totals{grandTotal(grid, block, Axis::Rows), grandTotal(grid, block, Axis::Columns)};
    if (!totals[0] || !totals[1] || areBalanced(grid, block, *totals[0], *totals[1]))
        return;
    for (std::size_t i = 0; i < 2; ++i) {
        const Axis axis = bothAxes[i];
        const int total = totals[i].value_or(0);
        std::vector<int> between = linesFromTo(block[axis].last() + 1, total - 1);
        std::erase_if(between, [&](int line) {
            return labelOf(grid, block, axis, line).isEmpty() || contains(block[axis].totals, line) ||
                   takeCensus({grid, axis}, line, block[across(axis)].sectors).isLabels();
        });
        const bool isFollowed =
            std::ranges::any_of(linesAfter(grid, block, axis), [&](int line) { return line > total; });
        if (isFollowed && std::ssize(between) <= block.size() / 5 + 1)
            std::ranges::copy(between, std::back_inserter(block[axis].unmatched));
        if (!contains(block[axis].totals, total))
            block[axis].totals.push_back(total);
    }
}

/// A file that ends with a sector's row, while its header goes on, has final demand or has lost rows.
QString cutShortFault(const Grid& grid, const Block& block)
{
    const std::vector<int> columns = linesAfter(grid, block, Axis::Columns);
    if (columns.empty() || !block.rows.totals.empty() || !linesAfter(grid, block, Axis::Rows).empty())
        return {};

    const Lines lines{grid, Axis::Columns};
    const int next = columns.front();
    const QString label = labelOf(grid, block, Axis::Columns, next);
    const auto isSibling = [&](int column) {
        return areSiblingCodes(label, labelOf(grid, block, Axis::Columns, column));
    };
    const auto isLarger = [&](int column) {
        return sumAlong(lines, column, block.rows.sectors) >= sumAlong(lines, next, block.rows.sectors);
    };
    const bool hasSiblings = std::ranges::any_of(block.columns.sectors, isSibling);
    const bool isNamedDemand = std::ranges::any_of(
        linesFromTo(0, block.rows.first() - 1), [&](int row) { return soundsLikeFinalDemand(grid.text(row, next)); });
    const bool isLargest = block.size() >= 8 && std::ranges::none_of(block.columns.sectors, isLarger);
    const bool isNextTable = label == labelOf(grid, block, Axis::Columns, block.columns.first());
    if (label.isEmpty() || isNamedDemand || isNextTable || grandTotal(grid, block, Axis::Columns) == next ||
        (!hasSiblings && isLargest))
        return {};
    return Text::tr("The file seems cut short: its numbers end in row %1, and column %2 (%3) has no row. If that "
                    "column is final demand, give the range %4.")
        .arg(QString::number(block.rows.last() + 1), columnName(next), Text::quoted(label), block.range().toString());
}

/// A total under a sector's label means that the header is out of step with the numbers.
QString shiftedHeaderFault(const Grid& grid, const Block& block)
{
    constexpr int fewestParts = 5;
    const int before = block.columns.first() - 1;
    if (before <= block.rows.labels || !takeCensus({grid, Axis::Columns}, before, block.rows.sectors).isData())
        return {};
    const std::vector<Sum> sums =
        findSums({grid, Axis::Columns}, linesFromTo(before, block.columns.last()), block.rows.sectors);
    if (sums.empty() || sums.back().line != block.columns.last() || sums.back().firstPart != before ||
        sums.back().parts < fewestParts)
        return {};
    return Text::tr("Column %1 adds up those before it, yet row %2 labels it as a sector. The labels seem out of step "
                    "with the numbers: give the range of the flows.")
        .arg(columnName(block.columns.last()))
        .arg(block.columns.labels + 1);
}

bool hasNumbers(const Grid& grid, const Block& block)
{
    return std::ranges::any_of(block.rows.sectors, [&](int row) {
        return takeCensus({grid, Axis::Rows}, row, block.columns.sectors).numbers > 0;
    });
}

/// Lists the unmatched, and says whether enough of the range is matched for it to be one table.
bool takeLoners(const Grid& grid, Block& block, const CellRange& range)
{
    block.rows.unmatched = unmatched(grid, block, Axis::Rows, range.top, range.bottom);
    block.columns.unmatched = unmatched(grid, block, Axis::Columns, range.left, range.right);
    return std::ranges::all_of(bothAxes, [&](Axis axis) {
        return 2 * std::ssize(block[axis].unmatched) <= block.size() || isInterleaved(block[axis]);
    });
}

} // namespace

std::optional<Block> completeMatch(const Grid& grid, Block block)
{
    removeHeadings(grid, block);
    if (block.size() < 2 || !hasNumbers(grid, block))
        return std::nullopt;
    alignRepeatedLabels(grid, block);
    while (removeStrayTail(grid, block, Axis::Columns) || removeStrayTail(grid, block, Axis::Rows)) {
    }
    const int matched = block.size();
    fillGaps(grid, block, block.range());
    extendStart(grid, block);
    extendNumbering(grid, block);
    removeCodeLines(grid, block);
    removeParts(grid, block);
    removeSumOfRegions(grid, block);
    removeTotals(grid, block);
    if (block.size() < 2)
        return std::nullopt;
    if (!removeValueAdded(grid, block, false) && !removeFinalDemand(grid, block))
        extendEnd(grid, block);
    std::erase_if(block.pairedByPosition, [&](int row) { return !contains(block.rows.sectors, row); });

    // A few labels that match in the midst of many that do not are chance.
    const auto columnsBefore =
        dataLinesFrom({grid, Axis::Columns}, block.columns.first() - 1, -1, block.rows.sectors, grid.columnCount());
    const bool isAdrift =
        block.columns.first() - block.rows.labels > 4 + matched / 2 && std::ssize(columnsBefore) % block.size() > 4;
    if (!takeLoners(grid, block, block.range()) || isAdrift)
        return std::nullopt;
    block.fault = shiftedHeaderFault(grid, block);
    if (block.fault.isEmpty())
        block.fault = cutShortFault(grid, block);
    findLonersBeforeTotal(grid, block);
    return block;
}

std::optional<Block> completeMatchWithin(const Grid& grid, Block block, const CellRange& range)
{
    alignRepeatedLabels(grid, block);
    fillGaps(grid, block, range);
    if (!takeLoners(grid, block, range))
        return std::nullopt;
    return block;
}

} // namespace triangulum

#include "app/import/layout/pairing.h"

#include "app/import/layout/label_text.h"
#include "app/import/layout/sector_labels.h"
#include "app/import/layout/sums.h"

#include <algorithm>
#include <array>
#include <map>

namespace triangulum {
namespace {

/// A heading such as "Code" may stand on both axes too.
void removeHeadings(const Grid& grid, Block& block)
{
    const Block matched = block;
    const auto isHeading = [&](Axis axis, int line) {
        const std::span positions = std::span(matched[across(axis)].sectors).first(std::min(matched.size(), 50));
        const Census census = takeCensus({grid, axis}, line, positions);
        return (census.texts >= 2 && census.isLabels()) || repeatsLabels(grid, matched, axis, line);
    };
    block.removeIf([&](int row, int column) { return isHeading(Axis::Rows, row) || isHeading(Axis::Columns, column); });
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
        for (const int line : otherLines(grid, block, axis, first, last))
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

/// The first sectors may have odd labels too. Nothing but sectors and totals stands before the matched ones.
void extendStart(const Grid& grid, Block& block)
{
    const auto before = [&](Axis axis) {
        const Lines lines{grid, axis};
        std::vector<int> found =
            dataLinesFrom(lines, block[axis].first() - 1, -1, block[across(axis)].sectors, block.size() + 50);
        std::erase_if(found, [&](int line) {
            return line <= block[across(axis)].labels || lines.kind(line, block[axis].labels) != CellKind::Text;
        });
        return found;
    };
    const std::vector<int> rows = before(Axis::Rows);
    const std::vector<int> columns = before(Axis::Columns);
    if (rows.empty() || rows.size() > columns.size())
        return;

    // Columns of numbers may stand among the labels; further up may be another table.
    const std::vector<int> above = linesFromTo(block.columns.labels + 1, rows.back() - 1);
    if (takeCensus({grid, Axis::Columns}, block.columns.first(), above).nonZeros <= 1 &&
        (rows.size() == columns.size() || rows.size() > 1 ||
         areAlike(labelOf(grid, block, Axis::Rows, rows[0]), labelOf(grid, block, Axis::Columns, columns[0]))))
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
        numberOf(row) + 1 == numberOf(row + 1) && holdsData(grid, block, Axis::Rows, row) &&
        holdsData(grid, block, Axis::Columns, column) &&
        std::ranges::adjacent_find(block.rows.sectors, breaksCount) != block.rows.sectors.end())
        pairByPosition(block, std::array{row}, std::array{column});
}

/// A first row of rising numbers that the first column repeats holds the sectors' codes.
void removeCodeLines(const Grid& grid, Block& block)
{
    Block rest = block;
    const int row = block.rows.sectors.front();
    const int column = block.columns.sectors.front();
    rest.removeIf([&](int other, int) { return other == row; });
    const auto notRising = [&](int a, int b) { return grid.value(row, a) >= grid.value(row, b); };
    if (rest.size() > 4 && areBalanced(grid, rest, row, column) && grid.kind(row, column) != CellKind::Number &&
        std::ranges::adjacent_find(rest.columns.sectors, notRising) == rest.columns.sectors.end())
        block = std::move(rest);
}

/// The lines of one axis, in runs that end where the other axis's labels stand again. Each has the line of those.
std::vector<BlockAxis> runsBetweenLabels(const Grid& grid, const Block& match, Axis axis)
{
    const Lines lines{grid, axis};
    const BlockAxis& other = match[across(axis)];
    const std::vector<int> probes(other.sectors.begin(), other.sectors.begin() + 2);
    std::vector<int> sectors = match[axis].sectors;
    std::ranges::sort(sectors);

    std::vector<BlockAxis> runs{{.labels = other.labels}};
    for (std::size_t i = 0; i < sectors.size(); ++i) {
        for (int line = sectors[i] - 1; i > 0 && line > sectors[i - 1]; --line) {
            if (std::ranges::all_of(probes,
                                    [&](int at) { return lines.text(line, at) == lines.text(other.labels, at); })) {
                runs.push_back({.labels = line});
                break;
            }
        }
        runs.back().sectors.push_back(sectors[i]);
    }
    return runs;
}

} // namespace

std::optional<Block> pairLines(const Grid& grid, Block match)
{
    removeHeadings(grid, match);
    const auto hasNumbers = [&](int row) {
        return takeCensus({grid, Axis::Rows}, row, match.columns.sectors).numbers > 0;
    };
    if (match.size() < 2 || std::ranges::none_of(match.rows.sectors, hasNumbers))
        return std::nullopt;

    alignRepeatedLabels(grid, match);
    fillGaps(grid, match, match.range());
    extendStart(grid, match);
    extendNumbering(grid, match);
    removeCodeLines(grid, match);
    listUnmatched(grid, match, match.range());
    return match;
}

Block pairLinesWithin(const Grid& grid, Block match, const CellRange& range)
{
    alignRepeatedLabels(grid, match);
    fillGaps(grid, match, range);
    listUnmatched(grid, match, range);
    return match;
}

void pairByPosition(Block& block, std::span<const int> rows, std::span<const int> columns)
{
    for (std::size_t i = 0; i < rows.size(); ++i) {
        block.add(rows[i], columns[i]);
        block.pairedByPosition.push_back(rows[i]);
    }
    block.sortByRow();
}

void listUnmatched(const Grid& grid, Block& block, const CellRange& range)
{
    block.rows.unmatched = otherLines(grid, block, Axis::Rows, range.top, range.bottom);
    block.columns.unmatched = otherLines(grid, block, Axis::Columns, range.left, range.right);
}

bool isInterleaved(const BlockAxis& lines)
{
    constexpr std::size_t fewestSectors = 5;
    constexpr int longestStride = 3;
    const std::vector<int>& sectors = lines.sectors;
    const auto isOffStride = [&](int line, int next) { return next - line != sectors[1] - sectors[0]; };
    return sectors.size() >= fewestSectors && sectors[1] - sectors[0] > 1 && sectors[1] - sectors[0] <= longestStride &&
           std::ranges::adjacent_find(sectors, isOffStride) == sectors.end();
}

bool isMostlyMatched(const Block& block)
{
    return std::ranges::all_of(bothAxes, [&](Axis axis) {
        const auto isAmongSectors = [last = block[axis].last()](int line) { return line < last; };
        return 2 * std::ranges::count_if(block[axis].unmatched, isAmongSectors) <= block.size() ||
               isInterleaved(block[axis]);
    });
}

std::vector<Block> separateTables(const Grid& grid, const Block& match)
{
    const std::vector<BlockAxis> down = runsBetweenLabels(grid, match, Axis::Rows);
    const std::vector<BlockAxis> along = runsBetweenLabels(grid, match, Axis::Columns);
    const auto labelsIn = [&](Axis axis, const BlockAxis& run) {
        QStringList labels;
        for (const int line : run.sectors)
            labels << foldLabel(labelOf(grid, match, axis, line));
        return labels;
    };
    // The pages of a print have the labels again too, but other sectors on each.
    if (down.size() < 2 || along.size() != down.size() ||
        labelsIn(Axis::Rows, down[0]).value(0) != labelsIn(Axis::Rows, down[1]).value(0))
        return {match};

    std::vector<Block> tables;
    for (const BlockAxis& rows : down) {
        for (const BlockAxis& columns : along) {
            Block table{.rows = {.labels = columns.labels}, .columns = {.labels = rows.labels}};
            const QStringList sides = labelsIn(Axis::Rows, rows);
            const QStringList tops = labelsIn(Axis::Columns, columns);
            for (qsizetype i = 0; i < sides.size(); ++i)
                if (tops.contains(sides[i]) && sides.indexOf(sides[i]) == i)
                    table.add(rows.sectors[i], columns.sectors[tops.indexOf(sides[i])]);
            tables.push_back(std::move(table));
        }
    }
    return tables;
}

} // namespace triangulum

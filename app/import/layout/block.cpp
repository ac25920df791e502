#include "app/import/layout/block.h"

#include <numeric>

namespace triangulum {

int BlockAxis::first() const
{
    return std::ranges::min(sectors);
}

int BlockAxis::last() const
{
    return std::ranges::max(sectors);
}

CellRange Block::range() const
{
    const auto isSplit = [](const BlockAxis& axis) {
        return !axis.unmatched.empty() && std::ranges::min(axis.unmatched) < axis.last();
    };
    const auto extent = [&](const BlockAxis& axis) {
        std::vector<int> lines = isSplit(rows) || isSplit(columns) ? axis.unmatched : std::vector<int>();
        lines.insert(lines.end(), {axis.first(), axis.last()});
        return std::ranges::minmax(lines);
    };
    return {extent(rows).min, extent(columns).min, extent(rows).max, extent(columns).max};
}

void Block::add(int row, int column)
{
    rows.sectors.push_back(row);
    columns.sectors.push_back(column);
}

void Block::sortByRow()
{
    std::vector<std::pair<int, int>> pairs;
    pairs.reserve(size());
    for (int i = 0; i < size(); ++i)
        pairs.emplace_back(rows.sectors[i], columns.sectors[i]);
    std::ranges::sort(pairs);
    for (int i = 0; i < size(); ++i)
        std::tie(rows.sectors[i], columns.sectors[i]) = pairs[i];
}

Census takeCensus(Lines lines, int line, std::span<const int> positions)
{
    Census census;
    for (const int at : positions) {
        switch (lines.kind(line, at)) {
        case CellKind::Number:
        case CellKind::Uncomputed:
            ++census.numbers;
            census.nonZeros += lines.value(line, at) != 0 ? 1 : 0;
            break;
        case CellKind::Nil:
            ++census.nils;
            break;
        case CellKind::Text:
            ++census.texts;
            break;
        case CellKind::Empty:
            ++census.empties;
            break;
        }
    }
    return census;
}

std::vector<int> dataLinesFrom(Lines lines, int start, int step, std::span<const int> positions, int most)
{
    constexpr int widestSpacer = 4;
    std::vector<int> found;
    int spacers = 0;
    for (int line = start; line >= 0 && line < lines.count() && std::ssize(found) < most && spacers <= widestSpacer;
         line += step) {
        const Census census = takeCensus(lines, line, positions);
        // Wide sheets repeat their row labels between the blocks; a row of labels starts another table.
        if (census.isLabels() && (lines.axis == Axis::Rows || step < 0))
            break;
        spacers = census.isData() ? 0 : spacers + 1;
        if (census.isData())
            found.push_back(line);
    }
    return found;
}

QStringList labelsOf(const Grid& grid, const Block& block, Axis axis, int line)
{
    constexpr int reach = 12;
    const Lines lines{grid, axis};
    const int start = block[across(axis)].first();
    const int anchor = block[axis].labels < 0 ? start : std::min(block[axis].labels, start);
    QStringList labels;
    for (int at = std::max(0, anchor - reach); at < std::min(start, anchor + reach); ++at)
        if (lines.kind(line, at) == CellKind::Text)
            labels << lines.text(line, at);
    return labels;
}

std::vector<int> linesFromTo(int first, int last)
{
    std::vector<int> lines(std::max(0, last - first + 1));
    std::iota(lines.begin(), lines.end(), first);
    return lines;
}

} // namespace triangulum

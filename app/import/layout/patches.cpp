#include "app/import/layout/patches.h"

#include <algorithm>
#include <cmath>

namespace triangulum {
namespace {

/// Counts the cells from the first number on, so that labels do not outvote a short row.
Census censusOfRow(const Grid& grid, int row)
{
    int first = 0;
    while (first < grid.width(row) && grid.kind(row, first) != CellKind::Number &&
           grid.kind(row, first) != CellKind::Nil)
        ++first;
    first = first < grid.width(row) ? first : 0;
    // The start of a long row mostly shows already that it is data, and of more than one number.
    constexpr int start = 200;
    if (grid.width(row) > first + start)
        if (const Census census = takeCensus({grid, Axis::Rows}, row, linesFromTo(first, first + start));
            census.numbers > grid.mostTextsInRow(row) + 1)
            return census;
    return takeCensus({grid, Axis::Rows}, row, linesFromTo(first, grid.width(row) - 1));
}

/// True if its last cells, as far as they are not numbers, all hold the same short text.
bool repeatsOneText(const Grid& grid, int row)
{
    QStringList texts;
    for (int column = grid.width(row) - 1; column >= 0 && texts.size() < 3; --column)
        if (grid.kind(row, column) == CellKind::Text)
            texts << grid.text(row, column);
    return texts.size() >= 2 && texts[0].size() <= 4 && texts[0] == texts[1];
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

} // namespace

std::vector<Patch> findPatches(const Grid& grid)
{
    std::vector<Patch> patches;
    std::vector<int> rows;
    int widest = 0;
    const auto close = [&] {
        if (!rows.empty())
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
        // Marks such as [c] may outnumber a row's figures, but a header's words differ from each other.
        const bool isMarked = !rows.empty() && census.isLabels() && repeatsOneText(grid, row) &&
                              grid.width(row) == grid.width(rows.back());
        if (isLastSectorPast || (census.isLabels() && !isMarked && (census.texts > 2 || rows.size() == 1)))
            close();
        if (census.isData() || isMarked ||
            (census.numbers > 0 && census.numbers == census.texts && census.texts == 1)) {
            rows.push_back(row);
            widest = std::max(widest, cells);
        }
    }
    close();
    return patches;
}

bool isPairedByPlace(const Grid& grid, const Block& block)
{
    return block.rows.labels < 0 || isNumbering({grid, Axis::Rows}, block.columns.labels, block.columns.sectors) ||
           isNumbering({grid, Axis::Columns}, block.rows.labels, block.rows.sectors);
}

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

} // namespace triangulum

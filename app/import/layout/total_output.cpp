#include "app/import/layout/total_output.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/layout/block_reader.h"
#include "app/import/layout/label_text.h"
#include "app/import/layout/sums.h"
#include "app/import/layout/totals.h"

namespace triangulum {
namespace {

std::vector<int> linesAboveFlows(const Grid& grid, const Block& block, Axis axis)
{
    const Lines lines{grid, axis};
    const std::vector<int>& positions = block[across(axis)].sectors;
    std::vector<int> candidates = linesAfter(grid, block, axis);
    double flows = 0;
    for (std::size_t i = 0; i < block.rows.sectors.size() && !candidates.empty(); ++i)
        flows += sumAlong({grid, Axis::Rows}, block.rows.sectors[i], block.columns.sectors);
    std::erase_if(candidates, [&](int line) {
        return sumAlong(lines, line, positions) <= 1.05 * flows || takeCensus(lines, line, positions).texts > 0 ||
               !coversOthers(lines, line, block[axis].sectors, positions);
    });
    return candidates;
}

std::optional<Line> firstCalledOutput(const Grid& grid, const Block& block, Axis axis,
                                      const std::vector<int>& candidates)
{
    for (const int line : candidates)
        if (std::ranges::any_of(labelsOf(grid, block, axis, line), soundsLikeOutput))
            return Line{axis, line};
    return std::nullopt;
}

} // namespace

std::optional<Line> findTotalOutput(const Grid& grid, const Block& block)
{
    // The row comes first: the column may be total use, which includes imports.
    const std::vector<int> rows = linesAboveFlows(grid, block, Axis::Rows);
    if (const std::optional<Line> named = firstCalledOutput(grid, block, Axis::Rows, rows))
        return named;
    const std::vector<int> columns = linesAboveFlows(grid, block, Axis::Columns);
    for (const int row : rows)
        if (std::ranges::any_of(columns, [&](int column) { return areBalanced(grid, block, row, column); }))
            return Line{Axis::Rows, row};
    return firstCalledOutput(grid, block, Axis::Columns, columns);
}

std::vector<double> readTotalOutput(const Grid& grid, const Block& block, Line line)
{
    const std::vector<int>& positions = block[across(line.axis)].sectors;
    if (takeCensus({grid, line.axis}, line.index, positions).nonZeros == 0)
        throw UserError(Text::tr("Total output cannot be taken from %1, which has no numbers beside the sectors.")
                            .arg(line.name()));
    std::vector<double> output;
    output.reserve(positions.size());
    for (const int at : positions)
        output.push_back(line.axis == Axis::Rows ? readFlow(grid, line.index, at) : readFlow(grid, at, line.index));
    return output;
}

} // namespace triangulum

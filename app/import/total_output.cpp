#include "app/import/total_output.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/audit/accounts.h"
#include "app/import/block_reader.h"
#include "app/import/layout/label_text.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <numeric>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// A sector's output covers what it buys. With imports, what it sells may be more.
std::vector<int> linesAboveFlows(const Grid& grid, const Block& block, Axis axis)
{
    std::vector<int> lines = linesAfter(grid, block, axis);
    std::ranges::copy_if(block[axis].totals, std::back_inserter(lines),
                         [&](int line) { return line < block[axis].last(); });
    if (lines.empty())
        return {};

    const std::vector<int>& positions = block[across(axis)].sectors;
    const std::vector<double> costs = sumsOf({grid, Axis::Rows}, block.rows.sectors, block.columns.sectors);
    const double flows = std::reduce(costs.begin(), costs.end());
    std::erase_if(lines, [&](int line) {
        const std::vector<double> values = valuesOf({grid, axis}, line, positions);
        const auto isShort = [](double value, double cost) { return value < 0.98 * cost ? 1 : 0; };
        return std::reduce(values.begin(), values.end()) <= 1.05 * flows ||
               takeCensus({grid, axis}, line, positions).texts > 0 ||
               10 * std::transform_reduce(values.begin(), values.end(), costs.begin(), 0, std::plus{}, isShort) >
                   block.size();
    });
    return lines;
}

/// The flows and the rows after them, up to the last that is called value added, if their names show all of it.
std::vector<double> costsAndValueAdded(const Grid& grid, const Block& block)
{
    const auto isValueAdded = [&](int row) { return isCalled(soundsLikeValueAdded, grid, block, Axis::Rows, row); };
    if (std::ranges::none_of(linesAfter(grid, block, Axis::Rows), isValueAdded))
        return {};
    const Margin margin(grid, block, Axis::Rows);
    const auto isInput = [&](int row) { return isCalled(soundsLikePrimaryInput, grid, block, Axis::Rows, row); };
    static const QRegularExpression whole = wordPattern(
        uR"(value.?added|surplus|valor a|exc[eé]dent|valeur a|wertsch|überschuss|付加価値|営業余剰|增加值|부가가치)"_s);
    const auto namesSurplus = [&](int row) { return !labelsOf(grid, block, Axis::Rows, row).filter(whole).isEmpty(); };
    if (!std::ranges::all_of(margin.entries, isInput) || std::ranges::none_of(margin.entries, namesSurplus))
        return {};

    std::vector<double> output = sumsOf({grid, Axis::Rows}, margin.entries, block.columns.sectors);
    std::ranges::transform(output, margin.flows, output.begin(), std::plus{});
    return output;
}

} // namespace

TotalOutput findTotalOutput(const Grid& grid, const Choice& choice)
{
    const Block& block = choice.block;
    const std::array lines{linesAboveFlows(grid, block, Axis::Rows), linesAboveFlows(grid, block, Axis::Columns)};
    const auto firstCalledOutput = [&](Axis axis) -> std::optional<Line> {
        for (const int line : lines[static_cast<std::size_t>(axis)])
            if (std::ranges::any_of(labelsOf(grid, block, axis, line), soundsLikeOutput))
                return Line{axis, line};
        return std::nullopt;
    };
    const auto firstOnBothAxes = [&]() -> std::optional<Line> {
        for (const int row : lines[0])
            if (row == choice.balancedRow ||
                std::ranges::any_of(lines[1], [&](int column) { return areBalanced(grid, block, row, column); }))
                return Line{Axis::Rows, row};
        return std::nullopt;
    };

    std::optional<Line> line = firstCalledOutput(Axis::Rows);
    line = line ? line : firstOnBothAxes();
    line = line ? line : firstCalledOutput(Axis::Columns);
    if (line)
        return readTotalOutput(grid, block, *line);
    return {choice.balancedOutput.empty() ? costsAndValueAdded(grid, block) : choice.balancedOutput};
}

TotalOutput readTotalOutput(const Grid& grid, const Block& block, Line line)
{
    const std::vector<int>& positions = block[across(line.axis)].sectors;
    if (takeCensus({grid, line.axis}, line.index, positions).nonZeros == 0)
        throw UserError(Text::tr("Total output cannot be taken from %1, which has no numbers beside the sectors.")
                            .arg(line.name()));

    TotalOutput output{{}, line};
    output.values.reserve(positions.size());
    for (const int at : positions)
        output.values.push_back(line.axis == Axis::Rows ? readFlow(grid, line.index, at)
                                                        : readFlow(grid, at, line.index));
    return output;
}

} // namespace triangulum

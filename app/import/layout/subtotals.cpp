#include "app/import/layout/subtotals.h"

#include "app/import/layout/label_text.h"
#include "app/import/layout/sums.h"

#include <algorithm>
#include <array>
#include <map>
#include <set>
#include <span>

namespace triangulum {
namespace {

/// Totals after their parts or, where that explains more lines, before them.
std::set<int> sumLines(const Grid& grid, const Block& block, Axis axis)
{
    const Lines lines{grid, axis};
    const std::vector<int>& positions = block[across(axis)].sectors;
    std::vector<int> within = block[axis].sectors;
    std::ranges::copy(block[axis].unmatched, std::back_inserter(within));
    std::ranges::sort(within);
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
    for (std::size_t i = 1; i < within.size() && !sums.empty(); ++i) {
        const auto isSame = [&](int at) { return lines.value(within[i], at) == lines.value(within[i - 1], at); };
        if (std::ranges::all_of(positions, isSame) && takeCensus(lines, within[i], positions).nonZeros > 0)
            found.insert(within[i]);
    }
    return found;
}

std::set<int> partsOfOthers(const Grid& grid, const Block& block)
{
    const auto isPart = [&](int row) {
        return std::ranges::any_of(labelsOf(grid, block, Axis::Rows, row), soundsLikePart);
    };
    if (std::ranges::none_of(block.rows.sectors, isPart))
        return {};

    // Parts that make up their whole are the sectors, and the whole is a subtotal.
    const std::set<int> sums = sumLines(grid, block, Axis::Rows);
    std::set<int> parts;
    int whole = block.rows.sectors.front();
    for (const int row : std::span(block.rows.sectors).subspan(1)) {
        const auto liesWithin = [&](int column) {
            return grid.value(row, column) <= std::max(0.0, grid.value(whole, column));
        };
        if (!isPart(row))
            whole = row;
        else if (!sums.contains(whole) &&
                 10 * std::ranges::count_if(block.columns.sectors, liesWithin) >= std::ptrdiff_t{9} * block.size())
            parts.insert(row);
    }
    return parts;
}

std::set<int> sumOfRegions(const Grid& grid, const Block& block)
{
    std::map<QString, std::vector<int>> namesakes;
    for (int i = 0; i < block.size(); ++i)
        namesakes[labelOf(grid, block, Axis::Rows, block.rows.sectors[i])].push_back(i);
    if (block.rows.labels < 0 ||
        std::ranges::any_of(namesakes, [](const auto& group) { return group.second.size() < 3; }))
        return {};

    for (const bool isLast : {true, false}) {
        std::set<int> rows;
        const auto addsUp = [&](Axis axis) {
            const std::vector<int> positions = sampleOf(block[across(axis)].sectors, 200);
            std::vector<double> stated;
            std::vector<double> sums;
            for (const auto& [name, group] : namesakes) {
                std::vector<int> lines(group.size());
                std::ranges::transform(group, lines.begin(), [&](int i) { return block[axis].sectors[i]; });
                std::swap(lines.front(), isLast ? lines.back() : lines.front());
                rows.insert(block.rows.sectors[isLast ? group.back() : group.front()]);
                std::ranges::copy(valuesOf({grid, axis}, lines.front(), positions), std::back_inserter(stated));
                std::ranges::copy(sumsOf({grid, axis}, std::span(lines).subspan(1), positions),
                                  std::back_inserter(sums));
            }
            return Agreement(stated, sums, 0, 1).holds();
        };
        if (std::ranges::all_of(bothAxes, addsUp))
            return rows;
    }
    return {};
}

} // namespace

Block withoutSubtotals(const Grid& grid, Block block)
{
    block.moveToTotals(partsOfOthers(grid, block));
    block.moveToTotals(sumOfRegions(grid, block));

    const std::array sums{sumLines(grid, block, Axis::Rows), sumLines(grid, block, Axis::Columns)};
    std::set<int> onBothAxes;
    for (int i = 0; i < block.size(); ++i)
        if (sums[0].contains(block.rows.sectors[i]) && sums[1].contains(block.columns.sectors[i]))
            onBothAxes.insert(block.rows.sectors[i]);
    block.moveToTotals(onBothAxes);

    for (const Axis axis : bothAxes) {
        const auto isSum = [&](int line) { return sums[static_cast<std::size_t>(axis)].contains(line); };
        std::ranges::copy_if(block[axis].unmatched, std::back_inserter(block[axis].totals), isSum);
        std::erase_if(block[axis].unmatched, isSum);
    }
    return block;
}

} // namespace triangulum

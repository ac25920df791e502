#include "app/import/layout/rectangle_block.h"

#include "app/import/layout/label_text.h"
#include "app/import/layout/sector_labels.h"
#include "app/import/layout/sums.h"

#include <QRegularExpression>

#include <algorithm>
#include <span>
#include <utility>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

bool soundsLikeSubtotal(const QString& label)
{
    static const QRegularExpression subtotal = wordPattern(uR"(sub-?total|sous-total|zwischensumme|小[计計])"_s);
    return subtotal.match(label).hasMatch();
}

/// The parts of the first sum of at least three lines, or of the next that takes it in if it is a subtotal.
std::vector<int> firstClosedRun(const Grid& grid, const Block& whole, Axis axis, std::span<const int> positions,
                                int& end)
{
    const std::vector<int>& lines = whole[axis].sectors;
    const std::vector<Sum> sums = findSums({grid, axis}, lines, positions);
    const auto isSum = [&](int line) { return std::ranges::count(sums, line, &Sum::line) > 0; };
    // Columns of valuation before the industries have a sum of their own, which is short.
    const auto longest = std::ranges::max_element(sums, {}, &Sum::parts);
    auto total =
        std::ranges::find_if(sums, [&](const Sum& sum) { return sum.parts >= 3 && 3 * sum.parts >= longest->parts; });
    if (total == sums.end())
        return {};
    const bool isSubtotal = isCalled(soundsLikeSubtotal, grid, whole, axis, total->line);
    const auto takesItIn = [&](const Sum& later) { return later.firstPart <= total->firstPart; };
    if (const auto later = std::find_if(total + 1, sums.end(), takesItIn); isSubtotal && later != sums.end())
        total = later;

    end = total->line;
    std::vector<int> parts;
    for (const int line : lines)
        if (line >= total->firstPart && line < total->line && !isSum(line))
            parts.push_back(line);
    // Numbering and years are too small to disturb the sum.
    while (parts.size() > 3 && isNumbering({grid, axis}, parts.front(), positions))
        parts.erase(parts.begin());
    return parts;
}

/// A few last rows are adjustments if a gap sets them off, or they lack a label that all the others have.
void dropAdjustments(const Grid& grid, Block& block)
{
    std::vector<int>& rows = block.rows.sectors;
    const std::vector<int> places = labelPositions(grid, block, Axis::Rows);
    const std::size_t body = rows.size() - rows.size() / 10;
    for (std::size_t i = body; i < rows.size(); ++i) {
        const auto lacksLabel = [&](int at) {
            const auto hasIt = [&](int row) { return grid.kind(row, at) != CellKind::Empty; };
            return !hasIt(rows[i]) && std::all_of(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(i), hasIt);
        };
        const bool isFirstGap = rows[i] > rows[i - 1] + 1 && rows[i - 1] - rows[0] == static_cast<int>(i) - 1;
        if (isFirstGap || std::ranges::any_of(places, lacksLabel)) {
            rows.resize(i);
            return;
        }
    }
}

/// Takes the total that leads the lines, if one does, and ends them where its parts do.
bool endByLeadingTotal(const Grid& grid, Block& block, Axis axis)
{
    std::vector<int>& lines = block[axis].sectors;
    const std::vector<int>& others = block[across(axis)].sectors;
    const std::vector<int> backwards(lines.rbegin(), lines.rend());
    // The columns are ended first, while value added still stands among the rows.
    const std::size_t probes = axis == Axis::Columns ? others.size() / 2 : others.size();
    const std::vector<Sum> sums =
        findSums({grid, axis}, backwards, std::span(others).first(std::min<std::size_t>(probes, 60)));
    // Total use may stand before total intermediate use, and takes that in.
    const auto total =
        std::ranges::find_if(sums, [&](const Sum& sum) { return sum.parts >= 3 && sum.line <= lines[3]; });
    if (total == sums.end())
        return false;
    std::erase_if(lines, [&](int line) {
        return line <= total->line || line > total->firstPart || std::ranges::count(sums, line, &Sum::line) > 0;
    });
    block[axis].totals = {total->line};
    return true;
}

/// Ends the lines at the first from which on most sound like no sector.
void endByWords(const Grid& grid, Block& block, Axis axis)
{
    std::vector<int>& lines = block[axis].sectors;
    std::vector<bool> isOther;
    isOther.reserve(lines.size());
    for (const int line : lines)
        isOther.push_back(isCalled(soundsLikeNoSector, grid, block, axis, line));
    for (auto first = isOther.begin() + 3; first != isOther.end(); ++first) {
        if (*first && 5 * std::count(first, isOther.end(), true) >= 3 * (isOther.end() - first)) {
            lines.resize(first - isOther.begin());
            return;
        }
    }
}

} // namespace

std::optional<Block> openRectangle(const Grid& grid, const Patch& patch)
{
    constexpr std::size_t fewestLines = 4;
    Block block{{patch.rows}, {patch.columns}};
    for (const Axis axis : bothAxes) {
        std::vector<int>& lines = block[axis].sectors;
        const std::vector<int>& others = block[across(axis)].sectors;
        while (lines.size() >= fewestLines && others.size() >= fewestLines &&
               isNumbering({grid, axis}, lines.front(), std::span(others).subspan(1, others.size() / 2)))
            lines.erase(lines.begin());
        if (lines.size() < fewestLines)
            return std::nullopt;
    }
    for (const Axis axis : {Axis::Columns, Axis::Rows})
        if (!endByLeadingTotal(grid, block, axis))
            endByWords(grid, block, axis);
    // Tables of effects have products in the rows too, but final demand from the first column on.
    const auto isOther = [&](int column) {
        const QStringList labels = labelsOf(grid, block, Axis::Columns, column);
        return !labels.isEmpty() && (soundsLikeNoSector(labels.back()) ||
                                     (labels.size() > 1 && soundsLikeNoSector(labels[labels.size() - 2])));
    };
    if (block.columns.sectors.empty() || block.rows.sectors.empty() ||
        2 * std::ranges::count_if(block.columns.sectors, isOther) > std::ssize(block.columns.sectors))
        return std::nullopt;
    return block;
}

std::vector<Block> closedRectangles(const Grid& grid, const Patch& patch)
{
    std::vector<Block> blocks;
    for (Block rest{{patch.rows}, {patch.columns}}; rest.rows.sectors.size() > 3;) {
        std::vector<int>& rows = rest.rows.sectors;
        // The first rows may be numbering, and the last value added.
        const std::size_t skipped = std::min<std::size_t>(2, rows.size() / 4);
        const std::span<const int> probes =
            std::span(rows).subspan(skipped, std::min<std::size_t>(rows.size() / 2, 60));
        int end = 0;
        Block block;
        block.columns.sectors = firstClosedRun(grid, rest, Axis::Columns, probes, end);
        if (!block.columns.sectors.empty())
            block.rows.sectors = firstClosedRun(grid, rest, Axis::Rows, block.columns.sectors, end);
        if (block.rows.sectors.size() < 3 || std::ranges::find(rows, block.rows.first()) - rows.begin() > 30)
            break;

        // Rows of checks and of numbering may stand above the first product.
        const auto isHeading = [&](int row) {
            return isNumbering({grid, Axis::Rows}, row, block.columns.sectors) ||
                   takeCensus({grid, Axis::Rows}, row, block.columns.sectors).isLabels();
        };
        std::vector<int>& products = block.rows.sectors;
        if (const auto heading = std::find_if(products.begin(), products.begin() + 2, isHeading);
            heading != products.begin() + 2)
            products.erase(products.begin(), heading + 1);
        // A subtotal of a few industries may have had nothing in the rows that were probed.
        int totalColumn = 0;
        if (std::vector<int> columns = firstClosedRun(grid, rest, Axis::Columns, products, totalColumn);
            !columns.empty())
            block.columns.sectors = std::move(columns);
        dropAdjustments(grid, block);
        // Totals may also close a whole input-output table, with its final demand.
        const std::span<const int> last =
            std::span(block.columns.sectors).last(std::min<std::size_t>(6, block.columns.sectors.size()));
        const auto isDemand = [&](int column) {
            return isCalled(soundsLikeFinalDemand, grid, block, Axis::Columns, column);
        };
        if (2 * std::ranges::count_if(last, isDemand) <= std::ssize(last))
            blocks.push_back(std::move(block));
        std::erase_if(rows, [&](int row) { return row <= end; });
    }
    return blocks;
}

Block rectangleAround(const Grid& grid, Block square)
{
    for (const Axis axis : bothAxes) {
        BlockAxis& lines = square[axis];
        std::ranges::copy(std::exchange(lines.unmatched, {}), std::back_inserter(lines.sectors));
        std::ranges::sort(lines.sectors);
    }
    dropAdjustments(grid, square);
    return square;
}

} // namespace triangulum

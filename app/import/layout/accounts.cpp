#include "app/import/layout/accounts.h"

#include "app/import/layout/label_text.h"
#include "app/import/layout/sums.h"
#include "app/import/layout/totals.h"

#include <cmath>

namespace triangulum {
namespace {

constexpr int fewestSectors = 4;
constexpr int longestTail = 25;

struct Entries {
    std::vector<int> lines; ///< Those that make up the last grand total or, without one, all that are no sums.
    std::optional<int> total;
};

Entries entriesOf(const Grid& grid, const Block& block, Axis axis)
{
    Entries entries{block[axis].sectors};
    std::vector<int>& lines = entries.lines;
    std::ranges::sort(lines);
    std::ranges::copy(linesAfter(grid, block, axis), std::back_inserter(lines));
    const std::vector<Sum> sums = findSums({grid, axis}, lines, block[across(axis)].sectors);
    for (const Sum& sum : sums)
        if (sum.firstPart == lines.front())
            entries.total = sum.line;
    std::erase_if(lines, [&](int line) {
        return (entries.total && line > entries.total) || std::ranges::count(sums, line, &Sum::line) > 0;
    });
    return entries;
}

/// The row that agrees with the column of total use, for the first sectors.
std::optional<int> rowOfOutput(const Grid& grid, const Block& block, int totalUse)
{
    Block first = block;
    for (const Axis axis : bothAxes)
        first[axis].sectors.resize(fewestSectors);
    for (const int row : linesAfter(grid, block, Axis::Rows))
        if (areBalanced(grid, first, row, totalUse))
            return row;
    return std::nullopt;
}

class Accounts
{
public:
    Accounts(const Grid& grid, const Block& block)
        : m_grid(grid), m_rows(entriesOf(grid, block, Axis::Rows)), m_columns(entriesOf(grid, block, Axis::Columns))
    {
        // A stated output is surer than the sum of the costs, among which value added may stand twice.
        const std::optional<int> output = m_columns.total ? rowOfOutput(grid, block, *m_columns.total) : std::nullopt;
        m_costs = output ? std::vector{*output} : m_rows.lines;
        double sales = 0;
        for (const int row : block.rows.sectors)
            sales += std::abs(sumAlong({grid, Axis::Rows}, row, m_columns.lines));
        m_negligible = 0.002 * sales / block.size();
    }

    /// As a share of the larger side. Rounding in a tiny sector counts for little.
    double imbalance(int row, int column) const
    {
        const double sales = sumAlong({m_grid, Axis::Rows}, row, m_columns.lines);
        const double costs = sumAlong({m_grid, Axis::Columns}, column, m_costs);
        const double difference = std::abs(sales - costs);
        return difference <= m_negligible ? 0 : difference / std::max(std::abs(sales), std::abs(costs));
    }

    bool balances(int row, int column) const { return imbalance(row, column) <= 0.01; }

    int countBalancedFromStart(const Block& block) const
    {
        int count = 0;
        while (count < block.size() && balances(block.rows.sectors[count], block.columns.sectors[count]))
            ++count;
        return count;
    }

    /// A lone row of value added always balances a lone column of final demand.
    bool isFollowedByEntries(int row, int column) const
    {
        const auto isFollowed = [](const Entries& entries, int line) {
            return contains(entries.lines, line) && line < entries.lines.back();
        };
        return isFollowed(m_rows, row) && isFollowed(m_columns, column);
    }

    /// Wages may equal consumption too, but a column of final demand has little in the rows of value added.
    bool hasValueAdded(int row, int column) const
    {
        const auto later = std::ranges::upper_bound(m_rows.lines, row);
        const Census census = takeCensus({m_grid, Axis::Columns}, column, std::span(later, m_rows.lines.end()));
        return 2 * census.nonZeros > m_rows.lines.end() - later;
    }

private:
    const Grid& m_grid;
    Entries m_rows;
    Entries m_columns;
    std::vector<int> m_costs; ///< The rows that add up to a sector's costs.
    double m_negligible = 0;
};

/// By a label of its own, and not one that the first sector has too, such as "Intermediate consumption".
bool isCalledFinalDemand(const Grid& grid, const Block& block, Axis axis, int line)
{
    const QStringList shared = labelsOf(grid, block, axis, block[axis].sectors.front());
    return std::ranges::any_of(labelsOf(grid, block, axis, line), [&](const QString& label) {
        return !shared.contains(label) && soundsLikeFinalDemand(label);
    });
}

/// Wages are paid by nearly every sector and by no final demand. Returns how many columns such a row fills, or 0.
int reachOfValueAdded(const Grid& grid, const Block& block, int tailStart)
{
    const std::span<const int> columns = block.columns.sectors;
    int reach = 0;
    for (int i = tailStart; i < block.size(); ++i) {
        const int row = block.rows.sectors[i];
        int end = block.size();
        while (end > 0 && grid.value(row, columns[end - 1]) == 0)
            --end;
        if (end >= tailStart && end <= std::min(i, block.size() - 2) &&
            10 * takeCensus({grid, Axis::Rows}, row, columns.first(end)).nonZeros >= 8 * end)
            reach = std::max(reach, end);
    }
    // The last rows of a triangular table look the same, but most sectors sell to final demand.
    const auto sellsBeyond = [&](int row) {
        return takeCensus({grid, Axis::Rows}, row, columns.subspan(reach)).nonZeros > 0;
    };
    return 2 * std::ranges::count_if(std::span(block.rows.sectors).first(reach), sellsBeyond) > reach ? reach : 0;
}

std::optional<int> countSectors(const Grid& grid, const Block& block)
{
    const int tailStart = std::max({fewestSectors, block.size() - longestTail, block.size() / 3});
    const int reach = reachOfValueAdded(grid, block, tailStart);
    const auto headsFinalDemand = [&](int i) {
        return isCalledFinalDemand(grid, block, Axis::Columns, block.columns.sectors[i]) &&
               !isCalledFinalDemand(grid, block, Axis::Rows, block.rows.sectors[i]);
    };
    const std::vector<int> tail = linesFromTo(tailStart, block.size() - 1);
    if (reach == 0 && std::ranges::none_of(tail, headsFinalDemand))
        return std::nullopt;

    const Accounts accounts(grid, block);
    const int balanced = accounts.countBalancedFromStart(block);
    if (balanced == block.size())
        return std::nullopt;
    const std::vector<int> rest = linesFromTo(balanced, block.size() - 1);
    const auto isFarOut = [&](int i) {
        return accounts.imbalance(block.rows.sectors[i], block.columns.sectors[i]) > 0.05;
    };
    if (balanced >= tailStart && 3 * std::ranges::count_if(rest, isFarOut) >= 2 * std::ssize(rest) &&
        ((reach > 0 && reach <= balanced) || headsFinalDemand(balanced)))
        return balanced;

    // Products and industries do not balance, so there the headings must tell. The rows below cannot, as
    // they are empty under a sector that pays no wages.
    for (int i = reach; reach > 0 && i < std::min(reach + 3, block.size()); ++i)
        if (headsFinalDemand(i))
            return i;
    return std::nullopt;
}

} // namespace

bool removeFinalDemand(const Grid& grid, Block& block)
{
    const std::optional<int> sectors = countSectors(grid, block);
    if (!sectors)
        return false;
    for (const Axis axis : bothAxes)
        block[axis].sectors.resize(*sectors);
    return true;
}

std::size_t countBalancedPairs(const Grid& grid, const Block& block, std::span<const int> rows,
                               std::span<const int> columns)
{
    if (block.size() < fewestSectors)
        return 0;
    const Accounts accounts(grid, block);
    if (accounts.countBalancedFromStart(block) < block.size())
        return 0;
    const auto isSector = [&](int row, int column) {
        return accounts.imbalance(row, column) == 0 && accounts.isFollowedByEntries(row, column) &&
               accounts.hasValueAdded(row, column) && !isCalledFinalDemand(grid, block, Axis::Columns, column);
    };
    std::size_t count = 0;
    while (count < std::min(rows.size(), columns.size()) && isSector(rows[count], columns[count]))
        ++count;
    return count;
}

} // namespace triangulum

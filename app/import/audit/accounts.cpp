#include "app/import/audit/accounts.h"

#include <array>
#include <cmath>
#include <numeric>
#include <span>

namespace triangulum {
namespace {

std::vector<int> ownLines(const BlockAxis& lines)
{
    std::vector<int> own = lines.sectors;
    std::ranges::copy(lines.unmatched, std::back_inserter(own));
    std::ranges::sort(own);
    return own;
}

std::vector<double> sideAt(const Balance::Side& side, const Grid& grid, const Block& block, Axis axis,
                           std::span<const int> positions)
{
    if (side.stated)
        return valuesOf({grid, axis}, *side.stated, positions);
    std::vector<int> parts = ownLines(block[axis]);
    std::ranges::copy(side.entries, std::back_inserter(parts));
    return sumsOf({grid, axis}, parts, positions);
}

struct Candidate {
    int count = 0; ///< Of the entries that are added.
    std::optional<int> stated;
    std::vector<double> values;
};

/// Each way in which the file may give one side of the balance, at the sectors that are probed. The nearest first.
std::vector<Candidate> candidatesFor(const Accounts& accounts, Axis axis, const std::vector<int>& probes)
{
    const Margin& margin = accounts[axis];
    std::vector<int> positions;
    Candidate running;
    for (const int i : probes) {
        positions.push_back(accounts.block[across(axis)].sectors[i]);
        running.values.push_back(margin.flows[i]);
    }

    const double flows = std::reduce(running.values.begin(), running.values.end());
    std::vector candidates{running};
    for (const int line : margin.after) {
        const std::vector<double> values = valuesOf({accounts.grid, axis}, line, positions);
        if (std::reduce(values.begin(), values.end()) > 1.02 * flows)
            candidates.push_back({0, line, values});
        if (contains(margin.entries, line)) {
            ++running.count;
            std::ranges::transform(running.values, values, running.values.begin(), std::plus{});
            if (std::ranges::any_of(values, [](double value) { return value != 0; }))
                candidates.push_back(running);
        }
    }
    return candidates;
}

bool mostlyAgree(const std::vector<double>& costs, const std::vector<double>& sales)
{
    std::size_t misses = 0;
    for (std::size_t i = 0; i < costs.size() && 4 * misses <= costs.size(); ++i)
        misses += std::abs(costs[i] - sales[i]) < allowance(1 + 0.005 * costs[i], std::abs(costs[i])) ? 0 : 1;
    return 4 * misses <= costs.size();
}

std::optional<Balance> findBalance(const Accounts& accounts)
{
    // The first sectors, as the last may be none.
    constexpr std::size_t mostProbes = 16;
    const Grid& grid = accounts.grid;
    const Block& block = accounts.block;
    std::vector<int> probes;
    for (int i = 0; i < std::min(block.size(), std::max(3, 2 * block.size() / 3)) && probes.size() < mostProbes; ++i)
        if (accounts.rows.flows[i] > 0)
            probes.push_back(i);
    if (probes.size() < 2)
        return std::nullopt;

    const std::vector<Candidate> allCosts = candidatesFor(accounts, Axis::Rows, probes);
    const std::vector<Candidate> allSales = candidatesFor(accounts, Axis::Columns, probes);
    const bool isSymmetric = areBalanced(grid, block, block.rows.sectors[probes[0]], block.columns.sectors[probes[0]]);
    const double unit = roundingUnit({grid, Axis::Rows}, block.rows.sectors[probes[0]], block.columns.sectors);

    // Of those that fit, the one that most sectors bear out, and then the one that is stated.
    std::optional<Balance> best;
    const auto merit = [](const Balance& each) {
        return std::tuple{-std::ssize(each.agreement.misses), each.costs.stated.has_value(),
                          each.sales.stated.has_value()};
    };
    int triesLeft = 12;
    for (const Candidate& costs : allCosts) {
        for (const Candidate& sales : allSales) {
            if (!mostlyAgree(costs.values, sales.values) || triesLeft-- <= 0)
                continue;
            Balance balance{
                {costs.stated, {accounts.rows.entries.begin(), accounts.rows.entries.begin() + costs.count}},
                {sales.stated, {accounts.columns.entries.begin(), accounts.columns.entries.begin() + sales.count}}};
            balance.output = sideAt(balance.costs, grid, block, Axis::Rows, block.columns.sectors);
            balance.agreement =
                Agreement(balance.output, sideAt(balance.sales, grid, block, Axis::Columns, block.rows.sectors), unit,
                          block.size());
            if (!(isSymmetric && balance.isWithinBlock()) && (!best || merit(balance) > merit(*best)))
                best = std::move(balance);
        }
    }
    return best;
}

} // namespace

Margin::Margin(const Grid& grid, const Block& block, Axis axis) : after(linesAfter(grid, block, axis))
{
    const Lines lines{grid, axis};
    const std::vector<int>& positions = block[across(axis)].sectors;
    const std::vector<int> own = ownLines(block[axis]);
    std::erase_if(after, [&](int line) { return line <= own.back(); });
    flows = sumsOf(lines, own, positions);

    std::vector<int> all = own;
    std::ranges::copy(after, std::back_inserter(all));
    sums = findSums(lines, all, positions);

    std::vector<double> running = flows;
    const auto closes = [&](int line) {
        const Agreement found(valuesOf(lines, line, positions), running, roundingUnit(lines, line, positions),
                              block.size());
        if (found.holds()) {
            total = line;
            agreement = found;
            between = entries;
            isClosed = running == flows;
        }
        return total.has_value();
    };
    // A total may also stand first, or anywhere in a list of records.
    for (const int line : block[axis].totals)
        if (!total && line < own.back())
            closes(line);
    for (const int line : after) {
        if ((!total && closes(line)) || isSum(line) || contains(block[axis].totals, line))
            continue;
        entries.push_back(line);
        std::ranges::transform(running, valuesOf(lines, line, positions), running.begin(), std::plus{});
    }
}

Accounts::Accounts(const Grid& sheet, const Block& flows)
    : grid(sheet), block(flows), rows(sheet, flows, Axis::Rows), columns(sheet, flows, Axis::Columns)
{
    balance = findBalance(*this);
}

Agreement::Match Accounts::balanceOf(int row, int column) const
{
    if (!balance)
        return Agreement::Match::Negligible;
    return balance->agreement.match(sideAt(balance->costs, grid, block, Axis::Rows, std::array{column}).front(),
                                    sideAt(balance->sales, grid, block, Axis::Columns, std::array{row}).front());
}

bool Accounts::hasSubtotals() const
{
    return rows.total && columns.total && !areBalanced(grid, block, *rows.total, *columns.total);
}

} // namespace triangulum

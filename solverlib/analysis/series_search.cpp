#include "solverlib/analysis/series_search.h"

#include "solverlib/analysis/rank_correlation.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace triangulum {
namespace {

std::int64_t firstToLast(const std::vector<Ordering>& orders, const MatchedSectors& sectors)
{
    return discordantPairs(ranksOfSome(orders.front(), sectors.front()), ranksOfSome(orders.back(), sectors.back()));
}

/// Adds a vote for each pair that `precedes`, which takes places in the list of sectors.
template <typename Precedes>
void addVotes(Matrix& votes, std::span<const int> sectors, double weight, Precedes precedes)
{
    for (std::size_t i = 0; i < sectors.size(); ++i)
        for (std::size_t j = 0; j < sectors.size(); ++j)
            if (precedes(i, j))
                votes(sectors[i], sectors[j]) += weight;
}

} // namespace

SeriesSearch::SeriesSearch(std::span<const SeriesTable> tables, MatchedSectors raised, MatchedSectors guarded,
                           Orders start, const Budget& budget)
    : m_tables(tables),
      m_raised(std::move(raised)),
      m_guarded(std::move(guarded)),
      m_budget(budget),
      m_best(std::move(start)),
      m_start(distancesOf(m_best)),
      m_priority(static_cast<double>(1 + std::ssize(tables) *
                                             std::abs(std::ssize(m_raised.front()) - std::ssize(m_guarded.front()))))
{
}

SeriesSearch::Distances SeriesSearch::distancesOf(const Orders& orders) const
{
    return {seriesDistance(orders, m_raised), seriesDistance(orders, m_guarded), firstToLast(orders, m_raised),
            firstToLast(orders, m_guarded)};
}

SeriesSearch::Cost SeriesSearch::costOf(const Orders& orders) const
{
    const Distances distances = distancesOf(orders);
    Cost cost{0, distances[0], distances[1]};
    for (std::size_t i = 1; i < distances.size(); ++i)
        cost.lost += std::max<std::int64_t>(0, distances[i] - m_start[i]);
    return cost;
}

Ordering SeriesSearch::choice(std::size_t table, const Orders& orders, const std::vector<bool>& settled,
                              Emphasis emphasis) const
{
    const SeriesTable& own = m_tables[table];
    if (!own.optima.isProven() || m_budget.isSpent())
        return orders[table];

    Matrix votes(own.common.size());
    for (std::size_t other = 0; other < m_tables.size(); ++other) {
        if (other == table)
            continue;
        const bool isOtherEnd = std::max(table, other) - std::min(table, other) == m_tables.size() - 1;
        for (const auto& [list, weight] : {std::pair{&m_raised, emphasis.raised}, {&m_guarded, emphasis.guarded}}) {
            const std::vector<int>& theirs = (*list)[other];
            const std::vector<int> ranks = ranksOfSome(orders[other], theirs);
            const bool isSettled = settled[other] || !m_tables[other].optima.isProven();
            addVotes(votes, (*list)[table], isOtherEnd ? weight * emphasis.otherEnd : weight,
                     [&](std::size_t i, std::size_t j) {
                         return isSettled ? ranks[i] < ranks[j] : m_tables[other].common.precedes(theirs[i], theirs[j]);
                     });
        }
    }
    return own.optima.favouring(votes, own.common).order;
}

bool SeriesSearch::improve(std::size_t table, Orders& orders, Cost& cost) const
{
    // The plain choice first. Where that lowers a figure that must not fall, that figure gets more weight.
    std::vector<Emphasis> emphases{{m_priority, 1, 1}};
    if (m_priority > 1)
        emphases.push_back({1, m_priority, 1});
    if (table == 0 || table + 1 == m_tables.size())
        for (std::size_t factor = 2; factor < 4 * m_tables.size(); factor *= 2)
            emphases.push_back({1, 1, static_cast<double>(factor)});

    const std::vector<bool> settled(m_tables.size(), true);
    bool hasGained = false;
    for (const Emphasis emphasis : emphases) {
        Orders changed = orders;
        changed[table] = choice(table, orders, settled, emphasis);
        const Cost changedCost = changed[table] == orders[table] ? cost : costOf(changed);
        if (changedCost < cost) {
            orders = std::move(changed);
            cost = changedCost;
            hasGained = true;
        }
        if (changedCost.lost == 0)
            break;
    }
    return hasGained;
}

void SeriesSearch::descendFrom(Orders orders)
{
    Cost cost = costOf(orders);
    for (std::size_t table = 0, idle = 0; idle < m_tables.size() && !m_budget.isSpent(); ++table)
        idle = improve(table % m_tables.size(), orders, cost) ? 1 : idle + 1;
    if (cost <= costOf(m_best))
        m_best = std::move(orders);
}

SeriesSearch::Orders SeriesSearch::rebuilt(Orders orders, std::vector<bool> settled, std::span<const int> turns) const
{
    for (const int table : turns) {
        if (!settled[table])
            orders[table] = choice(table, orders, settled, {m_priority, 1, 1});
        settled[table] = true;
    }
    return orders;
}

} // namespace triangulum

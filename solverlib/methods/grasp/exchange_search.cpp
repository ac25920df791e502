#include "solverlib/methods/grasp/exchange_search.h"

#include <algorithm>
#include <cassert>
#include <limits>
#include <tuple>

namespace triangulum::grasp {
namespace {

/// The least of row[0] + ... + row[j] + between[j], or 0. Four at a time, so that the additions overlap.
double leastLossOf(std::span<const double> row, std::span<const double> between)
{
    double least = 0;
    double sold = 0;
    std::size_t j = 0;
    for (; j + 4 <= row.size(); j += 4) {
        const double two = row[j] + row[j + 1];
        const double three = two + row[j + 2];
        const double four = three + row[j + 3];
        least = std::min(least, sold + std::min(std::min(row[j] + between[j], two + between[j + 1]),
                                                std::min(three + between[j + 2], four + between[j + 3])));
        sold += four;
    }
    for (; j < row.size(); ++j)
        least = std::min(least, (sold += row[j]) + between[j]);
    return least;
}

} // namespace

ExchangeSearch::ExchangeSearch(const NetFlows& net, Solution start)
    : m_solution(std::move(start)),
      m_flows(net.matrix().select(m_solution.order)),
      m_leastGain(net.leastGain()),
      m_between(net.size())
{
}

ExchangeSearch::Exchange ExchangeSearch::exchange(int first, int second) const
{
    assert(first < second);
    double gain = -m_flows(first, second);
    for (int between = first + 1; between < second; ++between)
        gain += m_flows(second, between) - m_flows(first, between);
    return {first, second, gain};
}

std::vector<ExchangeSearch::Exchange> ExchangeSearch::goodExchanges()
{
    // The paper's equation 3.3, with both sums kept running: m_between[j] is what j buys from the ranks in between.
    const int size = m_flows.size();
    std::ranges::fill(m_between, 0.0);
    std::vector<Exchange> exchanges;
    for (int first = size - 2; first >= 0; --first) {
        const std::span<const double> row = m_flows.row(first);
        // Few ranks have a gaining exchange, so a quick look comes before the search for the partner.
        if (leastLossOf(row.subspan(first + 1), std::span(m_between).subspan(first + 1)) < -m_leastGain) {
            Exchange best{first, first, 0};
            double sold = 0;
            for (int second = first + 1; second < size; ++second) {
                sold += row[second];
                if (const double gain = -sold - m_between[second]; gain > best.gain)
                    best = {first, second, gain};
            }
            exchanges.push_back(best);
        }
        for (int second = first + 1; second < size; ++second)
            m_between[second] += row[second];
    }
    std::ranges::stable_sort(exchanges, std::greater{}, &Exchange::gain);
    return exchanges;
}

ExchangeSearch::Exchange ExchangeSearch::bestExchange()
{
    const std::vector<Exchange> exchanges = goodExchanges();
    return exchanges.empty() ? Exchange() : exchanges.front();
}

bool ExchangeSearch::applyGoodExchanges()
{
    const double before = m_solution.score;
    for (const Exchange& candidate : goodExchanges())
        if (const Exchange now = exchange(candidate.first, candidate.second); now.gain > m_leastGain)
            apply(now);
    return m_solution.score > before;
}

bool ExchangeSearch::stepTowards(std::span<const int> guideRanks)
{
    const int size = m_flows.size();
    const auto target = [&](int rank) { return guideRanks[m_solution.order[rank]]; };
    double bestGain = -std::numeric_limits<double>::infinity();
    int from = 0;
    int to = 0;
    for (int rank = 0; rank < size; ++rank) {
        for (const int step : {-1, 1}) {
            double gain = 0;
            for (int other = rank + step; other >= 0 && other < size && step * (target(rank) - target(other)) > 0;
                 other += step) {
                gain -= step * m_flows(rank, other);
                if (gain >= bestGain)
                    std::tie(bestGain, from, to) = std::tuple{gain, rank, other};
            }
        }
    }
    for (int rank = from; rank < to; ++rank)
        apply(exchange(rank, rank + 1));
    for (int rank = from; rank > to; --rank)
        apply(exchange(rank - 1, rank));
    return from != to;
}

void ExchangeSearch::apply(const Exchange& exchange)
{
    std::swap(m_solution.order[exchange.first], m_solution.order[exchange.second]);
    m_solution.score += exchange.gain;
    std::ranges::swap_ranges(m_flows.row(exchange.first), m_flows.row(exchange.second));
    for (int rank = 0; rank < m_flows.size(); ++rank)
        std::swap(m_flows(rank, exchange.first), m_flows(rank, exchange.second));
}

} // namespace triangulum::grasp

#include "solverlib/analysis/rank_ranges.h"

#include <atomic>
#include <cassert>
#include <future>
#include <mutex>

namespace triangulum {
namespace {

class RangeSearch
{
public:
    RangeSearch(const Optima& optima, const Budget& budget, const RangeSink& sink)
        : m_optima(optima),
          m_budget(budget),
          m_sink(sink),
          m_size(optima.whole().size()),
          m_common(optima.commonPairs()),
          m_ranges(m_size, {m_size, -1})
    {
        widenBy(optima.any());
    }

    /// Settles ends of ranges until none is left. Several threads may share this.
    void work()
    {
        for (int end = m_nextEnd++; end < 2 * m_size; end = m_nextEnd++)
            settle(end / 2, end % 2 == 0);
    }

    const std::vector<RankRange>& ranges() const { return m_ranges; }
    bool isExact() const { return m_isExact; }

private:
    void settle(int sector, bool isEarliest)
    {
        // The sector can be early only by preceding others, and the common pairs say which it never does.
        std::vector<Arc> arcs;
        for (int other = 0; other < m_size; ++other)
            if (const Arc arc = isEarliest ? Arc{sector, other} : Arc{other, sector};
                other != sector && !m_common.precedes(arc.to, arc.from))
                arcs.push_back(arc);
        {
            const std::scoped_lock lock(m_mutex);
            if (std::ssize(arcs) == (isEarliest ? m_size - 1 - m_ranges[sector].earliest : m_ranges[sector].latest))
                return;
        }
        const Optima::Choice choice = m_budget.isSpent() ? Optima::Choice() : m_optima.favouring(arcs);
        if (!choice.order.empty())
            widenBy(choice.order);
        if (!choice.isProven)
            m_isExact = false;
    }

    /// Widens the ranges to the ranks in this optimum, and to those that one sector can move to without loss.
    void widenBy(const Ordering& order)
    {
        assert(m_optima.contains(order));
        const NetFlows& net = m_optima.whole().net();
        const std::scoped_lock lock(m_mutex);
        for (int from = 0; from < m_size; ++from) {
            RankRange& range = m_ranges[order[from]];
            for (const int step : {-1, 1}) {
                double gain = 0;
                for (int to = from; to >= 0 && to < m_size; to += step)
                    if (gain -= step * net(order[from], order[to]); gain == 0)
                        range = {std::min(range.earliest, to), std::max(range.latest, to)};
            }
        }
        if (m_sink)
            m_sink({m_ranges, m_optima.roundedTo(), m_optima.isProven()}, std::min(1.0, m_nextEnd / (2.0 * m_size)));
    }

    const Optima& m_optima;
    const Budget& m_budget;
    const RangeSink& m_sink;
    int m_size;
    PartialOrder m_common;
    std::mutex m_mutex;
    std::vector<RankRange> m_ranges;
    std::atomic<int> m_nextEnd = 0;
    std::atomic<bool> m_isExact = true;
};

} // namespace

bool RankRanges::isUnique() const
{
    return isExact && std::ranges::all_of(ranges, [](RankRange range) { return range.earliest == range.latest; });
}

RankRanges findRankRanges(const Problem& problem, const Budget& budget, int threads, const RangeSink& sink)
{
    const Optima optima(problem, budget);
    RangeSearch search(optima, budget, sink);
    if (optima.isProven()) {
        std::vector<std::future<void>> workers;
        for (int thread = 1; thread < threads; ++thread)
            workers.push_back(std::async(std::launch::async, [&] { search.work(); }));
        search.work();
        for (std::future<void>& worker : workers)
            worker.get();
    }
    return {search.ranges(), optima.roundedTo(), optima.isProven(), optima.isProven() && search.isExact()};
}

} // namespace triangulum

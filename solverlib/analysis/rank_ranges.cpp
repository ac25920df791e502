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
    /// Completes the common pairs among those with a net flow. Few such pairs can be reversed, and with the others
    /// fixed each end of a range is an easy problem.
    void fixCommonFlows()
    {
        const Ordering& order = m_optima.any();
        std::vector<Arc> arcs;
        for (int i = m_size - 2; i >= 0; --i)
            for (int j = i + 1; j < m_size; ++j)
                if (m_optima.whole().net()(order[i], order[j]) != 0 && m_common.isFree(order[i], order[j]))
                    arcs.push_back({order[i], order[j]});
        fixIfCommon(std::move(arcs));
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
    /// Asks for the optimum that reverses most of the arcs, and again for those that are left, until none is reversed.
    void fixIfCommon(std::vector<Arc> arcs)
    {
        while (!arcs.empty() && !m_budget.isSpent()) {
            Matrix bonus(m_size);
            for (const Arc arc : arcs)
                bonus(arc.to, arc.from) = 1;
            const Optima::Choice choice = m_optima.favouring(bonus, m_common);
            widenBy(choice.order);
            const std::vector<int> ranks = ranksOf(choice.order);
            if (std::erase_if(arcs, [&](Arc arc) { return ranks[arc.from] > ranks[arc.to]; }) > 0)
                continue;
            if (choice.isProven) {
                for (const Arc arc : arcs)
                    m_common.fix(arc);
            } else if (std::ssize(arcs) > m_size) {
                // So large a bonus leaves no room to magnify the flows exactly.
                const auto middle = arcs.begin() + std::ssize(arcs) / 2;
                fixIfCommon({arcs.begin(), middle});
                fixIfCommon({middle, arcs.end()});
            }
            return;
        }
    }

    void settle(int sector, bool isEarliest)
    {
        // The sector can be early only by preceding others, and the common pairs say which it never does.
        Matrix bonus(m_size);
        int most = 0;
        for (int other = 0; other < m_size; ++other) {
            const Arc arc = isEarliest ? Arc{sector, other} : Arc{other, sector};
            if (other != sector && !m_common.precedes(arc.to, arc.from)) {
                bonus(arc.from, arc.to) = 1;
                ++most;
            }
        }
        {
            const std::scoped_lock lock(m_mutex);
            if (most == (isEarliest ? m_size - 1 - m_ranges[sector].earliest : m_ranges[sector].latest))
                return;
        }
        const Optima::Choice choice = m_budget.isSpent() ? Optima::Choice() : m_optima.favouring(bonus, m_common);
        if (!choice.order.empty())
            widenBy(choice.order);
        if (!choice.isProven)
            m_isExact = false;
    }

    /// Widens the ranges to the ranks in all orderings that have the net flows as this optimum does, and to those that
    /// one sector can move to without loss.
    void widenBy(const Ordering& order)
    {
        assert(m_optima.contains(order));
        const NetFlows& net = m_optima.whole().net();
        PartialOrder byFlows(m_size);
        for (int i = m_size - 2; i >= 0; --i)
            for (int j = i + 1; j < m_size; ++j)
                if (net(order[i], order[j]) != 0)
                    byFlows.fix({order[i], order[j]});

        const std::scoped_lock lock(m_mutex);
        for (int from = 0; from < m_size; ++from) {
            RankRange& range = m_ranges[order[from]];
            const auto earlierCount =
                std::ranges::count_if(order, [&](int other) { return byFlows.precedes(other, order[from]); });
            range = {std::min(range.earliest, static_cast<int>(earlierCount)),
                     std::max(range.latest, m_size - 1 - byFlows.laterCount(order[from]))};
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
        search.fixCommonFlows();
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

#pragma once

#include "solverlib/model/net_flows.h"
#include "solverlib/model/problem.h"
#include "solverlib/model/result.h"
#include "solverlib/model/settings.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <mutex>
#include <stop_token>

namespace triangulum {

/// A method's link to the outside: it keeps the best ordering and bound, watches the limits and reports progress.
/// Methods never declare a result; they offer orderings and bounds, and the run decides what those prove.
/// All members may be called from any thread.
class Run
{
public:
    /// Unwinds a method from wherever it is when the run is over.
    struct Ended {
    };

    Run(const Problem& problem, Settings settings, std::stop_token stop = {}, ProgressSink sink = {});

    const Problem& problem() const { return m_problem; }
    const NetFlows& net() const { return m_problem.net(); }
    const Settings& settings() const { return m_settings; }

    /// The settings' fixed pairs with all that follows from them; none if there are none.
    const std::optional<PartialOrder>& fixedPairs() const { return m_fixedPairs; }

    template <typename T>
    const T& parameter(const std::string& id) const
    {
        return std::get<T>(m_settings.parameters.at(id));
    }

    /// Keeps the ordering if it is the best so far that has the fixed pairs, and says whether it was. Stop may
    /// cut this short on thousands of sectors.
    bool offer(const Ordering& order);

    /// Takes a certified upper bound on the score.
    void tightenBound(double bound);

    /// The table's own order, as far as the fixed pairs allow, until an ordering is offered.
    std::shared_ptr<const Ordering> bestOrder() const;
    double bestScore() const { return m_bestScore; }
    double bound() const { return m_bound; }

    /// True when no ordering with a score up to `bound` is worth finding.
    bool isSettledBy(double bound) const { return net().settles(bound, m_bestScore); }

    /// True when the gap is so small that the last digits of the weights begin to matter.
    bool isNearlySettled() const { return m_bound - m_bestScore < 1e-4 * net().total(); }

    /// True once the best ordering is proven, a limit is reached or the run is stopped. Cheap enough for inner loops.
    bool isOver();

    /// Throws Ended if the run is over.
    void checkpoint();

    /// Visits each item, with checkpoints, so that a list of millions does not delay Stop.
    template <typename Items, typename Visit>
    void forEach(Items& items, Visit visit)
    {
        for (std::size_t first = 0; first < items.size(); first += itemsPerCheckpoint) {
            checkpoint();
            for (auto& item : std::span(items).subspan(first, std::min(itemsPerCheckpoint, items.size() - first)))
                visit(item);
        }
    }

    /// resize() with checkpoints: the first touch of a hundred megabytes takes longer than Stop may.
    template <typename T>
    void grow(std::vector<T>& items, std::size_t size, const T& value)
    {
        items.reserve(size);
        while (items.size() < size) {
            checkpoint();
            items.resize(std::min(size, items.size() + itemsPerCheckpoint), value);
        }
    }

    /// Counts one iteration, or returns false if the run is over or the limit allows no more.
    bool beginIteration();

    std::int64_t iterations() const { return m_iterations; }
    double seconds() const;

    /// How much of the iteration limit is used or, without one, of the time limit: from 0 to 1.
    double shareOfLimitUsed() const;

    /// A score, or a bound on it, in the units of the objective.
    double objectiveOf(double score) const { return m_problem.pairBound() - net().unscaled(net().total() - score); }

    void setStatistic(const std::string& id, double value);
    void addToStatistic(const std::string& id, double amount);
    void logPhase(const Phase& phase);

    /// Ends the run, unless it has ended already.
    void end(Status reason);

    /// The best ordering, with empty sectors last, and its recomputed objective. The status is Optimal only if the
    /// bound proves it.
    Result finish();

private:
    static constexpr std::size_t itemsPerCheckpoint = 1U << 16U;

    void report(double now);
    double upperBoundGiven(double objective) const;

    /// A closed node may hide an ordering that passes the bound, but only by less than the resolution.
    bool boundCoversBest() const { return m_bestScore - m_bound < net().resolution(); }

    const Problem& m_problem;
    const Settings m_settings;
    const std::stop_token m_stop;
    const ProgressSink m_sink;
    const std::optional<PartialOrder> m_fixedPairs;
    const std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();

    mutable std::mutex m_mutex;
    std::shared_ptr<const Ordering> m_bestOrder;
    Status m_reason = Status::Finished;
    Result m_details; ///< Its statistics and phases.
    std::atomic<double> m_bestScore;
    std::atomic<double> m_bound;
    std::atomic<double> m_nextReport = 0;
    std::atomic<std::int64_t> m_iterations = 0;
    std::atomic<bool> m_hasEnded = false;
};

} // namespace triangulum

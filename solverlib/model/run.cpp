#include "solverlib/model/run.h"

#include "solverlib/model/empty_sectors.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <limits>
#include <stdexcept>

namespace triangulum {
namespace {

constexpr double noScore = -std::numeric_limits<double>::infinity();

std::optional<PartialOrder> closureOf(const std::vector<Arc>& arcs, int size)
{
    if (arcs.empty())
        return std::nullopt;
    PartialOrder closure(size);
    for (const Arc arc : arcs)
        if (std::min(arc.from, arc.to) < 0 || std::max(arc.from, arc.to) >= size || !closure.fix(arc))
            throw std::invalid_argument("The fixed pairs contradict each other, or name a sector that is not there.");
    return closure;
}

/// The empty sectors that no fixed pair puts before another.
std::vector<int> sectorsToPutLast(const Problem& problem, const std::optional<PartialOrder>& fixedPairs)
{
    std::vector<int> sectors = emptySectors(problem.weights());
    std::erase_if(sectors, [&](int sector) { return fixedPairs && fixedPairs->laterCount(sector) > 0; });
    return sectors;
}

/// The pause between reports grows with the run, so that a run of a millisecond has a curve and one of an hour does
/// not flood the sink.
double pauseAfterReport(double now)
{
    return std::clamp(now / 25, 1e-5, 0.1);
}

} // namespace

Run::Run(const Problem& problem, Settings settings, std::stop_token stop, ProgressSink sink)
    : m_problem(problem),
      m_settings(std::move(settings)),
      m_stop(std::move(stop)),
      m_sink(std::move(sink)),
      m_fixedPairs(closureOf(m_settings.fixedPairs, problem.size())),
      m_bestOrder(std::make_shared<const Ordering>(m_fixedPairs ? m_fixedPairs->extension()
                                                                : identityOrdering(problem.size()))),
      m_bestScore(noScore),
      m_bound(problem.net().total())
{
}

bool Run::offer(const Ordering& order)
{
    assert(isPermutation(order, m_problem.size()));
    if (m_fixedPairs) {
        const std::vector<int> ranks = ranksOf(order);
        if (std::ranges::any_of(m_settings.fixedPairs, [&](Arc arc) { return ranks[arc.from] > ranks[arc.to]; }))
            return false;
    }
    const double score = net().score(order, m_stop).value_or(noScore);
    const std::scoped_lock lock(m_mutex);
    if (score <= m_bestScore)
        return false;
    m_bestOrder = std::make_shared<const Ordering>(order);
    m_bestScore = score;
    assert(boundCoversBest());
    return true;
}

void Run::tightenBound(double bound)
{
    const std::scoped_lock lock(m_mutex);
    if (bound < m_bound)
        m_bound = net().isExact() ? std::floor(bound) : bound;
    assert(!std::isnan(bound) && boundCoversBest());
}

std::shared_ptr<const Ordering> Run::bestOrder() const
{
    const std::scoped_lock lock(m_mutex);
    return m_bestOrder;
}

bool Run::isOver()
{
    if (m_hasEnded || isSettledBy(m_bound))
        return true;
    const double now = seconds();
    if (m_stop.stop_requested())
        end(Status::Stopped);
    else if (m_settings.limits.seconds && now >= *m_settings.limits.seconds)
        end(Status::TimeLimit);
    else if (m_sink && now >= m_nextReport)
        report(now);
    return m_hasEnded;
}

void Run::checkpoint()
{
    if (isOver())
        throw Ended{};
}

bool Run::beginIteration()
{
    if (isOver())
        return false;
    const std::int64_t limit = m_settings.limits.iterations.value_or(std::numeric_limits<std::int64_t>::max());
    for (std::int64_t done = m_iterations; done < limit;)
        if (m_iterations.compare_exchange_weak(done, done + 1))
            return true;
    end(Status::IterationLimit);
    return false;
}

double Run::seconds() const
{
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
}

double Run::shareOfLimitUsed() const
{
    const Limits& limits = m_settings.limits;
    if (limits.iterations)
        return static_cast<double>(m_iterations) / static_cast<double>(*limits.iterations);
    return limits.seconds ? std::min(seconds() / *limits.seconds, 1.0) : 0;
}

void Run::setStatistic(const std::string& id, double value)
{
    const std::scoped_lock lock(m_mutex);
    m_details.statistics[id] = value;
}

void Run::addToStatistic(const std::string& id, double amount)
{
    const std::scoped_lock lock(m_mutex);
    m_details.statistics[id] += amount;
}

void Run::logPhase(const Phase& phase)
{
    constexpr std::size_t mostPhases = 10'000;
    const std::scoped_lock lock(m_mutex);
    if (m_details.phases.size() < mostPhases)
        m_details.phases.push_back(phase);
}

void Run::end(Status reason)
{
    const std::scoped_lock lock(m_mutex);
    if (!m_hasEnded.exchange(true))
        m_reason = reason;
}

Result Run::finish()
{
    if (m_bestScore == noScore)
        m_bestScore = net().score(*bestOrder());

    const std::scoped_lock lock(m_mutex);
    Result result = m_details;
    result.status = isSettledBy(m_bound) ? Status::Optimal : m_reason;
    result.order = *m_bestOrder;
    moveLast(result.order, sectorsToPutLast(m_problem, m_fixedPairs));
    result.objective = m_problem.objective(result.order);
    result.upperBound = upperBoundGiven(result.objective);
    assert(net().hasScore(result.order, m_bestScore));
    assert(result.upperBound >= result.objective);
    result.iterations = m_iterations;
    result.seconds = seconds();
    return result;
}

void Run::report(double now)
{
    const std::scoped_lock lock(m_mutex);
    if (now < m_nextReport || m_bestScore == noScore)
        return;
    m_nextReport = now + pauseAfterReport(now);
    const double objective = net().roundedToUnit(objectiveOf(m_bestScore));
    m_sink({{m_iterations, now, objective, upperBoundGiven(objective)}, m_bestOrder});
}

double Run::upperBoundGiven(double objective) const
{
    if (isSettledBy(m_bound))
        return objective + m_problem.tolerance();
    return net().roundedToUnit(static_cast<long double>(objective) + net().unscaled(m_bound - m_bestScore));
}

} // namespace triangulum

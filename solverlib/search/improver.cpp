#include "solverlib/search/improver.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace triangulum {
namespace {

constexpr int shortestSegment = 30;
constexpr int longestSegment = 200;
constexpr int segmentPopulation = 6;
constexpr int segmentLifetime = 60;

/// At this size annealing gets as much work as the populations.
constexpr double annealingSize = 300;

constexpr Cooling greedy{.first = 1e-6, .last = 1e-6, .sweeps = 3};
constexpr Cooling fromScratch{.first = 0.1, .last = 5e-4, .sweeps = 30, .clusterShare = 0.25};
constexpr Cooling towardsPoint{.first = 0.1, .last = 0.002, .sweeps = 20};
constexpr Cooling fromPoint{.first = 0.001, .last = 5e-5, .sweeps = 20, .clusterShare = 0.5};

double square(double value)
{
    return value * value;
}

double workOf(const Cooling& cooling, int size)
{
    return cooling.sweeps * (0.5 + cooling.clusterShare) * square(size);
}

} // namespace

Improver::Improver(Run& run, const SearchMatrix& net, std::uint64_t seed)
    : m_run(run),
      m_net(net),
      m_random(seed),
      m_search(run, net),
      m_annealing(run, net),
      m_clusters(run, net),
      m_bestNetForwardFlow(std::numeric_limits<std::int64_t>::min())
{
}

void Improver::begin()
{
    Ordering order = *m_run.bestOrder();
    if (m_net.size() < largeSize) {
        refine(std::move(order));
        return;
    }
    for (const Cooling& cooling : {greedy, fromScratch}) {
        m_annealing.cool(order, cooling, m_random);
        m_run.offer(order);
    }
}

void Improver::refine(Ordering order)
{
    m_search.descend(order, m_random);
    offerPolished(std::move(order));
}

double Improver::follow(FractionalOrder point)
{
    Ordering order = point.roundedOrder();
    {
        const SearchMatrix turned(m_run, m_net, point);
        point.forward = std::vector<std::uint8_t>();
        Annealing(m_run, turned).cool(order, towardsPoint, m_random);
        InsertionSearch(m_run, turned).descend(order, m_random);
    }
    for (int& sector : order)
        sector = point.sectors[sector];
    m_annealing.cool(order, fromPoint, m_random);
    return workOf(towardsPoint, m_net.size()) + workOf(fromPoint, m_net.size()) + combineWithBest(std::move(order));
}

double Improver::step()
{
    if (m_annealingWork < (m_wholeWork + m_segmentWork) * square(square(m_net.size() / annealingSize))) {
        const double work = annealBest();
        m_annealingWork += work;
        return work;
    }
    // The larger the table, the less a population of whole orderings achieves in the time there is.
    const double segmentsPerWhole = square(static_cast<double>(m_net.size()) / longestSegment);
    if (m_net.size() > 2 * shortestSegment && m_segmentWork <= segmentsPerWhole * m_wholeWork) {
        const double work = reorderSegment();
        m_segmentWork += work;
        return work;
    }
    const double work = breedWhole();
    m_wholeWork += work;
    return work;
}

double Improver::breedWhole()
{
    if (!m_population || m_age == m_lifetime) {
        m_lifetime *= 2;
        m_age = 0;
        const int size = std::clamp(static_cast<int>(std::sqrt(m_lifetime) / 4), 6, 100);
        m_population.emplace(m_run, m_net, size, m_random.next());
    }
    const Individual& child = m_population->breed(static_cast<double>(m_age++) / static_cast<double>(m_lifetime));
    if (child.netForwardFlow > m_bestNetForwardFlow && !m_run.isOver()) {
        m_bestNetForwardFlow = child.netForwardFlow;
        offerPolished(child.order);
    }
    return square(m_net.size());
}

double Improver::reorderSegment()
{
    Ordering order = *m_run.bestOrder();
    const int length = shortestSegment + m_random.below(std::min(longestSegment, m_net.size()) - shortestSegment);
    const int start = std::clamp(m_random.below(m_net.size()) - length / 2, 0, m_net.size() - length);
    const Ordering sectors(order.begin() + start, order.begin() + start + length);

    const SearchMatrix net(m_run, sectors);
    Population population(m_run, net, segmentPopulation, m_random.next());
    Individual best = population.admit(identityOrdering(length));
    const std::int64_t before = best.netForwardFlow;
    for (int age = 0; age < segmentLifetime; ++age) {
        m_run.checkpoint();
        const Individual& child = population.breed(static_cast<double>(age) / segmentLifetime);
        if (child.netForwardFlow > best.netForwardFlow)
            best = child;
    }

    if (best.netForwardFlow > before) {
        for (int rank = 0; rank < length; ++rank)
            order[start + rank] = sectors[best.order[rank]];
        refine(std::move(order));
    }
    return segmentLifetime * square(length);
}

double Improver::annealBest()
{
    // Hot coolings reorder the large flows, and cold ones the small.
    const Cooling cooling{.first = fromScratch.first * std::pow(0.003, m_random.fraction()),
                          .last = fromPoint.last,
                          .sweeps = 40,
                          .clusterShare = fromPoint.clusterShare};
    Ordering order = *m_run.bestOrder();
    m_annealing.cool(order, cooling, m_random);
    return workOf(cooling, m_net.size()) + combineWithBest(std::move(order));
}

double Improver::combineWithBest(Ordering order)
{
    Ordering donor = *m_run.bestOrder();
    if (const std::int64_t own = m_search.descend(order, m_random); own < m_search.descend(donor, m_random))
        std::swap(order, donor);
    const double members = 5.0 * m_net.size();
    for (double moved = 0; moved < members;)
        moved += m_clusters.borrow(order, donor, m_random);
    refine(std::move(order));
    return members * m_net.size();
}

void Improver::offerPolished(Ordering order)
{
    // The polish sees only what the search matrix has rounded away, which is much beside the flows of fixed pairs.
    if (m_net.size() < largeSize || m_run.fixedPairs() || m_run.isNearlySettled())
        polish(m_run, order);
    m_run.offer(order);
}

} // namespace triangulum

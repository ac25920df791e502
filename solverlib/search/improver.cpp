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

double square(double value)
{
    return value * value;
}

} // namespace

Improver::Improver(Run& run, const SearchMatrix& net, std::uint64_t seed)
    : m_run(run),
      m_net(net),
      m_random(seed),
      m_search(run, net),
      m_bestNetForwardFlow(std::numeric_limits<std::int64_t>::min())
{
}

void Improver::refine(Ordering order)
{
    m_search.descend(order, m_random);
    offerPolished(std::move(order));
}

double Improver::step()
{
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

void Improver::offerPolished(Ordering order)
{
    polish(m_run, order);
    m_run.offer(order);
}

} // namespace triangulum

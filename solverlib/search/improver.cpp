#include "solverlib/search/improver.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace triangulum {
namespace {

constexpr int shortestStretch = 30;
constexpr int longestStretch = 200;
constexpr int stretchPopulation = 6;
constexpr int stretchLifetime = 60;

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
      m_bestBalance(std::numeric_limits<std::int64_t>::min())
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
    const double stretchesPerWhole = square(static_cast<double>(m_net.size()) / longestStretch);
    if (m_net.size() > 2 * shortestStretch && m_stretchWork <= stretchesPerWhole * m_wholeWork) {
        const double work = reorderStretch();
        m_stretchWork += work;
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
    if (child.balance > m_bestBalance && !m_run.isOver()) {
        m_bestBalance = child.balance;
        offerPolished(child.order);
    }
    return square(m_net.size());
}

double Improver::reorderStretch()
{
    Ordering order = *m_run.bestOrder();
    const int length = shortestStretch + m_random.below(std::min(longestStretch, m_net.size()) - shortestStretch);
    const int start = std::clamp(m_random.below(m_net.size()) - length / 2, 0, m_net.size() - length);
    const Ordering sectors(order.begin() + start, order.begin() + start + length);

    const SearchMatrix net(m_run, sectors);
    Population population(m_run, net, stretchPopulation, m_random.next());
    Individual best = population.admit(identityOrdering(length));
    const std::int64_t before = best.balance;
    for (int age = 0; age < stretchLifetime; ++age) {
        m_run.checkpoint();
        const Individual& child = population.breed(static_cast<double>(age) / stretchLifetime);
        if (child.balance > best.balance)
            best = child;
    }

    if (best.balance > before) {
        for (int rank = 0; rank < length; ++rank)
            order[start + rank] = sectors[best.order[rank]];
        refine(std::move(order));
    }
    return stretchLifetime * square(length);
}

void Improver::offerPolished(Ordering order)
{
    polish(m_run, order);
    m_run.offer(order);
}

} // namespace triangulum

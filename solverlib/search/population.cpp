#include "solverlib/search/population.h"

#include "solverlib/kernels/kernels.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <limits>
#include <utility>

namespace triangulum {

Ordering crossCycles(const Individual& first, const Individual& second, Random& random)
{
    constexpr int open = -1;
    Ordering child(first.order.size(), open);
    for (int start = 0; start < std::ssize(child); ++start) {
        if (child[start] != open)
            continue;
        const Ordering& donor = random.below(2) == 0 ? first.order : second.order;
        for (int rank = start; child[rank] == open; rank = first.ranks[second.order[rank]])
            child[rank] = donor[rank];
    }
    return child;
}

Population::Population(Run& run, const SearchMatrix& net, int size, std::uint64_t seed)
    : m_search(run, net), m_random(seed), m_sectors(net.size()), m_size(size)
{
}

const Individual& Population::breed(double progress)
{
    assert(progress >= 0 && progress <= 1);
    if (std::ssize(m_children) >= m_size) {
        if (m_parents.empty()) {
            m_parents.swap(m_children);
            m_firstDistance = meanDistance();
        } else {
            // The paper's threshold falls linearly. Short runs gain from more time near the end.
            selectSurvivors(m_firstDistance * std::pow(1 - progress, 1.4));
        }
    }
    if (m_parents.empty()) {
        Ordering order = identityOrdering(m_sectors);
        m_random.shuffle(order);
        return admit(std::move(order));
    }
    const Individual& first = tournament();
    const Individual& second = tournament();
    return admit(crossCycles(first, second, m_random));
}

const Individual& Population::admit(Ordering order)
{
    const std::int64_t netForwardFlow = m_search.descend(order, m_random);
    std::vector<int> ranks = ranksOf(order);
    m_children.push_back({std::move(order), std::move(ranks), netForwardFlow});
    return m_children.back();
}

const Individual& Population::tournament()
{
    const Individual& a = m_parents[m_random.below(std::ssize(m_parents))];
    const Individual& b = m_parents[m_random.below(std::ssize(m_parents))];
    return a.netForwardFlow >= b.netForwardFlow ? a : b;
}

double Population::meanDistance() const
{
    double sum = 0;
    double pairs = 0;
    for (std::size_t i = 0; i < m_parents.size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            sum += static_cast<double>(kernels::footrule(m_parents[i].ranks, m_parents[j].ranks));
            ++pairs;
        }
    }
    return sum / pairs;
}

void Population::selectSurvivors(double leastDistance)
{
    std::vector<Individual> candidates = std::exchange(m_children, {});
    std::ranges::move(m_parents, std::back_inserter(candidates));
    std::ranges::stable_sort(candidates, std::greater{}, &Individual::netForwardFlow);
    m_parents.clear();

    // Each candidate's distance to the nearest survivor; -1 once it is a survivor itself.
    std::vector<std::int64_t> distances(candidates.size(), std::numeric_limits<std::int64_t>::max());
    while (std::ssize(m_parents) < m_size) {
        auto chosen =
            std::ranges::find_if(distances, [&](std::int64_t d) { return static_cast<double>(d) > leastDistance; });
        if (chosen == distances.end())
            chosen = std::ranges::max_element(distances);
        assert(*chosen >= 0);
        *chosen = -1;
        m_parents.push_back(std::move(candidates[chosen - distances.begin()]));
        for (std::size_t i = 0; i < candidates.size(); ++i)
            if (distances[i] > 0)
                distances[i] = std::min(distances[i], kernels::footrule(candidates[i].ranks, m_parents.back().ranks));
    }
}

} // namespace triangulum

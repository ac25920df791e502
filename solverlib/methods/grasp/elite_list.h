#pragma once

#include "solverlib/methods/grasp/exchange_search.h"
#include "solverlib/model/random.h"

#include <algorithm>
#include <cassert>

namespace triangulum::grasp {

/// The best different orderings so far, best first. It grows when the search stalls, and starts anew at its cap.
class EliteList
{
public:
    EliteList(int size, int mostExpansions) : m_step(size), m_cap(size * (1 + mostExpansions)), m_capacity(size) {}

    bool isEmpty() const { return m_solutions.empty(); }
    int size() const { return static_cast<int>(m_solutions.size()); }
    const Solution& pick(Random& random) const { return m_solutions[random.below(size())]; }

    /// True if the solution is better than the worst here, or there is room.
    bool admits(double score) const { return size() < m_capacity || score > m_solutions.back().score; }

    void add(const Solution& solution)
    {
        const auto equals = std::ranges::equal_range(m_solutions, solution.score, std::greater{}, &Solution::score);
        if (!admits(solution.score) || std::ranges::find(equals, solution.order, &Solution::order) != equals.end())
            return;
        m_solutions.insert(equals.end(), solution);
        if (size() > m_capacity)
            m_solutions.pop_back();
        assert(size() <= m_capacity && std::ranges::is_sorted(m_solutions, std::greater{}, &Solution::score));
    }

    void expandOrRebuild()
    {
        m_capacity += m_step;
        if (m_capacity > m_cap) {
            m_solutions.clear();
            m_capacity = m_step;
        }
    }

private:
    int m_step;
    int m_cap;
    int m_capacity;
    std::vector<Solution> m_solutions;
};

} // namespace triangulum::grasp

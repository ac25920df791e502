#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

namespace triangulum {

/// Items from 0 that are joined into sets. A set is known by its lowest item.
class DisjointSets
{
public:
    explicit DisjointSets(std::size_t size) : m_parent(size) { std::iota(m_parent.begin(), m_parent.end(), 0); }

    int setOf(int item)
    {
        while (m_parent[item] != item) {
            m_parent[item] = m_parent[m_parent[item]];
            item = m_parent[item];
        }
        return item;
    }

    void join(int first, int second)
    {
        const int one = setOf(first);
        const int other = setOf(second);
        m_parent[std::max(one, other)] = std::min(one, other);
    }

private:
    std::vector<int> m_parent;
};

} // namespace triangulum

#include "solverlib/model/partial_order.h"

#include <algorithm>
#include <bit>
#include <cassert>

namespace triangulum {

PartialOrder::PartialOrder(int size)
    : m_size(size), m_words((static_cast<std::size_t>(size) + 63) / 64), m_later(m_words * size)
{
}

bool PartialOrder::fix(Arc arc)
{
    assert(std::min(arc.from, arc.to) >= 0 && std::max(arc.from, arc.to) < m_size);
    if (arc.from == arc.to || precedes(arc.to, arc.from))
        return false;
    if (precedes(arc.from, arc.to))
        return true;
    for (int sector = 0; sector < m_size; ++sector) {
        if ((sector != arc.from && !precedes(sector, arc.from)) || precedes(sector, arc.to))
            continue;
        for (std::size_t w = 0; w < m_words; ++w)
            m_later[word(sector, 0) + w] |= m_later[word(arc.to, 0) + w];
        m_later[word(sector, arc.to)] |= std::uint64_t{1} << bit(arc.to);
        assert(!precedes(sector, sector));
    }
    assert(precedes(arc.from, arc.to) && !precedes(arc.to, arc.from));
    return true;
}

bool PartialOrder::isAcyclicAndClosed() const
{
    for (int sector = 0; sector < m_size; ++sector) {
        if (precedes(sector, sector))
            return false;
        for (int later = 0; later < m_size; ++later)
            for (std::size_t w = 0; w < m_words && precedes(sector, later); ++w)
                if ((m_later[word(later, 0) + w] & ~m_later[word(sector, 0) + w]) != 0)
                    return false;
    }
    return true;
}

Ordering PartialOrder::extension() const
{
    assert(isAcyclicAndClosed());
    std::vector<double> laterCounts(m_size);
    for (int sector = 0; sector < m_size; ++sector)
        laterCounts[sector] = laterCount(sector);
    return orderByFalling(laterCounts);
}

int PartialOrder::laterCount(int sector) const
{
    int count = 0;
    for (std::size_t w = 0; w < m_words; ++w)
        count += std::popcount(m_later[word(sector, 0) + w]);
    return count;
}

std::int64_t PartialOrder::fixedPairs() const
{
    std::int64_t count = 0;
    for (int sector = 0; sector < m_size; ++sector)
        count += laterCount(sector);
    return count;
}

} // namespace triangulum

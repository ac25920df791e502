#include "solverlib/model/partial_order.h"

#include <bit>

namespace triangulum {

PartialOrder::PartialOrder(int size)
    : m_size(size), m_words((static_cast<std::size_t>(size) + 63) / 64), m_later(m_words * size)
{
}

bool PartialOrder::fix(Arc arc)
{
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
    }
    return true;
}

Ordering PartialOrder::extension() const
{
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

#include "solverlib/analysis/firmness.h"

#include "solverlib/analysis/sampling.h"

#include <algorithm>
#include <cassert>
#include <numeric>
#include <stdexcept>

namespace triangulum {
namespace {

std::vector<std::uint16_t> sorted(std::vector<std::uint16_t> ranks)
{
    std::ranges::sort(ranks);
    return ranks;
}

RankRange withoutTails(const std::vector<std::uint16_t>& sortedRanks, std::size_t tail)
{
    return {sortedRanks[tail], sortedRanks[sortedRanks.size() - 1 - tail]};
}

std::optional<Firmness::Linearities> linearitiesOf(const Draws& draws)
{
    std::vector<double> values;
    for (const Draw& draw : draws.finished)
        if (draw.linearity)
            values.push_back(*draw.linearity);
    if (values.empty())
        return std::nullopt;
    std::ranges::sort(values);
    const std::size_t tail = tailOf(values.size());
    return Firmness::Linearities{values[tail], values[values.size() - 1 - tail]};
}

} // namespace

Firmness::Firmness(const Draws& draws, std::span<const int> apart)
    : m_sectors(draws.finished.empty() ? 0 : draws.finished.front().order.size()),
      m_drawCount(static_cast<int>(draws.finished.size())),
      m_linearities(linearitiesOf(draws))
{
    const auto isOrdering = [&](const Draw& draw) { return isPermutation(draw.order, size()); };
    const auto isSector = [&](int sector) { return sector >= 0 && sector < size(); };
    if (size() == 0 || size() > Problem::mostSectors || !std::ranges::all_of(draws.finished, isOrdering) ||
        !std::ranges::all_of(apart, isSector))
        throw std::invalid_argument("There are no draws, or they are not orderings of the same sectors.");

    std::vector<bool> isApart(size());
    for (const int sector : apart)
        isApart[sector] = true;
    m_rankCount = static_cast<int>(std::count(isApart.begin(), isApart.end(), false));
    for (const Draw& draw : draws.finished) {
        std::uint16_t rank = 0;
        for (const int sector : draw.order)
            if (!isApart[sector])
                m_sectors[sector].ranks.push_back(rank++);
    }
    for (Sector& sector : m_sectors) {
        if (sector.ranks.empty())
            continue;
        const std::vector<std::uint16_t> ranks = sorted(sector.ranks);
        sector.mean = std::accumulate(ranks.begin(), ranks.end(), 0.0) / m_drawCount;
        sector.interval = withoutTails(ranks, tailOf(ranks.size()));
        sector.core = withoutTails(ranks, tailOf(ranks.size()) / 2);
    }
}

const Firmness::Sector& Firmness::ranked(int sector) const
{
    assert(isRanked(sector));
    return m_sectors[sector];
}

std::vector<int> Firmness::counts(int sector) const
{
    std::vector<int> counts(m_rankCount);
    for (const int rank : ranked(sector).ranks)
        ++counts[rank];
    return counts;
}

std::optional<Firmness::Homes> Firmness::twoHomes(int sector) const
{
    const std::vector<std::uint16_t> ranks = sorted(ranked(sector).ranks);
    const int leastDraws = std::max(5, (m_drawCount + 9) / 10);
    const int strays = m_drawCount / 40;

    // The widest stretch with no more than the strays inside it. A third of the interval is more than chance leaves
    // free where a sector is spread evenly.
    const RankRange range = interval(sector);
    int widest = std::max({3, (m_rankCount + 9) / 10, (range.latest - range.earliest + 2) / 3}) - 1;
    std::optional<Homes> homes;
    for (int before = leastDraws; before <= m_drawCount - leastDraws; ++before) {
        int after = std::min(before + strays, m_drawCount - leastDraws);
        while (after > before && ranks[after - 1] == ranks[after])
            --after;
        if (const int width = ranks[after] - ranks[before - 1]; width > widest && ranks[before] > ranks[before - 1]) {
            widest = width;
            homes = {ranks[before / 2], ranks[(after + m_drawCount) / 2], static_cast<double>(before) / m_drawCount,
                     static_cast<double>(m_drawCount - after) / m_drawCount};
        }
    }
    return homes;
}

int Firmness::drawsBefore(int a, int b) const
{
    const std::vector<std::uint16_t>& first = ranked(a).ranks;
    return std::transform_reduce(first.begin(), first.end(), ranked(b).ranks.begin(), 0, std::plus{},
                                 [](std::uint16_t one, std::uint16_t other) { return one < other ? 1 : 0; });
}

double Firmness::shareBefore(int a, int b) const
{
    return static_cast<double>(drawsBefore(a, b)) / m_drawCount;
}

bool Firmness::isFirmlyBefore(int a, int b) const
{
    // The cores settle most pairs, one way or the other.
    if (!isRanked(a) || !isRanked(b) || ranked(a).core.earliest > ranked(b).core.latest)
        return false;
    return ranked(a).core.latest < ranked(b).core.earliest ||
           m_drawCount - drawsBefore(a, b) <= static_cast<int>(tailOf(m_drawCount));
}

std::optional<double> Firmness::firmShare() const
{
    if (m_rankCount < 2)
        return std::nullopt;
    std::int64_t firm = 0;
    for (int a = 0; a < size(); ++a)
        for (int b = 0; b < a; ++b)
            firm += isFirmlyBefore(a, b) || isFirmlyBefore(b, a) ? 1 : 0;
    return 2 * static_cast<double>(firm) / m_rankCount / (m_rankCount - 1);
}

std::vector<Arc> firmReversals(const Firmness& first, const Firmness& second, const SharedSectors& shared)
{
    assert(shared[0].size() == shared[1].size());
    std::vector<Arc> reversals;
    for (int i = 0; i < std::ssize(shared[0]); ++i)
        for (int j = 0; j < std::ssize(shared[0]); ++j)
            if (first.isFirmlyBefore(shared[0][i], shared[0][j]) && second.isFirmlyBefore(shared[1][j], shared[1][i]))
                reversals.push_back({i, j});
    return reversals;
}

} // namespace triangulum

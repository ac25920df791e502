#include "solverlib/search/cluster_moves.h"

#include "solverlib/kernels/kernels.h"

#include <hwy/cache_control.h>

#include <algorithm>
#include <cassert>
#include <cmath>
#include <limits>

namespace triangulum {

ClusterMoves::ClusterMoves(Run& run, const SearchMatrix& net) : m_run(run), m_net(net)
{
    for (int sector = 0; sector < net.size(); ++sector)
        m_perTurnover.push_back(1 / net.turnover(sector));
}

int ClusterMoves::move(Ordering& order, Random& random)
{
    chooseCluster(order, random);
    findGaps(random.below(2) == 0);
    interleave(order);
    return static_cast<int>(m_members.size());
}

int ClusterMoves::borrow(Ordering& order, const Ordering& donor, Random& random)
{
    chooseCluster(order, random);
    std::ranges::copy_if(donor, m_members.begin(), [&](int sector) { return isMember(sector); });
    if (lossAtFront(order) + findGaps(random.below(2) == 0) <= 0)
        interleave(order);
    return static_cast<int>(m_members.size());
}

void ClusterMoves::chooseCluster(const Ordering& order, Random& random)
{
    assert(m_net.size() > 1);
    m_run.checkpoint();
    const double smallest = std::min(4.0, m_net.size() / 2.0);
    const double largest = std::max(smallest, std::min(m_net.size() / 10.0, 500.0));
    const auto size = static_cast<int>(smallest * std::pow(largest / smallest, random.fraction()));

    m_shares.assign(m_net.size(), 0);
    for (int count = 0, sector = random.below(m_net.size()); count < size; ++count) {
        m_shares[sector] = std::numeric_limits<float>::lowest();
        sector = kernels::addSizesAndFindLargest(m_net.row(sector), m_perTurnover, m_shares);
    }
    m_members.clear();
    m_others.clear();
    for (const int sector : order)
        (isMember(sector) ? m_members : m_others).push_back(sector);
}

std::int64_t ClusterMoves::lossAtFront(const Ordering& order) const
{
    // Each member in turn goes to the front, and passes all before it but the members that went already.
    const std::vector<int> ranks = ranksOf(order);
    std::int64_t loss = 0;
    for (std::size_t member = 0; member < m_members.size(); ++member) {
        const std::int32_t* flows = m_net.row(m_members[member]);
        const int rank = ranks[m_members[member]];
        for (const int earlier : std::span(order).first(rank))
            loss -= flows[earlier];
        for (const int gone : std::span(m_members).first(member))
            loss += ranks[gone] < rank ? flows[gone] : 0;
    }
    return loss;
}

std::int64_t ClusterMoves::findGaps(bool prefersLate)
{
    // Gap g lies behind g of the others. losses[g] is the least that the members so far lose in gaps up to g.
    const std::size_t gaps = m_others.size() + 1;
    m_losses.assign(gaps, 0);
    m_bestGaps.resize(m_members.size() * gaps);
    std::int64_t* losses = m_losses.data();
    const int* others = m_others.data();
    const std::int64_t tieBreak = prefersLate ? 1 : 0;
    for (std::size_t member = 0; member < m_members.size(); ++member) {
        const std::int32_t* flows = m_net.row(m_members[member]);
        const std::int32_t* nextRow = m_net.row(m_members[(member + 1) % m_members.size()]);
        std::uint16_t* bestGaps = &m_bestGaps[member * gaps];
        std::int64_t loss = 0;
        std::int64_t least = losses[0];
        std::size_t bestGap = 0;
        bestGaps[0] = 0;
        for (std::size_t gap = 1; gap < gaps; ++gap) {
            hwy::Prefetch(nextRow + gap);
            loss += flows[others[gap - 1]];
            const std::int64_t here = losses[gap] + loss;
            bestGap = here - tieBreak < least ? gap : bestGap;
            least = std::min(least, here);
            losses[gap] = least;
            bestGaps[gap] = static_cast<std::uint16_t>(bestGap);
        }
    }
    return m_losses.back();
}

void ClusterMoves::interleave(Ordering& order) const
{
    const std::size_t gaps = m_others.size() + 1;
    auto place = order.rbegin();
    std::size_t gap = gaps - 1;
    for (std::size_t member = m_members.size(); member-- > 0;) {
        for (const std::size_t best = m_bestGaps[member * gaps + gap]; gap > best;)
            *place++ = m_others[--gap];
        *place++ = m_members[member];
    }
    std::copy_n(m_others.begin(), gap, order.begin());
}

} // namespace triangulum

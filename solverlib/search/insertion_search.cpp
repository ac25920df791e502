#include "solverlib/search/insertion_search.h"

#include "solverlib/kernels/kernels.h"
#include "solverlib/search/best_place.h"
#include "solverlib/search/gain_check.h"

#include <algorithm>
#include <cassert>

namespace triangulum {

namespace {

constexpr int sectorsPerCheckpoint = 2048;

/// The ranks around `from` within which its sector passes none that it is fixed to.
std::pair<int, int> freeSegment(const Run& run, const Ordering& order, int from)
{
    const auto size = static_cast<int>(order.size());
    if (!run.fixedPairs())
        return {0, size};
    int first = from;
    int end = from + 1;
    while (first > 0 && run.fixedPairs()->isFree(order[from], order[first - 1]))
        --first;
    while (end < size && run.fixedPairs()->isFree(order[from], order[end]))
        ++end;
    return {first, end};
}

} // namespace

InsertionSearch::InsertionSearch(Run& run, const SearchMatrix& net)
    : m_run(run), m_net(net), m_best(net.stride()), m_after(net.stride()), m_current(net.stride())
{
}

std::int64_t InsertionSearch::descend(Ordering& order, Random& random)
{
    const int size = m_net.size();
    assert(isPermutation(order, size));
    for ([[maybe_unused]] std::optional<std::int64_t> predicted;;) {
        for (int first = 0; first < size; first += sectorsPerCheckpoint) {
            if (first > 0)
                m_run.checkpoint();
            kernels::scanPlaces(m_net.row(0), m_net.stride(), order, first,
                                std::min(size, first + sectorsPerCheckpoint),
                                {m_best.data(), m_after.data(), m_current.data()});
        }
        std::int64_t netForwardFlow = 0;
        m_improvable.clear();
        for (int sector = 0; sector < size; ++sector) {
            netForwardFlow += m_current[sector];
            if (m_best[sector] > m_current[sector])
                m_improvable.push_back(sector);
        }
        assert(predicted.value_or(netForwardFlow) == netForwardFlow);
        if (m_improvable.empty() || m_run.isOver())
            return netForwardFlow;

        random.shuffle(m_improvable);
        // A flow that turns forward also stops counting as backward.
        for (int tried = 0; const int sector : m_improvable) {
            if (++tried % sectorsPerCheckpoint == 0)
                m_run.checkpoint();
            netForwardFlow += 2 * std::int64_t{tryMove(order, sector)};
        }
        predicted = netForwardFlow;
    }
}

std::int32_t InsertionSearch::tryMove(Ordering& order, int sector) const
{
    // Other sectors have moved since the pass, so the best place is sought again, but only up to where it was.
    constexpr int margin = 16;
    const int from = kernels::rankOf(order, sector);
    const int gap = m_after[sector] < 0 ? 0 : kernels::rankOf(order, m_after[sector]) + 1;
    const int first = gap <= from ? std::max(0, gap - margin) : from;
    const int end = gap <= from ? from + 1 : std::min(m_net.size(), gap + margin);
    const auto segment = std::span(order).subspan(first, end - first);
    const Place<std::int32_t> place = bestPlace(m_net.row(sector), segment, from - first, 0);
    moveSector(segment, from - first, place.rank);
    return place.gain;
}

void polish(Run& run, Ordering& order)
{
    GainCheck check(run.net(), order);
    for (bool moved = true; moved;) {
        moved = false;
        for (int from = 0; from < std::ssize(order); ++from) {
            if (from % 64 == 0 && run.isOver())
                return;
            const auto [first, end] = freeSegment(run, order, from);
            const Place<double> place =
                bestPlace(run.net().row(order[from]).data(), std::span(order).subspan(first, end - first), from - first,
                          run.net().leastGain());
            if (first + place.rank != from) {
                moveSector(order, from, first + place.rank);
                check.add(place.gain);
                moved = true;
            }
        }
    }
}

} // namespace triangulum

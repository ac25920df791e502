#include "solverlib/search/insertion_search.h"

#include "solverlib/kernels/kernels.h"

#include <algorithm>

namespace triangulum {
namespace {

/// The rank at which the sector now at `from` gains most; `from` itself unless it gains more than `least`.
template <typename T>
int bestPlace(const T* flows, const Ordering& order, int from, T least)
{
    int place = from;
    T best = least;
    T gain = 0;
    for (int rank = from - 1; rank >= 0; --rank) {
        gain += flows[order[rank]];
        if (gain > best) {
            best = gain;
            place = rank;
        }
    }
    gain = 0;
    for (int rank = from + 1; rank < std::ssize(order); ++rank) {
        gain -= flows[order[rank]];
        if (gain > best) {
            best = gain;
            place = rank;
        }
    }
    return place;
}

} // namespace

InsertionSearch::InsertionSearch(Run& run, const SearchMatrix& net)
    : m_run(run), m_net(net), m_best(net.stride()), m_current(net.stride())
{
}

std::int64_t InsertionSearch::descend(Ordering& order, Random& random)
{
    const int size = m_net.size();
    for (;;) {
        kernels::scanPlaces(m_net.row(0), m_net.stride(), order, m_best.data(), m_current.data());
        std::int64_t balance = 0;
        m_improvable.clear();
        for (int sector = 0; sector < size; ++sector) {
            balance += m_current[sector];
            if (m_best[sector] > m_current[sector])
                m_improvable.push_back(sector);
        }
        if (m_improvable.empty() || m_run.isOver())
            return balance;

        random.shuffle(m_improvable);
        for (const int sector : m_improvable) {
            const auto from = static_cast<int>(std::ranges::find(order, sector) - order.begin());
            moveSector(order, from, bestPlace(m_net.row(sector), order, from, 0));
        }
    }
}

void polish(Run& run, Ordering& order)
{
    // Far below the resolution, and far above the rounding error that could make moves go in circles.
    const double least = run.net().resolution() * 1e-3;
    for (bool moved = true; moved;) {
        moved = false;
        for (int from = 0; from < std::ssize(order); ++from) {
            if (from % 64 == 0 && run.isOver())
                return;
            const int to = bestPlace(run.net().row(order[from]).data(), order, from, least);
            moveSector(order, from, to);
            moved = moved || to != from;
        }
    }
}

} // namespace triangulum

#include "solverlib/model/ordering.h"

#include <algorithm>
#include <cassert>
#include <numeric>

namespace triangulum {

Ordering identityOrdering(int size)
{
    Ordering order(size);
    std::iota(order.begin(), order.end(), 0);
    return order;
}

Ordering orderByFalling(std::span<const double> keys)
{
    Ordering order = identityOrdering(static_cast<int>(keys.size()));
    std::ranges::stable_sort(order, [&](int a, int b) { return keys[a] > keys[b]; });
    return order;
}

std::vector<int> ranksOf(std::span<const int> order)
{
    assert(isPermutation(order, static_cast<int>(order.size())));
    std::vector<int> ranks(order.size());
    for (int rank = 0; rank < std::ssize(order); ++rank)
        ranks[order[rank]] = rank;
    return ranks;
}

bool isPermutation(std::span<const int> order, int size)
{
    if (std::ssize(order) != size)
        return false;
    std::vector<char> isSeen(size);
    return std::ranges::all_of(order,
                               [&](int sector) { return sector >= 0 && sector < size && isSeen[sector]++ == 0; });
}

void moveSector(std::span<int> order, int from, int to)
{
    assert(std::min(from, to) >= 0 && std::max(from, to) < std::ssize(order));
    const int sector = order[from];
    const auto first = order.begin();
    if (from < to)
        std::copy(first + from + 1, first + to + 1, first + from);
    else
        std::copy_backward(first + to, first + from, first + from + 1);
    order[to] = sector;
}

} // namespace triangulum

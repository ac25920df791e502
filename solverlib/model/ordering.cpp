#include "solverlib/model/ordering.h"

#include <algorithm>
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
    std::vector<int> ranks(order.size());
    for (int rank = 0; rank < std::ssize(order); ++rank)
        ranks[order[rank]] = rank;
    return ranks;
}

bool isPermutation(std::span<const int> order, int size)
{
    Ordering sorted(order.begin(), order.end());
    std::ranges::sort(sorted);
    return sorted == identityOrdering(size);
}

void moveSector(std::span<int> order, int from, int to)
{
    const int sector = order[from];
    const auto first = order.begin();
    if (from < to)
        std::copy(first + from + 1, first + to + 1, first + from);
    else
        std::copy_backward(first + to, first + from, first + from + 1);
    order[to] = sector;
}

} // namespace triangulum

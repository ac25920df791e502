#pragma once

#include <span>

namespace triangulum {

template <typename T>
struct Place {
    int rank = 0;
    T gain = 0;
};

/// The rank at which the sector now at `from` gains most, given its row of net flows. It is `from` itself unless
/// another gains more than `least`.
template <typename T>
Place<T> bestPlace(const T* flows, std::span<const int> order, int from, T least)
{
    Place<T> best{from, least};
    T gain = 0;
    for (int rank = from - 1; rank >= 0; --rank) {
        gain += flows[order[rank]];
        if (gain > best.gain)
            best = {rank, gain};
    }
    gain = 0;
    for (int rank = from + 1; rank < std::ssize(order); ++rank) {
        gain -= flows[order[rank]];
        if (gain > best.gain)
            best = {rank, gain};
    }
    return best;
}

} // namespace triangulum

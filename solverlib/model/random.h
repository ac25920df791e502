#pragma once

#include <cstdint>
#include <iterator>
#include <utility>

namespace triangulum {

/// SplitMix64. The standard distributions differ between libraries, and a seed must give the same run everywhere.
class Random
{
public:
    explicit Random(std::uint64_t seed) : m_state(seed) {}

    std::uint64_t next()
    {
        std::uint64_t bits = m_state += 0x9e3779b97f4a7c15U;
        bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
        bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
        return bits ^ (bits >> 31U);
    }

    /// A whole number in [0, limit).
    int below(std::int64_t limit)
    {
        return static_cast<int>(((next() >> 32U) * static_cast<std::uint64_t>(limit)) >> 32U);
    }

    /// A real number in [0, 1).
    double fraction() { return static_cast<double>(next() >> 11U) * 0x1p-53; }

    template <typename Range>
    void shuffle(Range& range)
    {
        for (auto last = std::ssize(range) - 1; last > 0; --last)
            std::swap(range[last], range[below(last + 1)]);
    }

private:
    std::uint64_t m_state;
};

} // namespace triangulum

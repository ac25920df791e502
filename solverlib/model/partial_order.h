#pragma once

#include "solverlib/model/ordering.h"

#include <cstddef>
#include <cstdint>
#include <vector>

namespace triangulum {

/// The statement that one sector comes before another.
struct Arc {
    int from = 0;
    int to = 0;

    Arc reversed() const { return {to, from}; }
    auto operator<=>(const Arc&) const = default;
};

/// Pairs of sectors whose order is fixed, kept closed under transitivity. Some ordering always honours them all.
class PartialOrder
{
public:
    explicit PartialOrder(int size);

    int size() const { return m_size; }
    bool precedes(int a, int b) const { return ((m_later[word(a, b)] >> bit(b)) & 1U) != 0; }
    bool isFree(int a, int b) const { return !precedes(a, b) && !precedes(b, a); }

    /// Fixes the arc and all that follows from it. Changes nothing and returns false if its reverse is fixed.
    bool fix(Arc arc);

    /// An ordering that keeps every fixed pair.
    Ordering extension() const;

    /// For assertions: true if no sector precedes itself, and each precedes all that its successors do.
    bool isAcyclicAndClosed() const;

    int laterCount(int sector) const;
    std::int64_t fixedPairs() const;
    std::size_t bytes() const { return m_later.size() * sizeof(std::uint64_t); }

private:
    std::size_t word(int row, int column) const { return row * m_words + static_cast<std::size_t>(column) / 64; }
    static unsigned bit(int column) { return static_cast<unsigned>(column) % 64; }

    int m_size;
    std::size_t m_words;
    std::vector<std::uint64_t> m_later;
};

} // namespace triangulum

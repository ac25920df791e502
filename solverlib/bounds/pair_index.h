#pragma once

#include "solverlib/model/partial_order.h"

#include <cassert>

namespace triangulum {

/// Numbers the pairs i < j of n sectors from 0, row by row.
class PairIndex
{
public:
    explicit PairIndex(int size) : m_size(size) {}

    std::size_t count() const { return m_size * (m_size - 1) / 2; }

    /// What to add to j for the index of a pair i < j.
    std::ptrdiff_t rowOffset(std::size_t i) const
    {
        return static_cast<std::ptrdiff_t>(i * (2 * m_size - i - 3) / 2) - 1;
    }

    std::uint32_t operator()(std::size_t i, std::size_t j) const
    {
        assert(i < j && j < m_size);
        return static_cast<std::uint32_t>(rowOffset(i) + j);
    }

    /// The pair that an arc of either direction joins.
    std::uint32_t operator()(Arc arc) const
    {
        return arc.from < arc.to ? (*this)(arc.from, arc.to) : (*this)(arc.to, arc.from);
    }

private:
    std::size_t m_size;
};

} // namespace triangulum

#pragma once

#include "solverlib/model/partial_order.h"
#include "solverlib/model/run.h"

#include <cassert>
#include <cstdlib>
#include <span>

namespace triangulum {

/// Numbers the pairs i < j of n sectors from 0, row by row.
class PairIndex
{
public:
    explicit PairIndex(int size) : m_size(size) {}

    std::size_t count() const { return m_size * (m_size - 1) / 2; }

    std::uint32_t operator()(std::size_t i, std::size_t j) const
    {
        assert(i < j && j < m_size);
        return static_cast<std::uint32_t>(i * (2 * m_size - i - 3) / 2 + j - 1);
    }

    /// The pair that an arc of either direction joins.
    std::uint32_t operator()(Arc arc) const
    {
        return arc.from < arc.to ? (*this)(arc.from, arc.to) : (*this)(arc.to, arc.from);
    }

private:
    std::size_t m_size;
};

/// Turns multipliers of valid inequalities into an upper bound on the score, in extended precision and with an
/// allowance for rounding (docs/solver.md). Every proof passes through here, so it holds whatever a solver's tolerances
/// did.
///
/// The variable x of a pair i < j is 1 when numbering[i] precedes numbering[j].
class Certificate
{
public:
    Certificate(Run& run, std::span<const int> numbering);

    /// Together these dualise an inequality "sum of coefficient * x <= limit" with a multiplier >= 0.
    void addTerm(std::uint32_t pair, int coefficient, double multiplier)
    {
        assert(pair < m_reduced.size() && multiplier >= 0);
        m_reduced[pair] -= static_cast<long double>(coefficient) * multiplier;
        m_magnitude += std::abs(coefficient) * multiplier;
        ++m_termCount;
    }
    void addLimit(int limit, double multiplier)
    {
        assert(multiplier >= 0);
        m_constant += static_cast<long double>(limit) * multiplier;
        m_magnitude += std::abs(limit) * multiplier;
        ++m_termCount;
    }

    /// Dualises "at most `limit` of these arcs run forward".
    void addCut(std::span<const Arc> arcs, int limit, double multiplier);

    /// No ordering that honours `fixed`, which is in the same numbering, scores more.
    double bound(const PartialOrder& fixed) const;

    /// Placing a free pair against the sign of this lowers the bound by its size.
    double reducedWeight(std::uint32_t pair) const { return static_cast<double>(m_reduced[pair]); }

private:
    double roundingAllowance() const;

    Run& m_run;
    PairIndex m_index;
    std::vector<long double> m_reduced;
    long double m_constant = 0;
    double m_magnitude; ///< The sizes of all that the bound adds up.
    std::int64_t m_termCount = 0;
};

} // namespace triangulum

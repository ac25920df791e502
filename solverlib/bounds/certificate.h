#pragma once

#include "solverlib/bounds/pair_index.h"
#include "solverlib/model/run.h"

#include <cassert>
#include <cstdlib>
#include <span>

namespace triangulum {

/// Turns multipliers of valid inequalities into an upper bound on the score, with an allowance for rounding
/// (docs/solver.md). Every proof passes through here, so it holds whatever a solver's tolerances did.
///
/// The variable x of a pair i < j is 1 when numbering[i] precedes numbering[j].
class Certificate
{
public:
    Certificate(Run& run, std::span<const int> numbering);

    /// Together these dualise an inequality "sum of sign * x <= limit" with a multiplier >= 0. A sign is 1 or -1.
    void addTerm(std::uint32_t pair, int sign, double multiplier)
    {
        assert(pair < m_reduced.size() && std::abs(sign) == 1 && multiplier >= 0);
        m_reduced[pair] -= sign * multiplier;
        m_roundedSizes += std::abs(m_reduced[pair]);
        m_magnitude += multiplier;
    }
    void addLimit(int limit, double multiplier)
    {
        assert(multiplier >= 0);
        m_constant += static_cast<long double>(limit) * multiplier;
        m_magnitude += std::abs(limit) * multiplier;
        ++m_limitCount;
    }

    /// Dualises "at most `limit` of these arcs run forward".
    void addCut(std::span<const Arc> arcs, int limit, double multiplier);

    /// No ordering that honours `fixed`, which is in the same numbering, scores more.
    double bound(const PartialOrder& fixed) const;

    /// Placing a free pair against the sign of this lowers the bound by its size.
    double reducedWeight(std::uint32_t pair) const { return m_reduced[pair]; }

private:
    double roundingAllowance() const;

    Run& m_run;
    PairIndex m_index;
    std::vector<double> m_reduced;
    long double m_constant = 0;
    double m_magnitude;        ///< The sizes of all that the bound adds up.
    double m_roundedSizes = 0; ///< The sizes of all the values that the reduced weights were rounded to.
    std::int64_t m_limitCount = 0;
};

} // namespace triangulum

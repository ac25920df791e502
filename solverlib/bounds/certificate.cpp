#include "solverlib/bounds/certificate.h"

#include "solverlib/model/large_pages.h"

#include <algorithm>
#include <cassert>
#include <cfloat>
#include <limits>

namespace triangulum {
namespace {

/// Of long double on this thread. Windows may start a thread with it rounded as double is, and one that is made of two
/// doubles has no fixed precision, but is never worse than one.
double longEpsilon()
{
    const volatile long double one = 1;
    const bool isPrecise = std::numeric_limits<long double>::is_iec559 && one + LDBL_EPSILON > one;
    return isPrecise ? static_cast<double>(LDBL_EPSILON) : DBL_EPSILON;
}

} // namespace

Certificate::Certificate(Run& run, std::span<const int> numbering)
    : m_run(run), m_index(run.net().size()), m_magnitude(3 * run.net().total())
{
    assert(isPermutation(numbering, run.net().size()));
    reserveInLargePages(m_reduced, m_index.count());
    long double forward = 0;
    for (std::size_t i = 0; i < numbering.size(); ++i) {
        if (i % 64 == 0)
            run.checkpoint();
        const std::span<const double> flows = run.net().row(numbering[i]);
        long double rowSum = 0;
        for (const int user : numbering.subspan(i + 1)) {
            m_reduced.push_back(flows[user]);
            rowSum += (flows[user] + std::abs(flows[user])) / 2;
        }
        forward += rowSum;
    }
    // The score with every x at 0: all the positive net flows run backward.
    m_constant = run.net().total() - forward;
}

void Certificate::addCut(std::span<const Arc> arcs, int limit, double multiplier)
{
    for (const Arc arc : arcs) {
        const bool isRising = arc.from < arc.to;
        addTerm(m_index(arc), isRising ? 1 : -1, multiplier);
        limit -= isRising ? 0 : 1;
    }
    addLimit(limit, multiplier);
}

double Certificate::bound(const PartialOrder& fixed) const
{
    assert(fixed.size() == m_run.net().size());
    long double sum = m_constant;
    auto reduced = m_reduced.begin();
    for (int i = 0; i < fixed.size(); ++i) {
        if (i % 64 == 0)
            m_run.checkpoint();
        long double rowSum = 0;
        for (int j = i + 1; j < fixed.size(); ++j, ++reduced)
            if (*reduced > 0 ? !fixed.precedes(j, i) : fixed.precedes(i, j))
                rowSum += *reduced;
        sum += rowSum;
    }
    return static_cast<double>(sum) + roundingAllowance();
}

double Certificate::roundingAllowance() const
{
    const auto mostRoundings = static_cast<double>(m_limitCount + 3 * std::int64_t{m_run.net().size()} + 1);
    return (mostRoundings * longEpsilon() + 3 * DBL_EPSILON) * m_magnitude + 0.51 * DBL_EPSILON * m_roundedSizes;
}

} // namespace triangulum

#include "solverlib/bounds/certificate.h"

#include <algorithm>
#include <cfloat>

namespace triangulum {

Certificate::Certificate(Run& run, std::span<const int> numbering)
    : m_run(run), m_index(run.net().size()), m_magnitude(2 * run.net().total())
{
    m_reduced.reserve(m_index.count());
    long double netSum = 0;
    for (std::size_t i = 0; i < numbering.size(); ++i) {
        if (i % 64 == 0)
            run.checkpoint();
        const std::span<const double> flows = run.net().row(numbering[i]);
        for (const int user : numbering.subspan(i + 1)) {
            m_reduced.push_back(flows[user]);
            netSum += flows[user];
        }
    }
    // The score with every x at 0: the sum of the negative net flows, reversed.
    m_constant = (run.net().total() - netSum) / 2;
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
    return static_cast<double>(sum) + 4 * DBL_EPSILON * m_magnitude;
}

} // namespace triangulum

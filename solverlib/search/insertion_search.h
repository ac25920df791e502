#pragma once

#include "solverlib/model/random.h"
#include "solverlib/search/search_matrix.h"

namespace triangulum {

/// Moves single sectors to their best places until no move gains. One vector pass finds all that can gain.
class InsertionSearch
{
public:
    InsertionSearch(Run& run, const SearchMatrix& net);

    /// Returns forward less backward net flow, in the matrix's units. When the run is over it gives up early or, on
    /// thousands of sectors, throws Run::Ended.
    std::int64_t descend(Ordering& order, Random& random);

private:
    /// Moves the sector to a better place if it still has one, and returns the gain.
    std::int32_t tryMove(Ordering& order, int sector) const;

    Run& m_run;
    const SearchMatrix& m_net;
    std::vector<std::int32_t> m_best;
    std::vector<std::int32_t> m_after;
    std::vector<std::int32_t> m_current;
    std::vector<int> m_improvable;
};

/// Moves single sectors until none gains by the true net flows, keeping the fixed pairs. It is slower than
/// InsertionSearch, so the ordering should be close to a local optimum already.
void polish(Run& run, Ordering& order);

} // namespace triangulum

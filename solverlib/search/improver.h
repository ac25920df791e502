#pragma once

#include "solverlib/search/population.h"

#include <optional>

namespace triangulum {

/// Open-ended search beside a proof. It alternates between populations on the whole problem, each living twice as
/// long as the last, and small ones on segments of the run's best ordering, which pay off on large tables.
class Improver
{
public:
    Improver(Run& run, const SearchMatrix& net, std::uint64_t seed);

    /// Descends from the ordering and offers the result to the run.
    void refine(Ordering order);

    /// Searches for a moment, and returns the work done: each descent counts the cells of its matrix.
    double step();

private:
    double breedWhole();
    double reorderSegment();
    void offerPolished(Ordering order);

    Run& m_run;
    const SearchMatrix& m_net;
    Random m_random;
    InsertionSearch m_search;
    std::optional<Population> m_population;
    std::int64_t m_bestNetForwardFlow;
    std::int64_t m_lifetime = 100;
    std::int64_t m_age = 0;
    double m_wholeWork = 0;
    double m_segmentWork = 0;
};

} // namespace triangulum

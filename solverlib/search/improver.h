#pragma once

#include "solverlib/search/annealing.h"
#include "solverlib/search/population.h"

#include <optional>

namespace triangulum {

/// Open-ended search beside a proof. It takes turns at populations on the whole problem, each living twice as long as
/// the last; at small ones on segments of the run's best ordering; and at annealing that ordering. The larger the
/// table, the more of the work goes to the later ones. Work is counted in cells: a descent counts those of its matrix.
class Improver
{
public:
    /// From this many sectors a pass over the table takes long enough to be spared.
    static constexpr int largeSize = 500;

    Improver(Run& run, const SearchMatrix& net, std::uint64_t seed);

    /// Makes a good ordering of the run's first, quickly.
    void begin();

    /// Descends from the ordering and offers the result to the run.
    void refine(Ordering order);

    /// Searches near a relaxation's point, and returns the work done.
    double follow(FractionalOrder point);

    /// Searches for a moment, and returns the work done.
    double step();

private:
    double breedWhole();
    double reorderSegment();
    double annealBest();

    /// Offers the better of this and the run's best ordering, after it has taken from the other the clusters that gain.
    double combineWithBest(Ordering order);
    void offerPolished(Ordering order);

    Run& m_run;
    const SearchMatrix& m_net;
    Random m_random;
    InsertionSearch m_search;
    Annealing m_annealing;
    ClusterMoves m_clusters;
    std::optional<Population> m_population;
    std::int64_t m_bestNetForwardFlow;
    std::int64_t m_lifetime = 100;
    std::int64_t m_age = 0;
    double m_wholeWork = 0;
    double m_segmentWork = 0;
    double m_annealingWork = 0;
};

} // namespace triangulum

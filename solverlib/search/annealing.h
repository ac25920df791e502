#pragma once

#include "solverlib/search/cluster_moves.h"

namespace triangulum {

/// How much a move may lose, as a share of the sector's turnover. It falls by the same factor in each sweep.
struct Cooling {
    double first = 0;
    double last = 0;
    int sweeps = 0;
    double clusterShare = 0; ///< The members of the clusters that move after each sweep, as a share of all sectors.
};

/// Lets sectors take places that are a little worse than their best, and less so with each sweep. The flows of a large
/// table span many orders of magnitude, and the large ones settle first.
class Annealing
{
public:
    Annealing(Run& run, const SearchMatrix& net);

    /// Throws Run::Ended if the run ends meanwhile.
    void cool(Ordering& order, const Cooling& cooling, Random& random);

private:
    void sweep(Ordering& order, double temperature, Random& random);

    Run& m_run;
    const SearchMatrix& m_net;
    ClusterMoves m_clusters;
    std::vector<std::int32_t> m_losses; ///< Of the sector in hand, at each rank.
};

} // namespace triangulum

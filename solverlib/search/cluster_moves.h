#pragma once

#include "solverlib/model/random.h"
#include "solverlib/search/search_matrix.h"

namespace triangulum {

/// Moves sectors that trade much with each other, such as those of one region, all at once. Alone, each would be held
/// in place by the others. Each move takes a random cluster, loses nothing, and returns the cluster's size.
class ClusterMoves
{
public:
    /// The matrix must have two sectors at least.
    ClusterMoves(Run& run, const SearchMatrix& net);

    /// Interleaves a cluster with the other sectors in the best way that keeps the order within each.
    int move(Ordering& order, Random& random);

    /// The same, with the cluster in the order that it has in another ordering, unless that loses.
    int borrow(Ordering& order, const Ordering& donor, Random& random);

private:
    bool isMember(int sector) const { return m_shares[sector] < 0; }
    void chooseCluster(const Ordering& order, Random& random);

    /// What the members would lose by standing in their order, ahead of all the others.
    std::int64_t lossAtFront(const Ordering& order) const;

    /// Finds the members' best gaps, and returns what they lose there against standing ahead of all the others.
    std::int64_t findGaps(bool prefersLate);
    void interleave(Ordering& order) const;

    Run& m_run;
    const SearchMatrix& m_net;
    std::vector<float> m_perTurnover;
    std::vector<float> m_shares; ///< Of each sector's turnover, what is with the cluster. Below 0 for its members.
    Ordering m_members;
    Ordering m_others;
    std::vector<std::int64_t> m_losses;
    std::vector<std::uint16_t> m_bestGaps; ///< For each member and gap, its best gap up to that one.
};

} // namespace triangulum

#pragma once

#include "solverlib/search/insertion_search.h"

namespace triangulum {

/// A locally optimal ordering.
struct Individual {
    Ordering order;
    std::vector<int> ranks;
    std::int64_t netForwardFlow = 0; ///< Forward less backward net flow, in the search matrix's units.
};

/// Cycle crossover: every sector keeps the rank that it has in one of the parents.
Ordering crossCycles(const Individual& first, const Individual& second, Random& random);

/// The memetic scheme of Lugo, Segura and Miranda: survivors must keep a distance that shrinks to nothing as the
/// time runs out, so that the population explores first and converges last.
class Population
{
public:
    Population(Run& run, const SearchMatrix& net, int size, std::uint64_t seed);

    /// Makes one more local optimum. `progress` runs from 0 at the start to 1 at the end. The reference holds until
    /// the next call.
    const Individual& breed(double progress);

    /// Adds a given ordering, after a descent, to the next generation.
    const Individual& admit(Ordering order);

private:
    const Individual& tournament();
    double meanDistance() const;
    void selectSurvivors(double leastDistance);

    InsertionSearch m_search;
    Random m_random;
    int m_sectors;
    int m_size;
    std::vector<Individual> m_parents;
    std::vector<Individual> m_children;
    double m_firstDistance = 0;
};

} // namespace triangulum

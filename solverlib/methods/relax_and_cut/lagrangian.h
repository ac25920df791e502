#pragma once

#include "solverlib/bounds/certificate.h"

#include <array>

namespace triangulum::relax {

/// The linear ordering problem with its 3-cycle inequalities dualised as they become violated (sections 2 and 3).
class Lagrangian
{
public:
    explicit Lagrangian(Run& run);

    /// Sets each pair the way of its larger Lagrangian cost, and returns the bound on the score.
    double solve();

    /// Makes violated cycles active, at most `perArc` new ones on each arc. Returns whether any cycle is violated.
    bool separate(int perArc);

    /// One subgradient step, of `scale` over the squared length of the subgradient.
    void step(double scale);

    double certifiedBound() const;
    std::size_t activeCount() const { return m_cycles.size(); }

    /// The tournament's sectors by falling out-degree.
    Ordering byNodeDegree() const;

    /// Each rank in turn goes to the sector with the largest Lagrangian cost of preceding the rest.
    Ordering byPositionCost() const;

private:
    /// The cycle runs in this order, from its lowest sector.
    using Sectors = std::array<int, 3>;

    struct Cycle {
        Sectors sectors{};
        double multiplier = 0;
    };

    std::size_t word(int row, int column) const { return row * m_words + static_cast<std::size_t>(column) / 64; }
    bool precedes(int a, int b) const { return ((m_later[word(a, b)] >> (static_cast<unsigned>(b) % 64)) & 1U) != 0; }

    /// 2 less the arcs of the cycle that the tournament has.
    int slack(const Sectors& sectors) const;

    Run& m_run;
    int m_size;
    std::size_t m_words;
    Matrix m_arcMultipliers; ///< The multipliers on each arc.
    std::vector<std::uint64_t> m_later;
    std::vector<Cycle> m_cycles;
};

} // namespace triangulum::relax

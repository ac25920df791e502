#pragma once

#include "solverlib/bounds/cycle_dual.h"

#include <functional>

namespace triangulum {

/// Branch and bound on the 3-cycle dual. Each round counts as one iteration of the run.
class DualTree
{
public:
    struct Hooks {
        /// Takes an ordering read off the fractional point, to improve it and offer it to the run.
        std::function<void(Ordering)> onRounding;
        /// Called after each round with the work that it took, in steps of one triple.
        std::function<void(double)> onRound;
    };

    /// The run must have an ordering already.
    DualTree(Run& run, Hooks hooks, std::size_t mostTriples = CycleDual::defaultMostTriples);

    /// The same, from a like problem's multipliers. The run must have no fixed pairs.
    DualTree(Run& run, Hooks hooks, const CycleDual::Start& start);

    /// Works until the best ordering is proven; throws Run::Ended if the run ends first.
    void prove();

    std::int64_t nodeCount() const { return m_nodeCount; }

private:
    struct Node {
        std::shared_ptr<const CycleDual::State> parent;
        Arc branch;
        double bound = 0;
    };

    Node takeNode();

    /// Works on the current node until it is settled or has children.
    void processNode();

    /// One batch of rounds. Returns the lowest of their bounds.
    double runBatch();
    void certify();
    void branch();

    Run& m_run;
    Hooks m_hooks;
    Random m_random;
    CycleDual m_dual;
    double m_bound; ///< Of the current node, certified.
    std::vector<Node> m_open;
    std::int64_t m_nodeCount = 1;
};

} // namespace triangulum

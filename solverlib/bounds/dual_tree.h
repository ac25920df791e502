#pragma once

#include "solverlib/bounds/node_pool.h"

#include <functional>

namespace triangulum {

/// One thread's part in a branch and bound on the 3-cycle dual. Each round counts as one iteration of the run.
class DualTree
{
public:
    struct Hooks {
        /// Called after each batch of rounds, to read orderings off the fractional point and offer them to the run.
        std::function<void(const CycleDual&)> onBatch;
        /// Called after each round with the work that it took, in steps of one triple.
        std::function<void(double)> onRound;
    };

    /// The run must have an ordering already. All duals that work on one pool must have the same numbering.
    DualTree(Run& run, NodePool& nodes, CycleDual dual, Hooks hooks);

    /// Works on a node of the pool until it is settled or has children. Throws Run::Ended if the run ends first.
    void process(NodePool::Taken node);

private:
    /// One batch of rounds. Returns the lowest of their bounds.
    double runBatch(NodePool::Taken node);
    void certify(NodePool::Taken node);
    void branch(NodePool::Taken node);

    Run& m_run;
    NodePool& m_nodes;
    CycleDual m_dual;
    Hooks m_hooks;
    Random m_random;
};

} // namespace triangulum

#pragma once

#include "solverlib/bounds/cycle_dual.h"

#include <list>
#include <mutex>

namespace triangulum {

/// The nodes of a tree on the 3-cycle dual that are not settled, for all the threads that work on it. It gives the run
/// the highest of their bounds.
class NodePool
{
public:
    struct Node {
        std::shared_ptr<const CycleDual::State> parent; ///< None for the root.
        Arc branch;
        double bound = 0; ///< Certified.
    };

    /// A node that one thread works on.
    using Taken = std::list<Node>::iterator;

    /// It starts with the root.
    explicit NodePool(Run& run);

    /// None if no node waits. One may yet come from a node that is taken.
    std::optional<Taken> take();

    void lowerBound(Taken node, double bound);

    /// The node must be settled, or hold no ordering that has not been offered to the run.
    void close(Taken node);

    /// Replaces the node by a child for each direction of the arc. That of the arc itself is taken first.
    void branch(Taken node, CycleDual::State state, Arc arc);

    std::int64_t takenCount() const { return m_takenCount; }

private:
    void publish();

    Run& m_run;
    std::mutex m_mutex;
    std::vector<Node> m_waiting;
    std::list<Node> m_taken;
    std::atomic<std::int64_t> m_takenCount = 0;
};

} // namespace triangulum

#pragma once

#include "solverlib/bounds/dual_tree.h"
#include "solverlib/search/improver.h"

namespace triangulum {

/// What the threads of a run of `auto` share.
class SharedProof
{
public:
    /// Every dual takes the start's numbering, and the root's takes its triples, if it has any.
    SharedProof(Run& run, const CycleDual::Start& start) : m_start(start), m_nodes(run) {}

    const CycleDual::Start& start() const { return m_start; }
    NodePool& nodes() { return m_nodes; }

    /// Keeps the bound's latest point until a search takes it.
    void putPoint(FractionalOrder point);
    std::optional<FractionalOrder> takePoint();

private:
    const CycleDual::Start& m_start;
    NodePool m_nodes;
    std::mutex m_mutex;
    std::optional<FractionalOrder> m_point;
};

/// One thread's work in `auto`: nodes of the proof, and search. It goes on until the run is over.
class ProofWorker
{
public:
    /// The search gets `searchShare` for each unit of this thread's work on the proof.
    ProofWorker(Run& run, SharedProof& shared, Improver& improver, double searchShare);

    /// Takes the root, and proves whenever a node waits. Calls `onSlow` once, if the table does not turn out easy.
    void lead(std::function<void()> onSlow);

    /// Searches while that gains, and otherwise proves.
    void assist();

private:
    double search();

    /// Returns false if none waits.
    bool proveNode();
    void readOrderings(const CycleDual& dual);
    void searchBetweenRounds(double boundWork);

    Run& m_run;
    SharedProof& m_shared;
    Improver& m_improver;
    double m_searchShare;
    double m_searchBudget = 0;
    std::function<void()> m_onSlow;
    std::optional<DualTree> m_tree;
};

} // namespace triangulum

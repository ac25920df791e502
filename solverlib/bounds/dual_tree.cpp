#include "solverlib/bounds/dual_tree.h"

#include <limits>

namespace triangulum {
namespace {

constexpr int roundsPerSeparation = 5;
constexpr int roundsPerBatch = 20;
constexpr double greatestStepScale = 1e6;
constexpr double infinity = std::numeric_limits<double>::infinity();

/// A batch that closes less than this share of the gap has stalled. A branch doubles the work, and one pair matters
/// less on a large table, so large tables wait longer.
double leastShareOfGap(int size)
{
    return std::clamp(30.0 / size, 0.005, 0.1);
}

} // namespace

DualTree::DualTree(Run& run, NodePool& nodes, CycleDual dual, Hooks hooks)
    : m_run(run), m_nodes(nodes), m_dual(std::move(dual)), m_hooks(std::move(hooks)), m_random(run.settings().seed)
{
}

void DualTree::process(NodePool::Taken node)
{
    if (node->parent)
        m_dual.restore(*node->parent, node->branch);
    else if (m_run.fixedPairs())
        m_dual.restrictTo(*m_run.fixedPairs());

    for (double lowest = infinity;;) {
        const double reached = runBatch(node);
        if (!m_run.isSettledBy(node->bound))
            m_hooks.onBatch(m_dual);
        if (m_run.isSettledBy(node->bound)) {
            m_nodes.close(node);
            return;
        }

        const double gap = node->bound - m_run.bestScore();
        const bool isGaining = lowest - reached > leastShareOfGap(m_run.net().size()) * gap;
        lowest = std::min(lowest, reached);
        if (isGaining)
            continue;
        const bool isRelaxationSolved = node->bound - m_dual.fractionalScore() <= 0.7 * gap;
        if (isRelaxationSolved || m_dual.stepScale() >= greatestStepScale) {
            branch(node);
            return;
        }
        m_dual.setStepScale(3 * m_dual.stepScale());
    }
}

double DualTree::runBatch(NodePool::Taken node)
{
    double lowest = infinity;
    for (int round = 1; round <= roundsPerBatch && !m_run.isSettledBy(node->bound); ++round) {
        if (round % roundsPerSeparation == 1)
            m_dual.separate(m_random);
        if (!m_run.beginIteration())
            throw Run::Ended{};
        const double estimate = m_dual.improve();
        lowest = std::min(lowest, estimate);

        // While the bound falls fast, certify more often: a short run ends with it, and the user watches it.
        const bool isEarly = m_run.iterations() <= 2 * roundsPerBatch && round % roundsPerSeparation == 0;
        if (m_run.isSettledBy(estimate) || round == roundsPerBatch || isEarly || m_run.iterations() == 1)
            certify(node);
        m_hooks.onRound(static_cast<double>(m_dual.tripleCount()) + static_cast<double>(m_dual.pairCount()) / 4);
    }
    return lowest;
}

void DualTree::certify(NodePool::Taken node)
{
    const Certificate certificate = m_dual.certify();
    const double bound = certificate.bound(m_dual.fixed());
    m_nodes.lowerBound(node, bound);
    if (!m_run.isSettledBy(node->bound))
        m_dual.fixByReducedWeight(certificate, bound);
}

void DualTree::branch(NodePool::Taken node)
{
    if (const std::optional<Arc> arc = m_dual.branchingArc()) {
        m_nodes.branch(node, m_dual.state(), *arc);
    } else {
        m_run.offer(m_dual.roundedOrder());
        m_nodes.close(node);
    }
}

} // namespace triangulum

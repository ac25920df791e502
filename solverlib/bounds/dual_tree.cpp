#include "solverlib/bounds/dual_tree.h"

#include "solverlib/bounds/open_nodes.h"

#include <cassert>
#include <limits>

namespace triangulum {
namespace {

constexpr int roundsPerSeparation = 5;
constexpr int roundsPerBatch = 20;
constexpr double greatestStepScale = 1e6;
constexpr std::size_t mostOpenBytes = std::size_t{256} << 20U;
constexpr double infinity = std::numeric_limits<double>::infinity();

/// A batch that closes less than this share of the gap has stalled. A branch doubles the work, and one pair matters
/// less on a large table, so large tables wait longer.
double leastShareOfGap(int size)
{
    return std::clamp(10.0 / size, 0.005, 0.1);
}

} // namespace

DualTree::DualTree(Run& run, Hooks hooks, std::size_t mostTriples)
    : m_run(run),
      m_hooks(std::move(hooks)),
      m_random(run.settings().seed),
      m_dual(run, *run.bestOrder(), mostTriples),
      m_bound(run.bound())
{
    if (run.fixedPairs())
        m_dual.restrictTo(*run.fixedPairs());
}

DualTree::DualTree(Run& run, Hooks hooks, const CycleDual::Start& start)
    : m_run(run),
      m_hooks(std::move(hooks)),
      m_random(run.settings().seed),
      m_dual(run, start.numbering, CycleDual::defaultMostTriples),
      m_bound(run.bound())
{
    assert(!run.fixedPairs());
    m_dual.adopt(start);
}

void DualTree::prove()
{
    processNode();
    while (!m_open.empty()) {
        const Node node = takeNode();
        if (m_run.isSettledBy(node.bound))
            continue;
        m_bound = node.bound;
        m_dual.restore(*node.parent, node.branch);
        ++m_nodeCount;
        processNode();
    }
    m_run.tightenBound(m_run.bestScore());
}

DualTree::Node DualTree::takeNode()
{
    // Best first lowers the bound steadily; depth first keeps the memory flat.
    if (m_open.size() * m_open.back().parent->bytes() < mostOpenBytes)
        return takeHighest(m_open, &Node::bound);
    Node newest = std::move(m_open.back());
    m_open.pop_back();
    return newest;
}

void DualTree::processNode()
{
    for (double lowest = infinity;;) {
        const double reached = runBatch();
        const double score = m_run.bestScore();
        if (!m_run.isSettledBy(m_bound))
            m_hooks.onRounding(m_dual.roundedOrder());
        if (m_run.isSettledBy(m_bound))
            return;

        const double gap = m_bound - m_run.bestScore();
        const bool isGaining =
            lowest - reached > leastShareOfGap(m_run.net().size()) * gap || m_run.bestScore() > score;
        lowest = std::min(lowest, reached);
        if (isGaining)
            continue;
        const bool isRelaxationSolved = m_bound - m_dual.fractionalScore() <= gap / 2;
        if (isRelaxationSolved || m_dual.stepScale() >= greatestStepScale) {
            branch();
            return;
        }
        m_dual.setStepScale(3 * m_dual.stepScale());
    }
}

double DualTree::runBatch()
{
    double lowest = infinity;
    for (int round = 1; round <= roundsPerBatch && !m_run.isSettledBy(m_bound); ++round) {
        if (round % roundsPerSeparation == 1)
            m_dual.separate(m_random);
        if (!m_run.beginIteration())
            throw Run::Ended{};
        const double estimate = m_dual.improve();
        lowest = std::min(lowest, estimate);

        // While the bound falls fast, certify more often: a short run ends with it, and the user watches it.
        const bool isEarly = m_run.iterations() <= 2 * roundsPerBatch && round % roundsPerSeparation == 1;
        if (m_run.isSettledBy(estimate) || round == roundsPerBatch || isEarly)
            certify();
        m_hooks.onRound(static_cast<double>(m_dual.tripleCount()) + static_cast<double>(m_dual.pairCount()) / 4);
    }
    return lowest;
}

void DualTree::certify()
{
    const Certificate certificate = m_dual.certify();
    const double bound = certificate.bound(m_dual.fixed());
    m_bound = std::min(m_bound, bound);
    publishBound(m_run, m_bound, m_open);
    if (!m_run.isSettledBy(m_bound))
        m_dual.fixByReducedWeight(certificate, bound);
}

void DualTree::branch()
{
    const std::optional<Arc> arc = m_dual.branchingArc();
    if (!arc) {
        m_run.offer(m_dual.roundedOrder());
        return;
    }
    const auto parent = std::make_shared<const CycleDual::State>(m_dual.state());
    m_open.push_back({parent, arc->reversed(), m_bound});
    m_open.push_back({parent, *arc, m_bound});
}

} // namespace triangulum

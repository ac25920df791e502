#include "solverlib/bounds/simplex_tree.h"

#include "solverlib/bounds/open_nodes.h"

#include <cassert>
#include <numeric>
#include <optional>

namespace triangulum {
namespace {

/// The free pair nearest to one half, the heavier the better. An integral point that its certificate does not prove
/// is within the simplex method's tolerance only: then the pair that costs the certificate most.
std::optional<Arc> branchingArc(const NetFlows& net, const PartialOrder& fixed, const Matrix& x,
                                const Certificate& certificate)
{
    const PairIndex index(x.size());
    std::optional<Arc> arc;
    std::pair<double, double> best{-1, -1};
    for (int i = 0; i < x.size(); ++i) {
        for (int j = i + 1; j < x.size(); ++j) {
            const double fractionality = std::min(x(i, j), x(j, i));
            const double reduced = certificate.reducedWeight(index(i, j));
            const std::pair priority{
                fractionality > 1e-5 ? fractionality * fractionality * (std::abs(net(i, j)) + net.resolution()) : 0,
                std::max(reduced, 0.0) - reduced * x(i, j)};
            if (fixed.isFree(i, j) && priority > best) {
                best = priority;
                arc = x(i, j) >= 0.5 ? Arc{i, j} : Arc{j, i};
            }
        }
    }
    return arc;
}

} // namespace

Ordering orderByOutDegree(const Matrix& point)
{
    std::vector<double> degrees(point.size());
    for (int i = 0; i < point.size(); ++i)
        degrees[i] = std::accumulate(point.row(i).begin(), point.row(i).end(), 0.0);
    return orderByFalling(degrees);
}

SimplexTree::SimplexTree(Run& run, Strategy strategy)
    : m_run(run), m_strategy(std::move(strategy)), m_lp(run, m_strategy.simplex)
{
}

void SimplexTree::prove()
{
    m_open.push_back({PartialOrder(m_run.net().size()), m_run.bound()});
    while (!m_open.empty()) {
        Node node = takeHighest(m_open, &Node::rating);
        if (!m_run.isSettledBy(node.bound))
            processNode(std::move(node));
    }
    m_run.tightenBound(m_run.bestScore());
}

void SimplexTree::processNode(Node node)
{
    m_run.setStatistic(std::string(nodes.id), ++m_nodeCount);
    m_lp.restrictTo(node.fixed);
    for (;;) {
        if (!m_run.beginIteration())
            throw Run::Ended{};
        m_lp.solve();
        const Matrix point = m_lp.point();
        const Certificate certificate = m_lp.certify();
        const double before = node.bound;
        node.bound = std::min(node.bound, certificate.bound(node.fixed));
        m_run.offer(orderByOutDegree(point));
        publishBound(m_run, node.bound, m_open);
        if (m_strategy.onSolved)
            m_strategy.onSolved(m_lp, m_nodeCount, node.bound);
        if (m_run.isSettledBy(node.bound))
            return;

        std::vector<Cut> cuts = m_strategy.separate(point);
        if (cuts.empty()) {
            branch(node, point, certificate);
            return;
        }
        assert(std::ranges::all_of(cuts, [&](const Cut& cut) { return cut.violation(point) > 0; }));
        assert(std::ranges::all_of(cuts, [&](const Cut& cut) { return cut.holdsFor(*m_run.bestOrder()); }));
        // Only after real progress: otherwise the same rows could come and go for ever.
        if (m_strategy.dropsSlackRows && before - node.bound > m_run.net().resolution() / 100)
            m_lp.dropSlackRows();
        m_lp.add(std::move(cuts));
    }
}

void SimplexTree::branch(const Node& node, const Matrix& point, const Certificate& certificate)
{
    const std::optional<Arc> arc = branchingArc(m_run.net(), node.fixed, point, certificate);
    if (!arc || m_run.isSettledBy(node.bound))
        return;
    for (const Arc side : {arc->reversed(), *arc}) {
        Node child = node;
        child.fixed.fix(side);
        assert(child.fixed.precedes(side.from, side.to) && child.fixed.isAcyclicAndClosed());
        child.rating = m_strategy.rate ? m_strategy.rate(point, child.fixed) : child.bound;
        m_open.push_back(std::move(child));
    }
}

} // namespace triangulum

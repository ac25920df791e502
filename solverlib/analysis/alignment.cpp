#include "solverlib/analysis/alignment.h"

#include "solverlib/analysis/rank_correlation.h"
#include "solverlib/bounds/cycle_dual.h"

#include <cassert>
#include <cmath>
#include <limits>
#include <utility>

namespace triangulum {
namespace {

/// The closest pair of optima so far.
class ClosestPair
{
public:
    ClosestPair(const Optima& first, const Optima& second, const SharedSectors& shared)
        : m_optima{&first, &second}, m_shared(shared)
    {
        best = {{first.any(), second.any()}, distanceOf({first.any(), second.any()})};
    }

    /// Takes turns at the nearest optimum, starting from this ordering of one side. That alone can miss the best pair.
    void improveFrom(std::size_t side, const Ordering& start)
    {
        std::array<Ordering, 2> orders = best.orders;
        orders[side] = start;
        for (bool mayGain = true, isFirst = true; mayGain && best.distance > 0; isFirst = false) {
            side = 1 - side;
            orders[side] = nearestOptimum(*m_optima[side], m_shared[side], orders[1 - side], m_shared[1 - side]).order;
            mayGain = offer(orders) || isFirst;
        }
    }

    bool offer(const std::array<Ordering, 2>& orders)
    {
        const bool isCloser =
            distanceOf(orders) < best.distance && m_optima[0]->contains(orders[0]) && m_optima[1]->contains(orders[1]);
        if (isCloser)
            best = {orders, distanceOf(orders)};
        return isCloser;
    }

    Alignment best;

private:
    std::int64_t distanceOf(const std::array<Ordering, 2>& orders) const
    {
        return discordantPairs(ranksOfSome(orders[0], m_shared[0]), ranksOfSome(orders[1], m_shared[1]));
    }

    std::array<const Optima*, 2> m_optima;
    const SharedSectors& m_shared;
};

/// One table of the joint problem: its weights times a factor, with its own triples.
struct Side {
    Side(const Optima& optima, const Ordering& numbering, double factor, const Budget& budget)
        : problem(optima.magnified(factor)),
          run(problem, budget.settings(), budget.stop()),
          dual(run, numbering, CycleDual::defaultMostTriples),
          optimum(problem.net().score(numbering)),
          unit(1 / problem.net().unscaled(1))
    {
        dual.restrictTo(optima.commonPairs());
    }

    Problem problem;
    Run run;
    CycleDual dual;
    double optimum;
    double unit; ///< One discordant pair, as a score.
};

/// Maximises factor * (both objectives) - distance, by branch and bound on two 3-cycle duals. Each shared pair has a
/// multiplier in [-1, 1] that prices its disagreement (docs/comparing.md).
class JointTree
{
public:
    JointTree(const Optima& first, const Optima& second, const SharedSectors& shared, ClosestPair& closest,
              const Budget& budget)
        : m_closest(closest),
          m_first(first, closest.best.orders[0], static_cast<double>(closest.best.distance) + 1, budget),
          m_second(second, closest.best.orders[1], static_cast<double>(closest.best.distance) + 1, budget)
    {
        const std::vector<int> a = ranksOfSome(closest.best.orders[0], shared[0]);
        const std::vector<int> b = ranksOfSome(closest.best.orders[1], shared[1]);
        for (std::size_t i = 0; i < a.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
                m_links.push_back({PairIndex(m_first.problem.size())({a[i], a[j]}),
                                   PairIndex(m_second.problem.size())({b[i], b[j]}),
                                   (a[i] < a[j]) == (b[i] < b[j]) ? 1 : -1});
    }

    /// Returns when no closer pair is left; throws Run::Ended if the budget ends first.
    void explore()
    {
        processNode();
        while (!m_open.empty()) {
            const Node node = std::move(m_open.back());
            m_open.pop_back();
            m_first.dual.restore(node.states[0]);
            m_second.dual.restore(node.states[1]);
            m_links = node.links;
            for (const Link& link : m_links)
                applyMultiplierChange(link, link.multiplier);
            processNode();
        }
    }

private:
    struct Link {
        std::uint32_t first = 0;
        std::uint32_t second = 0;
        int sign = 1; ///< -1 where the two numberings put the pair the other way round.
        double multiplier = 0;
    };
    struct Node {
        std::array<CycleDual::State, 2> states;
        std::vector<Link> links;
    };

    void applyMultiplierChange(const Link& link, double change)
    {
        m_first.dual.pairs()[link.first].reduced -= change * m_first.unit;
        m_second.dual.pairs()[link.second].reduced += link.sign * change * m_second.unit;
    }

    /// x of the first less x of the second, both for the same direction.
    double disagreement(const Link& link)
    {
        const double y = m_second.dual.pairs()[link.second].x();
        return m_first.dual.pairs()[link.first].x() - (link.sign > 0 ? y : 1 - y);
    }

    void stepLinks()
    {
        for (Link& link : m_links) {
            const double stepSize = m_first.dual.pairs()[link.first].stepSize * m_first.unit +
                                    m_second.dual.pairs()[link.second].stepSize * m_second.unit;
            const double multiplier =
                std::clamp(link.multiplier + 1.5 * disagreement(link) / std::max(stepSize, 1e-300), -1.0, 1.0);
            applyMultiplierChange(link, multiplier - std::exchange(link.multiplier, multiplier));
        }
    }

    /// A certified lower bound on the distance of any pair of optima within the node.
    double leastDistance() const
    {
        Certificate first = m_first.dual.certify();
        Certificate second = m_second.dual.certify();
        double constant = 0;
        for (const Link& link : m_links) {
            assert(std::abs(link.multiplier) <= 1);
            const int side = link.multiplier > 0 ? 1 : -1;
            first.addTerm(link.first, side, std::abs(link.multiplier) * m_first.unit);
            second.addTerm(link.second, -side * link.sign, std::abs(link.multiplier) * m_second.unit);
            constant += link.sign > 0 ? 0 : link.multiplier;
        }
        const double excess = (first.bound(m_first.dual.fixed()) - m_first.optimum) / m_first.unit +
                              (second.bound(m_second.dual.fixed()) - m_second.optimum) / m_second.unit;
        return -(excess + constant) - 1e-6;
    }

    void processNode()
    {
        constexpr int roundsPerBatch = 20;
        constexpr double greatestStepScale = 1e8;
        for (double highest = -std::numeric_limits<double>::infinity();;) {
            for (int round = 0; round < roundsPerBatch; ++round) {
                for (Side* side : {&m_first, &m_second}) {
                    if (round % 5 == 0)
                        side->dual.separate(m_random);
                    stepLinks();
                    side->dual.improve();
                }
            }
            const double least = leastDistance();
            m_closest.offer({m_first.dual.roundedOrder(), m_second.dual.roundedOrder()});
            const double gap = static_cast<double>(m_closest.best.distance) - least;
            if (gap < 1)
                return;
            if (least - std::exchange(highest, std::max(highest, least)) > 0.05 * gap)
                continue;
            if (fractionalDistance() - least <= gap / 2 || m_first.dual.stepScale() >= greatestStepScale)
                break;
            for (Side* side : {&m_first, &m_second})
                side->dual.setStepScale(3 * side->dual.stepScale());
        }
        const std::int64_t before = m_closest.best.distance;
        m_closest.improveFrom(0, m_first.dual.roundedOrder());
        if (m_closest.best.distance == before || static_cast<double>(m_closest.best.distance) - leastDistance() >= 1)
            branch();
    }

    /// What leastDistance() would be if the fractional point solved the relaxation.
    double fractionalDistance()
    {
        double distance = 0;
        for (const Link& link : m_links)
            distance += std::abs(disagreement(link));
        for (const Side* side : {&m_first, &m_second})
            distance += (side->optimum - side->dual.fractionalScore()) / side->unit;
        return distance;
    }

    void branch()
    {
        const std::array arcs{m_first.dual.branchingArc(), m_second.dual.branchingArc()};
        const auto fractionality = [](Side& side, const std::optional<Arc>& arc) {
            return arc ? 0.5 - std::abs(side.dual.pairs()[PairIndex(side.problem.size())(*arc)].centre - 0.5) : -1;
        };
        const std::size_t side = fractionality(m_second, arcs[1]) > fractionality(m_first, arcs[0]) ? 1 : 0;
        if (!arcs[side])
            return;
        for (const Arc arc : {arcs[side]->reversed(), *arcs[side]}) {
            m_open.push_back({{m_first.dual.state(), m_second.dual.state()}, m_links});
            m_open.back().states[side].fixed.fix(arc);
        }
    }

    ClosestPair& m_closest;
    Side m_first;
    Side m_second;
    Random m_random{1};
    std::vector<Link> m_links;
    std::vector<Node> m_open;
};

} // namespace

Optima::Choice nearestOptimum(const Optima& optima, std::span<const int> shared, const Ordering& target,
                              std::span<const int> targetShared)
{
    const std::vector<int> ranks = ranksOfSome(target, targetShared);
    std::vector<Arc> arcs;
    for (std::size_t i = 0; i < shared.size(); ++i)
        for (std::size_t j = 0; j < shared.size(); ++j)
            if (ranks[i] < ranks[j])
                arcs.push_back({shared[i], shared[j]});
    return optima.favouring(arcs);
}

Alignment alignOptima(const Optima& first, const Optima& second, const SharedSectors& shared, const Budget& budget)
{
    assert(shared[0].size() == shared[1].size());
    ClosestPair closest(first, second, shared);
    if (!first.isProven() || !second.isProven())
        return closest.best;
    closest.improveFrom(0, first.any());
    try {
        if (closest.best.distance > 0)
            JointTree(first, second, shared, closest, budget).explore();
        closest.best.isProven = true;
    } catch (const Run::Ended&) {
        // The closest pair so far stands, without a proof.
    }
    assert(first.contains(closest.best.orders[0]) && second.contains(closest.best.orders[1]));
    return closest.best;
}

} // namespace triangulum

#include "solverlib/bounds/cycle_cuts.h"
#include "solverlib/bounds/simplex_tree.h"
#include "solverlib/methods/declarations.h"
#include "solverlib/methods/partition/closure.h"
#include "solverlib/methods/subproblem.h"
#include "solverlib/search/best_place.h"
#include "solverlib/search/gain_check.h"
#include "solverlib/search/sales_ratio.h"

#include <cassert>
#include <map>

namespace triangulum {
namespace partition {
namespace {

constexpr int cutsPerPhase = 500;
constexpr int roundsPerPart = 200;
constexpr std::size_t mostRememberedParts = 100'000;

/// The paper's algorithms 1 and 2, and its improvement phase.
class Heuristic
{
public:
    explicit Heuristic(Run& run) : m_run(run), m_net(run.net()) {}

    /// Offers the ordering that the point leads to, and returns its score.
    double apply(const Matrix& point)
    {
        Ordering order = identityOrdering(m_net.size());
        // Segments of the ordering that are still to be split, each with its sectors in ascending order.
        for (std::vector<std::span<int>> parts{order}; !parts.empty();) {
            m_run.checkpoint();
            const std::span<int> part = parts.back();
            parts.pop_back();
            if (std::ssize(part) <= m_run.parameter<int>("part")) {
                solveExactly(part);
            } else {
                const std::size_t first = split(part, point);
                parts.insert(parts.end(), {part.first(first), part.subspan(first)});
            }
        }
        insertSteepest(order);
        m_run.offer(order);
        return m_net.score(order);
    }

private:
    /// Puts the suppliers' side first, and returns its size.
    std::size_t split(std::span<int> part, const Matrix& point) const
    {
        const Matrix x = point.select(part);
        std::vector<double> netSales(part.size());
        SquareMatrix<char> needs(x.size());
        for (int i = 0; i < x.size(); ++i) {
            for (int j = 0; j < x.size(); ++j) {
                netSales[i] += m_net(part[i], part[j]);
                needs(j, i) = x(i, j) > 1 - leastCutViolation ? 1 : 0;
            }
        }
        std::vector<bool> isFirst = bestClosure(netSales, needs, m_net.leastGain());
        auto count = static_cast<std::size_t>(std::count(isFirst.begin(), isFirst.end(), true));
        if (count == 0 || count == part.size()) {
            // With one side empty the recursion would never end.
            count = part.size() / 2;
            const std::vector<int> ranks = ranksOf(orderByOutDegree(x));
            for (std::size_t i = 0; i < part.size(); ++i)
                isFirst[i] = static_cast<std::size_t>(ranks[i]) < count;
        }

        Ordering sides;
        for (const bool side : {true, false})
            for (std::size_t i = 0; i < part.size(); ++i)
                if (isFirst[i] == side)
                    sides.push_back(part[i]);
        std::ranges::copy(sides, part.begin());
        assert(count > 0 && count < part.size());
        return count;
    }

    void solveExactly(std::span<int> part)
    {
        if (m_solved.size() >= mostRememberedParts)
            m_solved.clear();
        const auto [entry, isNew] = m_solved.try_emplace(Ordering(part.begin(), part.end()));
        if (isNew)
            entry->second = solveSubproblem(m_run, m_run.problem().weights().select(part), roundsPerPart);
        std::ranges::transform(entry->second, part.begin(),
                               [&sectors = entry->first](int index) { return sectors[index]; });
    }

    void insertSteepest(Ordering& order) const
    {
        GainCheck check(m_net, order);
        while (!m_run.isOver()) {
            int from = 0;
            Place<double> best{0, m_net.leastGain()};
            for (int rank = 0; rank < m_net.size(); ++rank) {
                if (const auto place = bestPlace(m_net.row(order[rank]).data(), order, rank, best.gain);
                    place.rank != rank) {
                    from = rank;
                    best = place;
                }
            }
            if (best.rank == from)
                return;
            moveSector(order, from, best.rank);
            check.add(best.gain);
        }
    }

    Run& m_run;
    const NetFlows& m_net;
    std::map<Ordering, Ordering> m_solved;
};

/// The parent's point with the child's fixed pairs written over it.
Matrix underBranch(Matrix point, const PartialOrder& fixed)
{
    for (int i = 0; i < point.size(); ++i)
        for (int j = 0; j < point.size(); ++j)
            if (!fixed.isFree(i, j))
                point(i, j) = fixed.precedes(i, j) ? 1 : 0;
    return point;
}

void branchWithHeuristic(Run& run)
{
    run.offer(orderBySalesRatio(run));
    run.checkpoint();
    const auto& variant = run.parameter<std::string>("variant");
    Heuristic heuristic(run);

    bool isAtRoot = true;
    SimplexTree::Strategy strategy;
    strategy.separate = [&](const Matrix& point) {
        std::vector<Cut> cuts = findCycleCuts(run, point, CycleRule::MostViolated, cutsPerPhase);
        // The paper's programme has all its rows from the start. Ours may not finish the root in time.
        if (variant != "plain" && (cuts.empty() || isAtRoot))
            heuristic.apply(point);
        isAtRoot = isAtRoot && !cuts.empty();
        return cuts;
    };
    if (variant == "h+ns")
        strategy.rate = [&](const Matrix& point, const PartialOrder& fixed) {
            return heuristic.apply(underBranch(point, fixed));
        };
    SimplexTree(run, std::move(strategy)).prove();
}

} // namespace
} // namespace partition

Method declarations::partition()
{
    return {
        .id = "partition",
        .name = SOLVER_TEXT("Solver", "Partition"),
        .purpose = SOLVER_TEXT("Solver", "Branch and bound that splits the sectors in two, again and again, for its "
                                         "orderings. Use it to study how a heuristic shortens an exact search."),
        .citation = "R. Agrawal, E. Iranmanesh and R. Krishnamurti (2019). Primal heuristic for the linear ordering "
                    "problem. ICORES 2019, 151–156. doi:10.5220/0007406301510156",
        .iteration = SOLVER_TEXT("Solver", "one linear programme"),
        .parameters = {{.id = "variant",
                        .name = SOLVER_TEXT("Solver", "Variant"),
                        .help = SOLVER_TEXT(
                            "Solver",
                            "Without the heuristic, with it at each node, or also choosing the next node by it."),
                        .defaultValue = "h+ns",
                        .options = {{"plain", SOLVER_TEXT("Solver", "Plain")},
                                    {"h", SOLVER_TEXT("Solver", "H")},
                                    {"h+ns", SOLVER_TEXT("Solver", "H+NS")}}},
                       {.id = "part",
                        .name = SOLVER_TEXT("Solver", "Largest exact part"),
                        .help = SOLVER_TEXT("Solver", "Parts of up to this many sectors are solved and not split."),
                        .defaultValue = 40,
                        .minimum = 1,
                        .maximum = 100}},
        .statistics = {SimplexTree::nodes},
        .defaultLimits = {.seconds = 60},
        .body = partition::branchWithHeuristic,
    };
}

} // namespace triangulum

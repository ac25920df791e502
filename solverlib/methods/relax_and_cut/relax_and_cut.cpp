#include "solverlib/methods/declarations.h"
#include "solverlib/methods/relax_and_cut/lagrangian.h"
#include "solverlib/methods/relax_and_cut/local_search.h"

#include <cmath>
#include <limits>

namespace triangulum {
namespace relax {
namespace {

constexpr std::int64_t defaultZeta = 3000;

/// From this size on, the heuristic runs only when the bound has improved.
constexpr int largeSize = 300;

void improve(Run& run, Ordering order)
{
    const int reach = run.parameter<int>("delta");
    for (bool moved = true; moved;) {
        shiftSequences(run, order, run.parameter<int>("shift"));
        moved = (run.parameter<bool>("two-opt") && exchangePairs(run, order, reach)) ||
                (run.parameter<bool>("three-opt") && exchangeTriples(run, order, reach));
    }
    run.offer(order);
}

/// Reports the paper's second gap, which leaves out the weights below the diagonal of the table as it stands.
class GapReport
{
public:
    explicit GapReport(Run& run)
        : m_run(run),
          m_constant(run.problem().offDiagonal() - run.problem().objective(identityOrdering(run.net().size())))
    {
    }

    void update() const
    {
        const double gap = relativeGap(m_run.objectiveOf(m_run.bestScore()) - m_constant,
                                       m_run.objectiveOf(m_run.bound()) - m_constant);
        m_run.setStatistic("gap_without_constant", m_run.isSettledBy(m_run.bound()) ? 0 : gap);
    }

private:
    Run& m_run;
    double m_constant;
};

void relaxAndCut(Run& run)
{
    const std::int64_t zeta = run.settings().limits.iterations.value_or(defaultZeta);
    const bool usesDegrees = run.parameter<std::string>("heuristic") == "node-degree";
    const GapReport gapReport(run);
    Lagrangian lagrangian(run);
    double alpha = run.parameter<double>("alpha");
    int eta = run.parameter<int>("eta");
    double lowest = std::numeric_limits<double>::infinity();
    std::int64_t stalled = 0;
    std::size_t mostActive = 0;
    Ordering lastStart;

    while (run.iterations() < zeta && run.beginIteration()) {
        const double bound = lagrangian.solve();
        const bool hasImproved = bound < lowest;
        // Gains within one unit of the resolution must not keep the steps large.
        const double unit = run.net().resolution();
        stalled = std::floor(bound / unit) < std::floor(lowest / unit) ? 0 : stalled + 1;
        if (stalled >= std::max<std::int64_t>(1, zeta / 20)) {
            alpha /= 2;
            stalled = 0;
        }
        if (hasImproved) {
            lowest = bound;
            run.tightenBound(lagrangian.certifiedBound());
        }

        if (hasImproved || run.net().size() < largeSize) {
            Ordering start = usesDegrees ? lagrangian.byNodeDegree() : lagrangian.byPositionCost();
            if (start != lastStart)
                improve(run, lastStart = std::move(start));
        }
        gapReport.update();
        if (relativeGap(run.objectiveOf(run.bestScore()), run.objectiveOf(lowest)) < 0.01)
            eta = static_cast<int>(100 + std::min<std::int64_t>(zeta / 100, 1'000'000));

        // A tournament without cycles is an ordering, and a proof if its cost equals the bound.
        if (!lagrangian.separate(eta) && run.offer(lagrangian.byNodeDegree()))
            gapReport.update();
        mostActive = std::max(mostActive, lagrangian.activeCount());
        run.setStatistic("most_active_cycles", static_cast<double>(mostActive));
        lagrangian.step(alpha * (bound - run.bestScore()));
    }
    if (run.settings().limits.iterations)
        run.end(Status::IterationLimit);
}

} // namespace
} // namespace relax

Method declarations::relaxAndCut()
{
    return {
        .id = "relax-and-cut",
        .name = SOLVER_TEXT("Solver", "Relax and cut"),
        .purpose = SOLVER_TEXT("Solver", "Guides a heuristic by a Lagrangian bound, and often proves the optimum. Use "
                                         "it for an ordering with a guarantee, without linear programmes."),
        .citation = "A. Belloni and A. Lucena (2001). Lagrangian heuristics to linear ordering. Working paper, IMPA "
                    "and Universidade Federal do Rio de Janeiro.",
        .iteration = SOLVER_TEXT("Solver", "one subgradient step, and their limit is the paper’s ζ"),
        .parameters =
            {{.id = "heuristic",
              .name = SOLVER_TEXT("Solver", "Heuristic"),
              .help = SOLVER_TEXT("Solver", "Start each ordering from the relaxation’s solution or from its costs."),
              .defaultValue = "node-degree",
              .options = {{"node-degree", SOLVER_TEXT("Solver", "Node degree")},
                          {"position-cost", SOLVER_TEXT("Solver", "Position cost")}}},
             {.id = "alpha",
              .name = SOLVER_TEXT("Solver", "First step size (α)"),
              .help = SOLVER_TEXT("Solver", "It halves after ζ/20 iterations without a better bound."),
              .defaultValue = 2.0,
              .minimum = 0.01,
              .maximum = 2},
             {.id = "eta",
              .name = SOLVER_TEXT("Solver", "New cycles per arc (η)"),
              .help = SOLVER_TEXT("Solver", "In each iteration. It becomes 100 + ζ/100 once the gap is under 1 %."),
              .defaultValue = 15,
              .minimum = 1,
              .maximum = 10000},
             {.id = "shift",
              .name = SOLVER_TEXT("Solver", "Longest shift"),
              .help = SOLVER_TEXT("Solver", "How many neighbouring sectors may move in one piece; 0 for no shifts."),
              .defaultValue = 7,
              .maximum = 50},
             {.id = "two-opt",
              .name = SOLVER_TEXT("Solver", "2-opt"),
              .help = SOLVER_TEXT("Solver", "Also exchange two sectors."),
              .defaultValue = false},
             {.id = "three-opt",
              .name = SOLVER_TEXT("Solver", "3-opt"),
              .help = SOLVER_TEXT("Solver", "Also exchange three sectors."),
              .defaultValue = false},
             {.id = "delta",
              .name = SOLVER_TEXT("Solver", "Reach (δ)"),
              .help = SOLVER_TEXT("Solver", "How many ranks away 2-opt and 3-opt look."),
              .defaultValue = 10,
              .minimum = 1,
              .maximum = 100}},
        .statistics = {{"gap_without_constant", SOLVER_TEXT("Solver", "Gap without the constant term"), true},
                       {"most_active_cycles", SOLVER_TEXT("Solver", "Most cycles dualised at once")}},
        .defaultLimits = {.seconds = 60, .iterations = relax::defaultZeta},
        .body = relax::relaxAndCut,
    };
}

} // namespace triangulum

#include "solverlib/bounds/cycle_cuts.h"
#include "solverlib/bounds/facet_cuts.h"
#include "solverlib/bounds/simplex_tree.h"
#include "solverlib/methods/declarations.h"
#include "solverlib/search/sales_ratio.h"

#include <utility>

namespace triangulum {
namespace {

CycleRule ruleOf(const std::string& id)
{
    if (id == "all")
        return CycleRule::All;
    return id == "arc-disjoint" ? CycleRule::ArcDisjoint : CycleRule::MostViolated;
}

/// Each class is sought only when the one before has no violation. Counts what it finds into `phase`.
std::vector<Cut> separate(Run& run, const Matrix& point, Phase& phase)
{
    const int most = run.parameter<int>("k");
    std::vector<Cut> cuts = findCycleCuts(run, point, ruleOf(run.parameter<std::string>("cycles")), most);
    phase.cycles = static_cast<int>(cuts.size());
    if (cuts.empty() && run.parameter<bool>("fences")) {
        cuts = findFenceCuts(run, point, run.parameter<int>("pales"), most);
        phase.fences = static_cast<int>(cuts.size());
    }
    if (cuts.empty() && run.parameter<bool>("ladders")) {
        cuts = findLadderCuts(run, point, Orientation::Forward, most / 2 + 1);
        phase.ladders = static_cast<int>(cuts.size());
        std::ranges::move(findLadderCuts(run, point, Orientation::Reversed, most / 2 + 1), std::back_inserter(cuts));
        phase.reversedLadders = static_cast<int>(cuts.size()) - phase.ladders;
    }
    return cuts;
}

void cutAndBranch(Run& run)
{
    run.offer(orderBySalesRatio(run));
    run.checkpoint();

    Phase phase;
    int earlierIterations = 0;
    const auto logPhase = [&](const LinearRelaxation& lp, int node, double bound) {
        phase.node = node;
        phase.rows = lp.rowCount();
        phase.simplexIterations = lp.simplexIterations() - std::exchange(earlierIterations, lp.simplexIterations());
        phase.bound = run.objectiveOf(bound);
        phase.seconds = run.seconds();
        run.addToStatistic("simplex_iterations", phase.simplexIterations);
        run.logPhase(std::exchange(phase, {}));
    };
    SimplexTree(run, {.simplex = run.parameter<std::string>("simplex") == "dual" ? Simplex::Dual : Simplex::Primal,
                      .dropsSlackRows = run.parameter<bool>("drop-slack"),
                      .separate = [&](const Matrix& point) { return separate(run, point, phase); },
                      .onSolved = logPhase})
        .prove();
}

} // namespace

Method declarations::branchAndCut()
{
    return {
        .id = "branch-and-cut",
        .name = SOLVER_TEXT("Solver", "Branch and cut"),
        .purpose = SOLVER_TEXT("Solver", "The textbook exact method, on linear programmes. Use it to confirm a proof "
                                         "by another route, on up to about 100 sectors."),
        .citation = "A. R. Mushi (2005). The linear ordering problem: an algorithm for the optimal solution. African "
                    "Journal of Science and Technology.",
        .iteration = SOLVER_TEXT("Solver", "one phase, that is, one linear programme"),
        .parameters =
            {{.id = "cycles",
              .name = SOLVER_TEXT("Solver", "3-cycles"),
              .help = SOLVER_TEXT("Solver", "Which of the violated 3-cycles each phase adds."),
              .defaultValue = "most-violated",
              .options = {{"most-violated", SOLVER_TEXT("Solver", "The k most violated")},
                          {"all", SOLVER_TEXT("Solver", "All")},
                          {"arc-disjoint", SOLVER_TEXT("Solver", "Arc-disjoint")}}},
             {.id = "k",
              .name = SOLVER_TEXT("Solver", "Cuts in a phase (k)"),
              .help = SOLVER_TEXT("Solver", "How many of the most violated cuts each phase adds."),
              .defaultValue = 500,
              .minimum = 1,
              .maximum = 100000},
             {.id = "fences",
              .name = SOLVER_TEXT("Solver", "Fences"),
              .help = SOLVER_TEXT("Solver", "Seek fences when no 3-cycle is violated."),
              .defaultValue = true},
             {.id = "pales",
              .name = SOLVER_TEXT("Solver", "Most pales"),
              .help = SOLVER_TEXT("Solver", "The size of the largest fence that is sought."),
              .defaultValue = 4,
              .minimum = 3,
              .maximum = 10},
             {.id = "ladders",
              .name = SOLVER_TEXT("Solver", "Möbius ladders"),
              .help = SOLVER_TEXT("Solver", "Seek ladders of both orientations when no fence is violated."),
              .defaultValue = true},
             {.id = "drop-slack",
              .name = SOLVER_TEXT("Solver", "Remove slack rows"),
              .help = SOLVER_TEXT("Solver", "Keep the programme small by removing the cuts that do not bind."),
              .defaultValue = true},
             {.id = "simplex",
              .name = SOLVER_TEXT("Solver", "Simplex method"),
              .help = SOLVER_TEXT("Solver", "The dual method goes on from the last solution after cuts are added."),
              .defaultValue = "dual",
              .options = {{"dual", SOLVER_TEXT("Solver", "Dual")}, {"primal", SOLVER_TEXT("Solver", "Primal")}}}},
        .statistics = {SimplexTree::nodes, {"simplex_iterations", SOLVER_TEXT("Solver", "Simplex iterations")}},
        .defaultLimits = {.seconds = 60},
        .body = cutAndBranch,
    };
}

} // namespace triangulum

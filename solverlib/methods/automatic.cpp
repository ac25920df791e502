#include "solverlib/methods/automatic.h"

#include "solverlib/bounds/dual_tree.h"
#include "solverlib/methods/declarations.h"
#include "solverlib/model/worker_threads.h"
#include "solverlib/search/improver.h"
#include "solverlib/search/sales_ratio.h"

namespace triangulum {
namespace {

/// An easy table is proven within this many rounds, and gets no search beyond a few descents.
constexpr int roundsWithoutSearch = 20;

/// From this many sectors a round takes long enough that the search should not wait for it.
constexpr int slowBoundSize = 500;

/// With one thread, this gives the search about a third of the time. Work is counted, not timed, so that a run repeats.
constexpr double searchWorkPerBoundWork = 4;

void searchAndProve(Run& run, const WarmStart* start)
{
    if (start)
        run.offer(start->dual.numbering);
    else
        run.offer(run.fixedPairs() ? *run.bestOrder() : orderBySalesRatio(run.problem()));
    const SearchMatrix net(run);
    Random seeds(run.settings().seed);
    Improver improver(run, net, seeds.next());
    improver.refine(*run.bestOrder());

    WorkerThreads workers(run);
    const auto launchSearchers = [&] {
        for (int thread = 1; thread < run.settings().threads; ++thread) {
            workers.launch([&run, &net, seed = seeds.next()] {
                for (Improver searcher(run, net, seed); !run.isOver();)
                    searcher.step();
            });
        }
    };

    const double searchShare = start && start->isProven ? searchWorkPerBoundWork / 8 : searchWorkPerBoundWork;
    double searchBudget = 0;
    const auto searchBetweenRounds = [&](double boundWork) {
        if (run.iterations() < roundsWithoutSearch && net.size() < slowBoundSize)
            return;
        if (run.settings().threads == 1) {
            for (searchBudget += boundWork * searchShare; searchBudget > 0 && !run.isOver();)
                searchBudget -= improver.step();
        } else if (workers.isEmpty()) {
            launchSearchers();
        }
    };

    if (net.size() >= slowBoundSize)
        launchSearchers();
    const auto refine = [&](Ordering order) { improver.refine(std::move(order)); };
    const DualTree::Hooks hooks{.onRounding = refine, .onRound = searchBetweenRounds};
    workers.runAndJoin([&] { (start ? DualTree(run, hooks, start->dual) : DualTree(run, hooks)).prove(); });
}

} // namespace

Result solveFrom(const WarmStart& start, const Problem& problem, const Settings& settings, std::stop_token stop)
{
    Run run(problem, settings, std::move(stop));
    try {
        searchAndProve(run, &start);
    } catch (const Run::Ended&) {
        // The run holds the best ordering and knows why it ended.
    }
    return run.finish();
}

Method declarations::automatic()
{
    return {
        .id = "auto",
        .name = SOLVER_TEXT("Solver", "Automatic"),
        .purpose = SOLVER_TEXT("Solver", "Finds the best ordering and proves it, or says how close it came. Use it "
                                         "unless you study the methods themselves."),
        .citation = "Triangulum " TRIANGULUM_VERSION
                    ", method “auto”: memetic search with a Lagrangian 3-cycle bound and branching.",
        .iteration = SOLVER_TEXT("Solver", "one round of work on the bound"),
        .defaultLimits = {.seconds = 60},
        .usesSeed = true,
        .usesThreads = true,
        .keepsFixedPairs = true,
        .body = [](Run& run) { searchAndProve(run, nullptr); },
    };
}

} // namespace triangulum

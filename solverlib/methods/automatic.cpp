#include "solverlib/methods/automatic.h"

#include "solverlib/methods/declarations.h"
#include "solverlib/methods/proof_worker.h"
#include "solverlib/model/worker_threads.h"
#include "solverlib/search/sales_ratio.h"

namespace triangulum {
namespace {

/// With one thread, this gives the search about a third of the time. Work is counted, not timed, so that a run repeats.
constexpr double searchWorkPerBoundWork = 4;

void searchAndProve(Run& run, const WarmStart* start)
{
    if (start)
        run.offer(start->dual.numbering);
    else
        run.offer(run.fixedPairs() ? *run.bestOrder() : orderBySalesRatio(run));
    const SearchMatrix net(run);
    Random seeds(run.settings().seed);
    Improver improver(run, net, seeds.next());
    if (start)
        improver.refine(*run.bestOrder());
    else
        improver.begin();

    const CycleDual::Start cold{*run.bestOrder(), {}};
    SharedProof shared(run, start ? start->dual : cold);
    const double searchShare = start && start->isProven ? searchWorkPerBoundWork / 8 : searchWorkPerBoundWork;
    WorkerThreads assistants(run);
    const auto launchAssistants = [&] {
        for (int thread = 1; thread < run.settings().threads; ++thread) {
            assistants.launch([&run, &net, &shared, searchShare, seed = seeds.next()] {
                Improver own(run, net, seed);
                ProofWorker(run, shared, own, searchShare).assist();
            });
        }
    };
    assistants.runAndJoin([&] {
        ProofWorker(run, shared, improver, run.settings().threads == 1 ? searchShare : 0).lead(launchAssistants);
    });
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

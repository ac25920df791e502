#include "solverlib/methods/declarations.h"
#include "solverlib/model/worker_threads.h"
#include "solverlib/search/annealing.h"
#include "solverlib/search/population.h"

#include <limits>

namespace triangulum {
namespace {

void evolve(Run& run, const SearchMatrix& net, std::uint64_t seed)
{
    Population population(run, net, run.parameter<int>("population"), seed);
    auto bestNetForwardFlow = std::numeric_limits<std::int64_t>::min();
    Annealing annealing(run, net);
    Random random(~seed);
    const Cooling cooling{.first = 0.05, .last = 0.003, .sweeps = run.parameter<int>("annealing")};
    const auto founder = [&] {
        Ordering order = identityOrdering(net.size());
        random.shuffle(order);
        annealing.cool(order, cooling, random);
        return order;
    };
    for (int founders = cooling.sweeps > 0 ? run.parameter<int>("population") : 0; run.beginIteration();
         founders = std::max(0, founders - 1)) {
        const Individual& child = founders > 0 ? population.admit(founder()) : population.breed(run.shareOfLimitUsed());
        if (child.netForwardFlow > bestNetForwardFlow) {
            bestNetForwardFlow = child.netForwardFlow;
            Ordering order = child.order;
            polish(run, order);
            run.offer(order);
        }
    }
}

void evolveOnEachThread(Run& run)
{
    const SearchMatrix net(run);
    Random seeds(run.settings().seed);
    WorkerThreads workers(run);
    for (int thread = 1; thread < run.settings().threads; ++thread)
        workers.launch([&, seed = seeds.next()] { evolve(run, net, seed); });
    workers.runAndJoin([&] { evolve(run, net, seeds.next()); });
}

} // namespace

Method declarations::memetic()
{
    return {
        .id = "memetic",
        .name = SOLVER_TEXT("Solver", "Memetic search"),
        .purpose = SOLVER_TEXT("Solver", "Breeds very good orderings for as long as you allow, and proves nothing. Use "
                                         "it on problems that are too hard for a proof."),
        .citation = "L. Lugo, C. Segura and G. Miranda (2022). A diversity-aware memetic algorithm for the linear "
                    "ordering problem. Memetic Computing 14, 395–409.",
        .iteration = SOLVER_TEXT("Solver", "one child, improved to a local optimum"),
        .parameters =
            {{.id = "population",
              .name = SOLVER_TEXT("Solver", "Population"),
              .help = SOLVER_TEXT("Solver", "How many orderings breed together. Longer runs do better with more."),
              .defaultValue = 40,
              .minimum = 2,
              .maximum = 500},
             {.id = "annealing",
              .name = SOLVER_TEXT("Solver", "Annealing"),
              .help = SOLVER_TEXT("Solver", "Passes that improve each of the first orderings. The paper has none."),
              .defaultValue = 30,
              .minimum = 0,
              .maximum = 10000}},
        .defaultLimits = {.seconds = 5},
        .usesSeed = true,
        .usesThreads = true,
        .body = evolveOnEachThread,
    };
}

} // namespace triangulum

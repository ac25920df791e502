#include "tests/benchmarks/benchmark.h"

#ifdef HAS_IGRAPH
#include <igraph.h>
#endif

#include <sys/wait.h>
#include <unistd.h>

#include <cmath>
#include <cstdlib>

namespace triangulum::benchmark {
namespace {

/// A run that this ends counts as if it had proven the optimum just then, which flatters the baseline.
constexpr int capSeconds = 3;

/// Returns the seconds to a proof, or nothing if the cap came first.
using Baseline = std::optional<double> (*)(const testing::Instance&);

void compare(const char* name, const std::vector<testing::Instance>& instances, Baseline baseline)
{
    int capped = 0;
    double logRatios = 0;
    for (const testing::Instance& instance : instances) {
        const std::optional<double> seconds = baseline(instance);
        capped += seconds ? 0 : 1;
        logRatios += std::log(seconds.value_or(capSeconds) / measure(instance, "auto", {.threads = 2}).seconds);
    }
    std::printf("%s: auto is %.0f times as fast (geometric mean of %zu; the baseline reached the cap of %d s on %d)\n",
                name, std::exp(logRatios / static_cast<double>(instances.size())), instances.size(), capSeconds,
                capped);
}

std::vector<testing::Instance> largeTables()
{
    return instancesOf({"mitchell/", "exiobase/", "national/"}, 100);
}

std::optional<double> branchAndCut(const testing::Instance& instance)
{
    const Measured measured = measure(instance, "branch-and-cut", {.limits = {.seconds = capSeconds}});
    return measured.isProven() ? std::optional(measured.seconds) : std::nullopt;
}

#ifdef HAS_IGRAPH
/// The optimum, from a minimum feedback arc set of the net flows.
double solveWithIgraph(const Problem& problem)
{
    igraph_vector_int_t ends;
    igraph_vector_t weights;
    igraph_vector_int_t feedback;
    igraph_vector_int_init(&ends, 0);
    igraph_vector_init(&weights, 0);
    igraph_vector_int_init(&feedback, 0);
    for (int i = 0; i < problem.size(); ++i) {
        for (int j = 0; j < problem.size(); ++j) {
            if (const double net = problem.weights()(i, j) - problem.weights()(j, i); net > 0) {
                igraph_vector_int_push_back(&ends, i);
                igraph_vector_int_push_back(&ends, j);
                igraph_vector_push_back(&weights, net);
            }
        }
    }
    igraph_t graph;
    igraph_create(&graph, &ends, problem.size(), IGRAPH_DIRECTED);
    igraph_feedback_arc_set(&graph, &feedback, &weights, IGRAPH_FAS_EXACT_IP);
    double objective = problem.pairBound();
    for (igraph_integer_t k = 0; k < igraph_vector_int_size(&feedback); ++k)
        objective -= VECTOR(weights)[VECTOR(feedback)[k]];
    return objective;
}

/// igraph has no time limit, so it runs in a child that an alarm ends, and that frees its memory by ending.
std::optional<double> igraphExact(const testing::Instance& instance)
{
    const Problem problem(instance.read()->flows);
    const Stopwatch stopwatch;
    const pid_t child = fork();
    if (child == 0) {
        alarm(capSeconds);
        std::_Exit(std::abs(solveWithIgraph(problem) / instance.best - 1) < 1e-6 ? 0 : 1);
    }
    int status = 0;
    waitpid(child, &status, 0);
    if (WIFEXITED(status) && status != 0)
        std::printf("igraph's value for %s differs from the known optimum\n", qPrintable(instance.file));
    return WIFEXITED(status) ? std::optional(stopwatch.seconds()) : std::nullopt;
}

std::vector<testing::Instance> everyFifth(const std::vector<testing::Instance>& instances)
{
    std::vector<testing::Instance> sample;
    for (std::size_t i = 0; i < instances.size(); i += 5)
        sample.push_back(instances[i]);
    return sample;
}
#endif

void compareWithIgraph()
{
#ifdef HAS_IGRAPH
    compare("every fifth of LOLIB", everyFifth(instancesOf({"lolib/"})), igraphExact);
    compare("every fifth table of 100 sectors and more", everyFifth(largeTables()), igraphExact);
#else
    std::puts("Skipped: igraph was not found when this was built.");
#endif
}

} // namespace

std::vector<Suite> baselineSuites()
{
    return {{"solver/branch-and-cut", [] { compare("tables of 100 sectors and more", largeTables(), branchAndCut); }},
            {"solver/igraph", compareWithIgraph}};
}

} // namespace triangulum::benchmark

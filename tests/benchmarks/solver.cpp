#include "app/table/generators.h"
#include "solverlib/model/net_flows.h"
#include "tests/benchmarks/benchmark.h"

#include <cmath>
#include <future>

namespace triangulum::benchmark {
namespace {

constexpr int threads = 2;

void proveSet(const char* set, int fewest = 0, int most = 1'000'000)
{
    const std::vector<testing::Instance> instances = instancesOf({set}, fewest, most);
    int proven = 0;
    double total = 0;
    double longest = 0;
    for (const testing::Instance& instance : instances) {
        const Measured measured = measure(instance, "auto", {.threads = threads});
        proven += measured.isProven() && std::abs(measured.shortfall) < 1e-4 ? 1 : 0;
        total += measured.seconds;
        longest = std::max(longest, measured.seconds);
    }
    const auto [smallest, largest] = std::ranges::minmax(instances, {}, &testing::Instance::size);
    std::printf(
        "%-10s %3d to %3d sectors: %2d of %2zu proven at the known value; %.3f s in all, mean %.3f s, longest %.3f s\n",
        set, smallest.size, largest.size, proven, instances.size(), total,
        total / static_cast<double>(instances.size()), longest);
}

void proveSets()
{
    for (const char* set : {"lolib/", "mitchell/", "exiobase/", "special/"})
        proveSet(set);
    proveSet("national/", 0, 170);
    proveSet("national/", 171);
}

void solveWorld(const char* file, double seconds)
{
    const Measured measured =
        measure(instancesOf({file}).front(), "auto", {.limits = {.seconds = seconds}, .threads = threads});
    std::printf("%s after %.1f s: objective %.4f (%+.4f %% on the best known), certified gap %.4f %%, %.0f MB\n",
                statusId(measured.status).data(), measured.seconds, measured.objective, -measured.shortfall,
                measured.gapPercent(), peakMegabytes());
}

void searchHard()
{
    constexpr int seeds = 3;
    double ours = 0;
    double theirs = 0;
    int count = 0;
    for (const testing::Instance& instance : instancesOf({"hard/"})) {
        if (!instance.maEdm)
            continue;
        for (std::uint64_t seed = 1; seed <= seeds; ++seed)
            ours += measure(instance, "memetic", {.limits = {.seconds = 1}, .seed = seed}).shortfall / seeds;
        theirs += 100 * (instance.best - *instance.maEdm) / instance.best;
        ++count;
    }
    std::printf("%d instances: mean gap %.4f %% in 1 s; MA-EDM %.4f %% in 10 s\n", count, ours / count, theirs / count);
}

bool isLocallyOptimal(const NetFlows& net, const Ordering& order)
{
    for (int from = 0; from < net.size(); ++from) {
        for (const int step : {-1, 1}) {
            double gain = 0;
            for (int to = from + step; to >= 0 && to < net.size(); to += step)
                if (gain -= step * net(order[from], order[to]); gain >= net.resolution())
                    return false;
        }
    }
    return true;
}

void solveHuge()
{
    Matrix flows = inventedEconomy(4000, 1);
    const Stopwatch stopwatch;
    const Problem problem(std::move(flows));
    std::vector<Progress> improvements;
    const Result result = solve(methods().front(), problem, {.threads = threads}, {}, [&](Progress progress) {
        progress.seconds = stopwatch.seconds();
        if (improvements.empty() || progress.objective > improvements.back().objective)
            improvements.push_back(std::move(progress));
    });
    const auto first = std::ranges::find_if(
        improvements, [&](const Progress& each) { return isLocallyOptimal(problem.net(), *each.order); });
    if (first == improvements.end())
        throw std::runtime_error("No ordering was locally optimal.");
    std::printf("locally optimal after %.1f s; then %td improvements, the last after %.0f s, by %.3f %% in all; gap "
                "%.2f %% after %.0f s; %.0f MB\n",
                first->seconds, improvements.end() - first - 1, improvements.back().seconds,
                100 * (result.objective / first->objective - 1), 100 * relativeGap(result.objective, result.upperBound),
                result.seconds, peakMegabytes());
}

void measureDelays(const char* name, const Problem& problem, std::initializer_list<double> moments)
{
    for (const char* id : {"auto", "memetic"}) {
        double afterStop = 0;
        double afterLimit = 0;
        for (const double moment : moments) {
            const std::stop_source stop;
            auto solving = std::async(std::launch::async, [&] {
                solve(*findMethod(id), problem, {.limits = {.seconds = 1e6}, .threads = threads}, stop.get_token());
            });
            solving.wait_for(std::chrono::duration<double>(moment));
            const Stopwatch sinceStop;
            stop.request_stop();
            solving.get();
            afterStop = std::max(afterStop, sinceStop.seconds());

            const Stopwatch sinceStart;
            solve(*findMethod(id), problem, {.limits = {.seconds = moment}, .threads = threads});
            afterLimit = std::max(afterLimit, sinceStart.seconds() - moment);
        }
        std::printf("%-22s %-8s longest delay of %zu: %3.0f ms after Stop, %3.0f ms after the time limit\n", name, id,
                    moments.size(), 1000 * afterStop, 1000 * afterLimit);
    }
}

void measureStops()
{
    for (const char* file : {"hard/N-be75np_250", "world/world_2000.csv", "world/wiod_2011.csv"})
        measureDelays(file, Problem(instancesOf({file}).front().read()->flows), {0.01, 0.1, 0.4, 1.3});
    measureDelays("4,000 sectors", Problem(inventedEconomy(4000, 1)), {0.01, 0.1, 0.7, 2.5, 6});
}

} // namespace

std::vector<Suite> solverSuites()
{
    return {{"solver/proofs", proveSets},
            {"solver/world-2000", [] { solveWorld("world/world_2000.csv", 60); }},
            {"solver/wiod-2011", [] { solveWorld("world/wiod_2011.csv", 50); }},
            {"solver/hard", searchHard},
            {"solver/huge", solveHuge},
            {"solver/stop", measureStops}};
}

} // namespace triangulum::benchmark

#include "app/import/importer.h"
#include "app/table/weighting.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/world_table.h"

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

void solveLarge(const std::shared_ptr<const Matrix>& weights, double seconds)
{
    const Stopwatch stopwatch;
    const Result result =
        solve(methods().front(), Problem(weights), {.limits = {.seconds = seconds}, .threads = threads});
    std::printf("%d sectors, %s after %.1f s: objective %.4f, certified gap %.4f %%, %.0f MB\n", weights->size(),
                statusId(result.status).data(), stopwatch.seconds(), result.objective,
                100 * relativeGap(result.objective, result.upperBound), peakMegabytes());
}

Suite published(const char* name, const char* file, int place, Weighting::Kind kind = Weighting::Kind::Flows)
{
    return {name, [=] {
                const TablePtr table = importFile(testing::dataPath(QString::fromLatin1(file))).at(place).table;
                solveLarge(Weighting{kind}.weightsOf(*table), 60);
            }};
}

Suite invented(const char* name, int industries, double seconds)
{
    return {name,
            [=] { solveLarge(std::make_shared<const Matrix>(testing::inventedWorld(41, industries, 1)), seconds); }};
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
    measureDelays("2,870 sectors", Problem(testing::inventedWorld(41, 70, 1)), {0.01, 0.1, 0.7, 2.5, 6});
    measureDelays("10,045 sectors", Problem(testing::inventedWorld(41, 245, 1)), {0.1, 3, 14});
}

} // namespace

std::vector<Suite> solverSuites()
{
    constexpr Weighting::Kind technical = Weighting::Kind::Technical;
    return {{"solver/proofs", proveSets},
            published("solver/large/us-technical", "published/bea_use_detail_2007_2012.xlsx", 1, technical),
            published("solver/large/world-2000", "published/world_2000_26x23.xlsx", 0),
            published("solver/large/world-technical", "published/world_2000_26x23.xlsx", 0, technical),
            published("solver/large/mexico", "harder/mexico_inegi_2013_822.xlsx", 0),
            published("solver/large/wiod-2011", "benchmarks/world/wiod_2011.csv", 0),
            invented("solver/large/2870", 70, 60),
            invented("solver/large/10045", 245, 120),
            {"solver/hard", searchHard},
            {"solver/stop", measureStops}};
}

} // namespace triangulum::benchmark

#include "tests/benchmarks/benchmark.h"

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cstdlib>
#include <thread>

namespace triangulum::benchmark {

Measured measure(const testing::Instance& instance, std::string_view method, const Settings& settings)
{
    const TablePtr table = instance.read();
    const Stopwatch stopwatch;
    Measured measured{solve(*findMethod(method), Problem(table->flows), settings)};
    measured.seconds = stopwatch.seconds();
    measured.shortfall = 100 * (instance.best - measured.objective) / instance.best;
    // The best values of tables with many decimals come from rounded copies.
    if (measured.upperBound < instance.best * (1 - 1e-9))
        throw std::runtime_error("The bound is below a known ordering of " + instance.file.toStdString());
    return measured;
}

double peakMegabytes()
{
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
}

std::vector<testing::Instance> instancesOf(std::initializer_list<const char*> sets, int fewest, int most)
{
    std::vector<testing::Instance> chosen;
    for (const char* set : sets)
        for (const testing::Instance& instance : testing::instances(QString::fromLatin1(set)))
            if (instance.size >= fewest && instance.size <= most)
                chosen.push_back(instance);
    return chosen;
}

namespace {

bool runInChild(const Suite& suite)
{
    std::printf("\n## %s\n", suite.name.c_str());
    const pid_t child = fork();
    if (child == 0) {
        suite.run();
        std::_Exit(0);
    }
    int status = 1;
    return waitpid(child, &status, 0) == child && status == 0;
}

} // namespace
} // namespace triangulum::benchmark

int main(int argc, char** argv)
{
    using namespace triangulum::benchmark;
    std::setvbuf(stdout, nullptr, _IOLBF, 0);
    if (!triangulum::testing::hasData()) {
        std::puts("The reference data is absent: set TRIANGULUM_DATA.");
        return 2;
    }
    std::printf("%u cores\n", std::thread::hardware_concurrency());

    int ran = 0;
    int failed = 0;
    for (const std::vector<Suite>& group : {solverSuites(), baselineSuites(), paperSuites(), importSuites(),
                                            analysisSuites(), fileSuites(), windowSuites()}) {
        for (const Suite& suite : group) {
            if (argc > 1 &&
                std::none_of(argv + 1, argv + argc, [&](const char* start) { return suite.name.starts_with(start); }))
                continue;
            ++ran;
            failed += runInChild(suite) ? 0 : 1;
        }
    }
    std::printf("\nSuites run: %d. Suites that broke off: %d.\n", ran, failed);
    return ran > 0 && failed == 0 ? 0 : 1;
}

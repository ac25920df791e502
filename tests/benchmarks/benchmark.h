#pragma once

#include "solverlib/methods/registry.h"
#include "tests/support/reference_data.h"

#include <chrono>
#include <cstdio>

namespace triangulum::benchmark {

/// Each suite runs in a process of its own, so that its peak memory is its own.
struct Suite {
    std::string name;
    std::function<void()> run;
};

std::vector<Suite> solverSuites();
std::vector<Suite> baselineSuites();
std::vector<Suite> paperSuites();
std::vector<Suite> importSuites();
std::vector<Suite> analysisSuites();
std::vector<Suite> fileSuites();
std::vector<Suite> windowSuites();

class Stopwatch
{
public:
    double seconds() const { return std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count(); }

private:
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
};

struct Measured : Result {
    double shortfall = 0; ///< Of the objective from the best known, in per cent.

    bool isProven() const { return status == Status::Optimal; }
    bool isBestKnown() const { return shortfall < 1e-7; }
    double gapPercent() const { return 100 * relativeGap(objective, upperBound); }
};

/// The time runs from the weights in memory to the result. Throws if the bound is below the best known value.
Measured measure(const testing::Instance& instance, std::string_view method, const Settings& settings);

double peakMegabytes();

/// The instances of these sets that have between `fewest` and `most` sectors.
std::vector<testing::Instance> instancesOf(std::initializer_list<const char*> sets, int fewest = 0,
                                           int most = 1'000'000);

} // namespace triangulum::benchmark

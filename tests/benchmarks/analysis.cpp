#include "app/import/importer.h"
#include "solverlib/analysis/alignment.h"
#include "solverlib/analysis/rank_ranges.h"
#include "tests/benchmarks/benchmark.h"

using namespace Qt::StringLiterals;

namespace triangulum::benchmark {
namespace {

constexpr double capSeconds = 120;

Problem unitedStates(const QString& year)
{
    return Problem(importFile(testing::dataPath(u"published/bea_use_summary_1997_2018.xlsx"_s), {.sheet = year})
                       .front()
                       .get()
                       ->flows);
}

void findRanges(const QString& name, const Problem& problem)
{
    const Stopwatch stopwatch;
    const RankRanges found = findRankRanges(problem, Budget(capSeconds), 2);
    std::printf("%-28s %3d sectors: %s after %.2f s, rounded to %g\n", qPrintable(name), problem.size(),
                found.isExact ? "exact" : "not exact", stopwatch.seconds(), found.roundedTo);
}

void findRangesOfSet(const char* set, int most)
{
    for (const testing::Instance& instance : instancesOf({set}, 0, most))
        findRanges(instance.file, Problem(instance.read()->flows));
}

void alignYears()
{
    for (const QString& year : {u"1997"_s, u"2007"_s, u"2017"_s}) {
        const Problem first = unitedStates(year);
        const Problem second = unitedStates(u"2018"_s);
        const Stopwatch stopwatch;
        const Budget budget(capSeconds);
        const Ordering all = identityOrdering(first.size());
        const Alignment found = alignOptima(Optima(first, budget), Optima(second, budget), {all, all}, budget);
        std::printf("US %s and 2018: %ld discordant pairs, %s, after %.2f s\n", qPrintable(year), found.distance,
                    found.isProven ? "proven" : "not proven", stopwatch.seconds());
    }
}

} // namespace

std::vector<Suite> analysisSuites()
{
    const auto ranges = [] {
        findRanges(u"US 2018"_s, unitedStates(u"2018"_s));
        findRangesOfSet("national/", 114);
    };
    return {{"optima/ranges", ranges}, {"optima/alignment", alignYears}, {"optima/mexico", [] {
                                                                              findRangesOfSet("national/mexico", 300);
                                                                          }}};
}

} // namespace triangulum::benchmark

#include "app/import/importer.h"
#include "solverlib/analysis/alignment.h"
#include "solverlib/analysis/baseline.h"
#include "solverlib/analysis/consensus.h"
#include "solverlib/analysis/firmness.h"
#include "solverlib/analysis/rank_ranges.h"
#include "solverlib/analysis/series_alignment.h"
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

Problem national(const char* name)
{
    return Problem(testing::instances(u"national/"_s + QLatin1StringView(name)).front().read()->flows);
}

void drawFrom(const char* name, const Problem& problem)
{
    const Stopwatch stopwatch;
    const Draws draws = solveDraws(problem, {}, Budget(capSeconds), 2);
    std::printf("%-16s %3d sectors: %zu draws, %d proven, after %.2f s\n", name, problem.size(), draws.finished.size(),
                draws.provenCount(), stopwatch.seconds());
}

void drawFromTables()
{
    drawFrom("US 2018", unitedStates(u"2018"_s));
    for (const char* name : {"uk_2019", "us_detail_2012"})
        drawFrom(name, national(name));
}

Series allYears()
{
    Series series;
    for (int year = 1997; year <= 2018; ++year) {
        const Problem& problem = series.problems.emplace_back(unitedStates(QString::number(year)));
        series.orders.push_back(solve(methods().front(), problem).order);
        series.shared.push_back(identityOrdering(problem.size()));
    }
    series.raised = series.guarded = series.shared.front();
    return series;
}

void reverseYears()
{
    const Series series = allYears();
    const Stopwatch stopwatch;
    std::vector<Firmness> years;
    years.reserve(series.problems.size());
    for (const Problem& problem : series.problems)
        years.emplace_back(solveDraws(problem, {}, Budget(capSeconds), 2));
    std::size_t reversals = 0;
    for (std::size_t t = 1; t < years.size(); ++t)
        reversals += firmReversals(years[t - 1], years[t], {series.shared[t - 1], series.shared[t]}).size();
    std::printf("US 1997 to 2018: %zu firm reversals from one year to the next, after %.2f s\n", reversals,
                stopwatch.seconds());
}

void joinYears()
{
    const Series series = allYears();
    const Stopwatch consensusTime;
    const Consensus consensus = findConsensus(series.problems, series.shared, Budget(capSeconds), 2);
    std::printf("US 1997 to 2018: a consensus of %.2f %%, %s, after %.2f s\n",
                100 * consensus.meanLinearity.value_or(0), statusId(consensus.status).data(), consensusTime.seconds());
    const Stopwatch alignmentTime;
    const SeriesAlignment aligned = alignSeries(series, Budget(capSeconds));
    std::printf("US 1997 to 2018: mean tau from %.4f to %.4f, at most %.4f, after %.2f s\n", aligned.before.mean,
                aligned.after.mean, aligned.upperBound, alignmentTime.seconds());
}

void findBaselines()
{
    for (const char* name : {"uk_2019", "us_detail_2012"}) {
        const Problem problem = national(name);
        const Stopwatch stopwatch;
        const Baseline baseline = findBaseline(problem, 1, Budget(capSeconds), 2);
        std::printf("%-16s %3d sectors: %zu draws, mean %.2f %%, after %.2f s\n", name, problem.size(),
                    baseline.linearities.size(), 100 * baseline.mean().value_or(0), stopwatch.seconds());
    }
}

} // namespace

std::vector<Suite> analysisSuites()
{
    const auto ranges = [] {
        findRanges(u"US 2018"_s, unitedStates(u"2018"_s));
        findRangesOfSet("national/", 500);
    };
    return {{"optima/ranges", ranges},          {"optima/alignment", alignYears}, {"optima/series", joinYears},
            {"firmness/draws", drawFromTables}, {"firmness/years", reverseYears}, {"firmness/baseline", findBaselines}};
}

} // namespace triangulum::benchmark

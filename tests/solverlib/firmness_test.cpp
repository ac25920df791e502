#include "solverlib/analysis/baseline.h"
#include "solverlib/analysis/firmness.h"
#include "solverlib/analysis/sectors_apart.h"
#include "solverlib/methods/automatic.h"
#include "solverlib/methods/registry.h"
#include "tests/support/oracle.h"

#include <triangulum/solver.h>

#include <QTest>

#include <cmath>
#include <limits>

using namespace triangulum;
using namespace triangulum::testing;

namespace {

constexpr double ampleSeconds = 600;

Draws drawsOf(const Matrix& weights, const DrawSettings& settings, int threads = 1)
{
    return solveDraws(Problem(weights), settings, Budget(ampleSeconds), threads);
}

/// Each ordering so many times.
Draws given(std::initializer_list<std::pair<Ordering, int>> orders)
{
    Draws draws;
    for (const auto& [order, count] : orders)
        for (int i = 0; i < count; ++i)
            draws.finished.push_back({order, static_cast<double>(draws.finished.size()) / 100, true});
    return draws;
}

Matrix withEmpty(Matrix weights, std::initializer_list<int> sectors)
{
    for (const int sector : sectors)
        for (int other = 0; other < weights.size(); ++other)
            weights(sector, other) = weights(other, sector) = other == sector ? 7 : 0;
    return weights;
}

bool isOptimal(const Matrix& weights, const Ordering& order)
{
    const long double optimum = optimumOf(weights);
    return objectiveOf(weights, order) >= optimum - Problem(weights).tolerance() - 1e-14L * std::abs(optimum);
}

} // namespace

class FirmnessTest : public QObject
{
    Q_OBJECT

private slots:
    void twoSectorsSwapAsTheClosedFormSays()
    {
        // They swap when ln(a / b) < s (z2 - z1), which has the probability Phi(-ln(a / b) / (s sqrt 2)).
        constexpr int count = 10'000;
        for (const auto& [larger, percent] : {std::pair{105.0, 5.0}, {100.0, 5.0}, {150.0, 20.0}, {300.0, 100.0}}) {
            Matrix weights(2);
            weights(0, 1) = larger;
            weights(1, 0) = 100;
            const double expected = std::erfc(std::log(larger / 100) / (2 * percent / 100)) / 2;
            const double found = Firmness(drawsOf(weights, {percent, count})).shareBefore(1, 0);
            QVERIFY(std::abs(found - expected) < 4 * std::sqrt(expected * (1 - expected) / count));
        }
    }

    void withoutUncertaintyEveryDrawIsAnOptimum()
    {
        Random random(1);
        for (int round = 0; round < 200; ++round) {
            const Matrix weights = randomWeights(allKinds[round % allKinds.size()], 1 + round / 18, random);
            const Draws draws = drawsOf(weights, {0, 5, random.next()});
            QCOMPARE(draws.provenCount(), 5);
            for (const Draw& draw : draws.finished)
                QVERIFY(isOptimal(weights, draw.order));
        }
    }

    void everyDrawIsAnOptimumOfItsOwnTable()
    {
        Random random(2);
        for (int round = 0; round < 200; ++round) {
            const Matrix weights = round % 11 == 0
                                       ? fence(3 + round % 3)
                                       : randomWeights(allKinds[round % allKinds.size()], 2 + round / 18, random);
            const DrawSettings settings{round % 3 == 0 ? 60.0 : 5.0, 6, random.next()};
            const Draws draws = drawsOf(weights, settings);
            QCOMPARE(draws.provenCount(), 6);
            Random seeds(settings.seed);
            for (const Draw& draw : draws.finished) {
                Random own(seeds.next());
                const Problem drawn(drawnWeights(weights, settings.percent, own));
                QVERIFY(isOptimal(drawn.weights(), draw.order));
                QCOMPARE(draw.linearity.value_or(1), drawn.linearity(drawn.objective(draw.order)).value_or(1));
            }
        }
    }

    void aStartFromAnUnlikeProblemProvesNothingFalse()
    {
        Random random(3);
        for (int round = 0; round < 100; ++round) {
            const Problem other(randomWeights(Kind::Reals, 10, random));
            Run run(other, {});
            CycleDual dual(run, identityOrdering(10), CycleDual::defaultMostTriples);
            dual.separate(random);
            dual.improve();
            QVERIFY(!dual.start().triples.empty());
            const Matrix weights = randomWeights(round % 2 == 0 ? Kind::Ties : Kind::Decimals, 10, random);
            const Result result = solveFrom({dual.start()}, Problem(weights), {.limits = {ampleSeconds}}, {});
            QCOMPARE(result.status, Status::Optimal);
            QVERIFY(isOptimal(weights, result.order));
        }
    }

    void threadsChangeNothing()
    {
        Random random(4);
        const Matrix weights = randomWeights(Kind::Sparse, 25, random);
        const Draws draws = drawsOf(weights, {10, 30, 7});
        QVERIFY(draws.isComplete() && draws == drawsOf(weights, {10, 30, 7}, 3));
        QVERIFY(draws.finished != drawsOf(weights, {10, 30, 8}).finished);
        const Budget budget(ampleSeconds);
        QVERIFY(findBaseline(Problem(weights), 7, budget, 1) == findBaseline(Problem(weights), 7, budget, 3));
    }

    void aTieDoesNotLookFirm()
    {
        // Sectors 0 to 3 form a chain, 4 buys from 0 alone, and 5 is empty.
        Matrix weights(6);
        weights(0, 1) = weights(1, 2) = weights(2, 3) = weights(0, 4) = 10;
        const Firmness firmness(drawsOf(weights, {5, 2000}));
        for (const int rank : {1, 2, 3, 4})
            QVERIFY(std::abs(firmness.counts(4)[rank] - 500) < 80);
        QVERIFY(firmness.isFirmlyBefore(1, 3) && !firmness.isFirmlyBefore(1, 4) && !firmness.isFirmlyBefore(4, 3));
        QCOMPARE(firmness.counts(5)[5], 2000);
        QVERIFY(!firmness.twoHomes(4));

        Matrix cycle(3);
        cycle(0, 1) = cycle(1, 2) = cycle(2, 0) = 1;
        QVERIFY(Firmness(drawsOf(cycle, {0, 100})).firmShare() == 0);
    }

    void aStopKeepsTheFinishedDraws()
    {
        Random random(5);
        const Problem problem(randomWeights(Kind::Reals, 9, random));
        const std::stop_source stop;
        const Budget budget(ampleSeconds, stop.get_token());
        const Draws stopped = solveDraws(problem, {}, budget, 1, [&](const Draws&) { stop.request_stop(); });
        QVERIFY(!stopped.isComplete() && stopped.finished == drawsOf(problem.weights(), {.wanted = 1}).finished);
        QVERIFY(solveDraws(problem, {}, budget, 2).finished.empty());
        QVERIFY(!findBaseline(problem, 1, budget, 2).mean());

        for (const DrawSettings wrong : {DrawSettings{-1}, {101}, {std::numeric_limits<double>::quiet_NaN()}, {5, 0}})
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, solveDraws(problem, wrong, budget, 1));
    }

    void statisticsMatchAWorkedExample()
    {
        const Draws draws = given({{{0, 3, 1, 2}, 89}, {{0, 2, 3, 1}, 6}, {{1, 0, 2, 3}, 5}});
        const Firmness firmness(draws, std::vector{3});
        QVERIFY(firmness.rankCount() == 3 && !firmness.isRanked(3) && !firmness.isFirmlyBefore(0, 3));
        QCOMPARE(firmness.counts(1), (std::vector{5, 89, 6}));
        QCOMPARE(firmness.meanRank(1), 1.01);
        QVERIFY((firmness.interval(1) == RankRange{1, 2}));
        QCOMPARE(firmness.shareBefore(1, 2), 0.94);
        QVERIFY(firmness.isFirmlyBefore(0, 1) && !firmness.isFirmlyBefore(1, 2) && !firmness.isFirmlyBefore(1, 1));
        QCOMPARE(firmness.firmShare().value_or(0), 2.0 / 3);
        QCOMPARE(firmness.linearities()->low, 0.05);
        QCOMPARE(firmness.linearities()->high, 0.94);
        QCOMPARE(Firmness(draws).counts(3), (std::vector{0, 89, 6, 5}));

        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Firmness(given({})));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Firmness(given({{{0, 1}, 1}, {{0, 0}, 1}})));
    }

    void firmPairsAgreeWithCounting()
    {
        Random random(6);
        const Firmness firmness(drawsOf(randomWeights(Kind::Sparse, 14, random), {15, 200}));
        for (int a = 0; a < 14; ++a)
            for (int b = 0; b < 14; ++b)
                QCOMPARE(firmness.isFirmlyBefore(a, b), firmness.shareBefore(a, b) >= 0.95);
        QVERIFY(firmness.firmShare() > 0.1 && firmness.firmShare() < 1);
    }

    void twoHomesNeedAGap()
    {
        const auto at = [](int rank) {
            Ordering order = identityOrdering(30);
            moveSector(order, 0, rank);
            return order;
        };
        const std::optional homes = Firmness(given({{at(2), 70}, {at(12), 2}, {at(25), 28}})).twoHomes(0);
        QVERIFY(homes && homes->earlier == 2 && homes->later == 25 && homes->laterShare == 0.28);
        QVERIFY(!Firmness(given({{at(2), 95}, {at(25), 5}})).twoHomes(0));
        QVERIFY(!Firmness(given({{at(2), 50}, {at(4), 50}})).twoHomes(0));
    }

    void aReversalIsFirmInBothTables()
    {
        // The second table has the first's 0, 1, 2 as 3, 2, 0.
        const Firmness first(given({{{1, 0, 2}, 20}}));
        const Firmness second(given({{{3, 1, 0, 2}, 10}, {{3, 2, 1, 0}, 10}}));
        QVERIFY((firmReversals(first, second, {{{0, 1, 2}, {3, 2, 0}}}) == std::vector<Arc>{{1, 0}}));
    }

    void everyMethodPutsEmptySectorsLast()
    {
        Random random(7);
        const Problem problem(withEmpty(randomWeights(Kind::Reals, 9, random), {0, 4}));
        for (const Method& method : methods()) {
            const Result result = solve(method, problem, {.limits = {.iterations = 50}});
            QVERIFY2(result.order[7] == 0 && result.order[8] == 4, method.id.data());
            QCOMPARE(result.objective, static_cast<double>(objectiveOf(problem.weights(), result.order)));
        }
        const std::vector<std::vector<double>> weights{{0, 0, 0, 0}, {0, 0, 0, 0}, {0, 0, 0, 1}, {0, 0, 5, 0}};
        QCOMPARE(triangulate(weights).order, (Ordering{3, 2, 0, 1}));
        QCOMPARE(triangulate(weights, {.fixedPairs = {{1, 3}}}).order, (Ordering{1, 3, 2, 0}));
    }

    void negligibleIsRelativeToTheTable()
    {
        for (const double unit : {1e-12, 1.0, 1e12}) {
            Matrix weights(6);
            weights(0, 0) = weights(1, 2) = unit;
            weights(3, 1) = 1e-12 * unit;
            weights(4, 1) = 1e-7 * unit;
            weights(5, 1) = weights(2, 5) = -unit;
            const SectorsApart apart = sectorsApart(Problem(weights));
            QVERIFY(apart.empty == std::vector{0} && apart.negligible == std::vector{3});
            QCOMPARE(apart.all(), (std::vector{0, 3}));
        }
    }

    void theBaselineMatchesAWorkedExample()
    {
        // Two of the eight ways to turn three flows make a cycle, which has a linearity of 7/12 in place of 9/12.
        Matrix weights(3, 1);
        weights(0, 1) = weights(0, 2) = weights(1, 2) = 3;
        const Baseline baseline = findBaseline(Problem(weights), 1, Budget(ampleSeconds), 1);
        QVERIFY(baseline.isComplete() && baseline.wanted == 100 && baseline.ceiling == 0.75 && baseline.high() == 0.75);
        QVERIFY(std::abs(baseline.mean().value_or(0) - 8.5 / 12) < 0.025);

        const Baseline none = findBaseline(Problem(Matrix(3)), 1, Budget(ampleSeconds), 1);
        QVERIFY(!none.ceiling && !none.mean() && !none.high());
    }
};

QTEST_GUILESS_MAIN(FirmnessTest)
#include "firmness_test.moc"

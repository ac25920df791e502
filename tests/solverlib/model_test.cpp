#include "solverlib/model/partial_order.h"
#include "solverlib/model/worker_threads.h"
#include "tests/support/oracle.h"

#include <QTest>

#include <cmath>

using namespace triangulum;
using namespace triangulum::testing;

namespace {

/// A 3-cycle with these weights, and a diagonal that must not matter.
Problem cycle(double a, double b, double c)
{
    Matrix weights(3);
    weights(0, 1) = a;
    weights(1, 2) = b;
    weights(2, 0) = c;
    weights(1, 1) = 1234.56789;
    return Problem(weights);
}

} // namespace

class ModelTest : public QObject
{
    Q_OBJECT

private slots:
    void measuresUseTheWeightsAsGiven()
    {
        Matrix weights(2, 100);
        weights(0, 1) = 6;
        weights(1, 0) = 4;
        const Problem problem(weights);
        QCOMPARE(problem.objective(Ordering{0, 1}), 6.0);
        QCOMPARE(problem.offDiagonal(), 10.0);
        QCOMPARE(problem.linearity(6), std::optional(0.6));
        QCOMPARE(problem.pairBound(), 6.0);
        QVERIFY(!cycle(1, 1, -2).linearity(2));
    }

    void decimalsAreSummedExactly()
    {
        const Problem problem = cycle(0.1, 0.2, 0.1 + 0.2);
        QVERIFY(problem.tolerance() == 0);
        QVERIFY(problem.objective(Ordering{0, 1, 2}) == 0.3);
    }

    void manyDigitsLeaveATolerance()
    {
        QVERIFY(cycle(1e9, 2e9, 3e9 + 1).tolerance() == 0);
        QCOMPARE(cycle(1e12, 2e12, 3e12).tolerance(), 600.0);
        QVERIFY(qFuzzyCompare(cycle(1.0 / 3, 1.0 / 3, 1.0 / 3).tolerance() * 1e10, 1.0));
        QVERIFY(qFuzzyCompare(cycle(1e-200, 2e-200, 1e-200).tolerance() * 1e210, 4.0));
    }

    void aUnitHidesNoDigitsOfLargeWeights_data()
    {
        QTest::addColumn<double>("forward");
        QTest::addColumn<double>("backward");
        QTest::addColumn<double>("small");
        QTest::addColumn<bool>("isExact");
        QTest::newRow("a fraction in the last bits") << 3e11 << 300000000000.0002 << 2.0 << false;
        QTest::newRow("the same, negative") << -300000000000.0002 << -3e11 << 2.0 << false;
        QTest::newRow("a finer unit comes later") << 7e9 << 7000000000.000002 << 0.001 << false;
        QTest::newRow("more units than a double counts") << 4e15 + 1 << 4e15 + 2 << 0.001 << false;
        QTest::newRow("fifteen digits") << 4000000000000.01 << 4000000000000.02 << 0.5 << true;
        QTest::newRow("whole numbers") << 4e15 + 1 << 4e15 + 2 << 2.0 << true;
    }
    void aUnitHidesNoDigitsOfLargeWeights()
    {
        QFETCH(double, forward);
        QFETCH(double, backward);
        QFETCH(double, small);
        QFETCH(bool, isExact);
        Matrix weights(3);
        weights(0, 1) = forward;
        weights(1, 0) = backward;
        weights(1, 2) = small;
        const Problem problem(weights);
        QCOMPARE(problem.tolerance() == 0, isExact);

        Run run(problem, {});
        run.offer({0, 1, 2});
        QCOMPARE(run.finish().status, Status::Finished);
        QVERIFY(run.offer({1, 0, 2}));
        QCOMPARE(run.finish().status, Status::Optimal);
    }

    void gapIsRelativeToTheLargerSize()
    {
        QCOMPARE(relativeGap(0, 0), 0.0);
        QCOMPARE(relativeGap(90, 100), 0.1);
        QCOMPARE(relativeGap(-100, -90), 0.1);
    }

    void badWeightsAreRefused()
    {
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, Problem{Matrix()});
        for (const double bad : {std::nan(""), HUGE_VAL, -1e300})
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, cycle(1, bad, 1));
    }

    void aRunIsOptimalOnlyWithABoundThatProvesIt()
    {
        const Problem problem = cycle(5, 4, 3);
        Run run(problem, {});
        QVERIFY(run.offer({1, 2, 0}));
        QVERIFY(run.offer({0, 1, 2}));
        QVERIFY(!run.offer({2, 0, 1}));
        run.tightenBound(10);
        QCOMPARE(run.finish().status, Status::Finished);
        run.tightenBound(9.999);
        QCOMPARE(run.finish().status, Status::Optimal);
        QCOMPARE(run.finish().upperBound, 9.0);
    }

    void aMillionIterationsMakeFewReports()
    {
        const Problem problem = cycle(5, 4, 3);
        int reports = 0;
        Run run(problem, {.limits = {.iterations = 1'000'000}}, {}, [&](const Progress&) { ++reports; });
        run.offer({0, 1, 2});
        while (run.beginIteration()) {
        }
        QCOMPARE(run.iterations(), 1'000'000);
        QVERIFY(reports > 0 && reports < 400 + 10 * run.seconds());
    }

    void aWorkersFailureReachesTheCaller()
    {
        const Problem problem = cycle(5, 4, 3);
        Run run(problem, {});
        WorkerThreads workers(run);
        workers.launch([] { throw std::bad_alloc(); });
        const auto workUntilOver = [&] {
            for (;;)
                run.checkpoint();
        };
        QVERIFY_THROWS_EXCEPTION(std::bad_alloc, workers.runAndJoin(workUntilOver));
        QVERIFY(run.isOver());
    }

    void aPermutationHasEachSectorOnce()
    {
        QVERIFY(isPermutation(Ordering{2, 0, 1}, 3) && isPermutation({}, 0));
        for (const Ordering& bad : {Ordering{0, 1}, Ordering{0, 1, 1}, Ordering{0, 1, 3}, Ordering{-1, 0, 1}})
            QVERIFY(!isPermutation(bad, 3));
    }

    void aPartialOrderStaysTransitive()
    {
        PartialOrder order(130);
        QVERIFY(order.fix({0, 70}) && order.fix({129, 3}) && order.fix({70, 129}));
        QVERIFY(order.precedes(0, 3) && order.isFree(0, 1));
        QVERIFY(!order.fix({3, 0}));
        QCOMPARE(order.fixedPairs(), 6);
        QVERIFY(order.isAcyclicAndClosed());
    }

    void theGeneratorIsTheSameEverywhere() { QCOMPARE(Random(0).next(), 0xe220a8397b1dcdafU); }
};

QTEST_GUILESS_MAIN(ModelTest)
#include "model_test.moc"

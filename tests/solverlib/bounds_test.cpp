#include "solverlib/bounds/cycle_cuts.h"
#include "solverlib/bounds/dual_tree.h"
#include "tests/support/oracle.h"

#include <QTest>

#include <cmath>

using namespace triangulum;
using namespace triangulum::testing;

namespace {

/// By enumeration.
double bestScoreUnder(const NetFlows& net, const PartialOrder& fixed, const Ordering& numbering)
{
    double best = 0;
    Ordering numbers = identityOrdering(net.size());
    do {
        Ordering order;
        bool isAllowed = true;
        for (const int number : numbers) {
            for (std::size_t earlier = 0; earlier < order.size(); ++earlier)
                isAllowed = isAllowed && !fixed.precedes(number, numbers[earlier]);
            order.push_back(numbering[number]);
        }
        best = isAllowed ? std::max(best, net.score(order)) : best;
    } while (std::ranges::next_permutation(numbers).found);
    return best;
}

/// Proves with no search at all, so that the tree must find the optimum by itself. Returns the number of nodes.
std::int64_t proveUnaided(const Matrix& weights, Result& result,
                          std::size_t mostTriples = CycleDual::defaultMostTriples)
{
    const Problem problem(weights);
    Run run(problem, {.limits = {.iterations = 20'000'000}});
    run.offer(identityOrdering(problem.size()));
    NodePool nodes(run);
    DualTree tree(run, nodes, CycleDual(run, *run.bestOrder(), mostTriples),
                  {[&](const CycleDual& dual) { run.offer(dual.roundedOrder()); }, [](double) {}});
    try {
        while (const std::optional<NodePool::Taken> node = nodes.take())
            tree.process(*node);
    } catch (const Run::Ended&) {
        // A proof may end the run from within.
    }
    result = run.finish();
    return nodes.takenCount();
}

Matrix times(Matrix weights, double factor)
{
    for (int i = 0; i < weights.size(); ++i)
        for (double& weight : weights.row(i))
            weight *= factor;
    return weights;
}

} // namespace

class BoundsTest : public QObject
{
    Q_OBJECT

private slots:
    void aCertificateHoldsForAnyMultipliers()
    {
        constexpr int size = 6;
        const PairIndex index(size);
        Random random(1);
        for (int round = 0; round < 1000; ++round) {
            const Problem problem(randomWeights(allKinds[round % allKinds.size()], size, random));
            Run run(problem, {});
            Ordering numbering = identityOrdering(size);
            random.shuffle(numbering);
            PartialOrder fixed(size);
            for (int arcs = random.below(12); arcs > 0; --arcs)
                fixed.fix({random.below(size), random.below(size)});

            Certificate certificate(run, numbering);
            for (int count = random.below(10); count > 0; --count) {
                Ordering triple = identityOrdering(size);
                random.shuffle(triple);
                std::sort(triple.begin(), triple.begin() + 3);
                const int side = 2 * random.below(2) - 1;
                const double multiplier = problem.net().total() * std::pow(10, 8 * random.fraction() - 5);
                certificate.addTerm(index(triple[0], triple[1]), side, multiplier);
                certificate.addTerm(index(triple[1], triple[2]), side, multiplier);
                certificate.addTerm(index(triple[0], triple[2]), -side, multiplier);
                certificate.addLimit(side > 0 ? 1 : 0, multiplier);
            }
            QVERIFY(certificate.bound(fixed) >= bestScoreUnder(problem.net(), fixed, numbering));
        }
    }

    void aCertificateHoldsForManyEqualMultipliers()
    {
        // Equal terms round the same way every time. Together they make the bound of a 3-cycle tight.
        constexpr double weight = 3e9;
        Matrix weights(3);
        weights(0, 1) = weights(1, 2) = weights(2, 0) = weight;
        const Problem problem(weights);
        Run run(problem, {});
        const std::array<Arc, 3> cycle{{{0, 1}, {1, 2}, {2, 0}}};
        for (const int count : {7, 99'991, 312'382, 700'001, 1'000'003}) {
            Certificate certificate(run, identityOrdering(3));
            for (int cut = 0; cut < count; ++cut)
                certificate.addCut(cycle, 2, weight / count);
            const double bound = certificate.bound(PartialOrder(3));
            QVERIFY2(bound >= 2 * weight, qPrintable(QStringLiteral("%1: %2").arg(count).arg(bound - 2 * weight)));
            if (std::numeric_limits<long double>::digits >= 64)
                QVERIFY(problem.net().settles(bound, 2 * weight));
        }
    }

    void theDualReachesTheRelaxationAndNeverPassesIt_data()
    {
        QTest::addColumn<int>("shape");
        QTest::addColumn<double>("relaxation");
        QTest::newRow("fence") << 0 << 7.5;
        QTest::newRow("ladder") << 1 << 8.5;
        QTest::newRow("reversed ladder") << 2 << 8.5;
    }
    void theDualReachesTheRelaxationAndNeverPassesIt()
    {
        QFETCH(int, shape);
        QFETCH(double, relaxation);
        const Problem problem(shape == 0 ? fence(3) : moebiusLadder(shape == 2));
        Run run(problem, {});
        CycleDual dual(run, identityOrdering(6), 1000);
        Random random(1);
        for (int round = 0; round < 300; ++round) {
            dual.separate(random);
            const double estimate = dual.improve();
            const double bound = dual.certify().bound(dual.fixed());
            QVERIFY(bound >= relaxation && std::abs(bound - estimate) < 1e-9);
        }
        QVERIFY(dual.improve() < relaxation + 1e-4);
    }

    void branchingClosesAFractionalRelaxation()
    {
        // Times ten, so that rounding the bound down does not settle them.
        for (const Matrix& weights : {fence(3), fence(4), fence(5), moebiusLadder(false), moebiusLadder(true)}) {
            Result result;
            QVERIFY(proveUnaided(times(weights, 10), result) > 1);
            QCOMPARE(result.status, Status::Optimal);
            QCOMPARE(result.objective, 10 * static_cast<double>(optimumOf(weights)));
        }
    }

    void theTreeAloneFindsTheOptimum()
    {
        Random random(2);
        int branched = 0;
        for (int round = 0; round < 300; ++round) {
            // Noise on a fence keeps the relaxation fractional.
            Matrix weights = times(fence(3 + round % 4), 200);
            for (int i = 0; i < weights.size(); ++i)
                for (double& weight : weights.row(i))
                    weight += round % 2 == 0 ? random.below(40) : 40 * random.fraction();
            Result result;
            branched += proveUnaided(weights, result) > 1 ? 1 : 0;
            QCOMPARE(result.status, Status::Optimal);
            QVERIFY(result.objective >= optimumOf(weights) - 1e-6);
        }
        QVERIFY(branched > 100);
    }

    void aNodeInHandKeepsTheBoundUp()
    {
        const Problem problem(times(fence(3), 10));
        Run run(problem, {});
        run.offer(identityOrdering(6));
        const double score = run.bestScore();
        NodePool nodes(run);
        const auto take = [&] { return nodes.take().value_or(NodePool::Taken()); };
        nodes.branch(take(), CycleDual(run, identityOrdering(6), 0).state(), {0, 1});
        const auto first = take();
        const auto second = take();
        QVERIFY(!nodes.take());

        nodes.lowerBound(first, score + 5);
        nodes.lowerBound(second, score);
        nodes.close(second);
        QCOMPARE(run.bound(), score + 5);
        nodes.close(first);
        QCOMPARE(run.bound(), score);
    }

    void aCapOnTriplesOnlyLoosensTheBound()
    {
        Random random(3);
        const Matrix weights = randomWeights(Kind::Negatives, 8, random);
        Result result;
        const std::int64_t free = proveUnaided(weights, result);
        QVERIFY(proveUnaided(weights, result, 3) > free);
        QCOMPARE(result.status, Status::Optimal);
        QCOMPARE(result.objective, static_cast<double>(optimumOf(weights)));
    }

    void theRulesChooseAmongViolatedCycles()
    {
        // Five sectors on a circle, each before the next two: five cycles, each sharing arcs with two others.
        Matrix point(5);
        for (int i = 0; i < 5; ++i)
            point(i, (i + 1) % 5) = point(i, (i + 2) % 5) = 1;
        const Problem problem(point);
        Run run(problem, {});
        const std::vector<Cut> all = findCycleCuts(run, point, CycleRule::All, 1);
        QCOMPARE(all.size(), 5U);
        for (const Cut& cut : all)
            QCOMPARE(cut.violation(point), 1.0);
        QCOMPARE(findCycleCuts(run, point, CycleRule::MostViolated, 3).size(), 3U);
        QCOMPARE(findCycleCuts(run, point, CycleRule::ArcDisjoint, 1).size(), 2U);
    }

    void anErrorInGlpkThrowsAndTheThreadCanGoOn()
    {
        const Problem problem(fence(3));
        Run run(problem, {});
        const Cut namingAPairTwice{{{0, 1}, {0, 1}}, 1};
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, LinearRelaxation(run, Simplex::Dual).add({namingAPairTwice}));

        LinearRelaxation relaxation(run, Simplex::Dual);
        relaxation.solve();
        QCOMPARE(relaxation.certify().bound(PartialOrder(6)), 9.0);
    }
};

QTEST_GUILESS_MAIN(BoundsTest)
#include "bounds_test.moc"

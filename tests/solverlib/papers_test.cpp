#include "solverlib/bounds/facet_cuts.h"
#include "solverlib/methods/grasp/elite_list.h"
#include "solverlib/methods/partition/closure.h"
#include "solverlib/methods/registry.h"
#include "solverlib/methods/relax_and_cut/local_search.h"
#include "tests/support/oracle.h"

#include <QTest>

#include <numeric>

using namespace triangulum;
using namespace triangulum::testing;

namespace {

int cutsOf(const Result& result, int Phase::*kind)
{
    return std::accumulate(result.phases.begin(), result.phases.end(), 0,
                           [&](int sum, const Phase& phase) { return sum + phase.*kind; });
}

/// Times ten, so that rounding the 3-cycle bound down does not settle it.
Problem tenfold(Matrix weights)
{
    for (int i = 0; i < weights.size(); ++i)
        for (double& weight : weights.row(i))
            weight *= 10;
    return Problem(weights);
}

} // namespace

class PapersTest : public QObject
{
    Q_OBJECT

private slots:
    void eachClassOfCutFiresAndClosesTheGap_data()
    {
        QTest::addColumn<int>("shape");
        QTest::newRow("3-fence") << 0;
        QTest::newRow("4-fence") << 1;
        QTest::newRow("ladder") << 2;
        QTest::newRow("reversed ladder") << 3;
    }
    void eachClassOfCutFiresAndClosesTheGap()
    {
        QFETCH(int, shape);
        const bool isFence = shape < 2;
        const Problem problem = tenfold(isFence ? fence(3 + shape) : moebiusLadder(shape == 3));
        const Method& method = *findMethod("branch-and-cut");

        const Result without = solve(method, problem, {{{"fences", false}, {"ladders", false}}});
        QVERIFY(cutsOf(without, &Phase::cycles) > 0);
        QVERIFY(without.statistics.at("nodes") > 1);

        const Result with = solve(method, problem, {{{"fences", isFence}, {"ladders", !isFence}}});
        QVERIFY(cutsOf(with, isFence ? &Phase::fences : shape == 2 ? &Phase::ladders : &Phase::reversedLadders) > 0);
        QCOMPARE(with.statistics.at("nodes"), 1.0);
        QCOMPARE(with.status, Status::Optimal);
        QCOMPARE(with.objective, static_cast<double>(optimumOf(problem.weights())));
        QCOMPARE(with.phases.back().bound, with.objective);
        QCOMPARE(std::ssize(with.phases), with.iterations);
    }

    void everyCutFoundHoldsForAllOrderings()
    {
        Random random(1);
        const Problem problem(fence(5));
        Run run(problem, {});
        int checked = 0;
        for (int round = 0; round < 40; ++round) {
            Matrix point(10);
            for (int i = 0; i < 10; ++i)
                for (int j = 0; j < i; ++j)
                    point(j, i) = 1 - (point(i, j) = random.below(3) / 2.0);
            for (const std::vector<Cut>& cuts :
                 {findFenceCuts(run, point, 5, 3), findLadderCuts(run, point, Orientation::Forward, 3),
                  findLadderCuts(run, point, Orientation::Reversed, 3)}) {
                for (const Cut& cut : cuts) {
                    Matrix arcs(10);
                    for (const Arc arc : cut.arcs)
                        arcs(arc.from, arc.to) += 1;
                    QCOMPARE(static_cast<int>(optimumOf(arcs)), cut.limit);
                    QVERIFY(cut.violation(point) > 0);
                    ++checked;
                }
            }
        }
        QVERIFY(checked > 200);
    }

    void theExchangeNeighbourhoodMatchesRecomputation()
    {
        Random random(2);
        for (int round = 0; round < 50; ++round) {
            const Problem problem(randomWeights(Kind::Negatives, 12, random));
            grasp::ExchangeSearch search(problem.net(),
                                         {identityOrdering(12), problem.net().score(identityOrdering(12))});
            for (int step = 0; step < 3; ++step) {
                double best = search.solution().score;
                for (int i = 0; i < 12; ++i) {
                    for (int j = i + 1; j < 12; ++j) {
                        Ordering order = search.solution().order;
                        std::swap(order[i], order[j]);
                        QCOMPARE(search.solution().score + search.exchange(i, j).gain, problem.net().score(order));
                        best = std::max(best, problem.net().score(order));
                    }
                }
                search.apply(search.bestExchange());
                QCOMPARE(problem.net().score(search.solution().order), best);
            }
        }
    }

    void aPathEndsAtItsGuide()
    {
        Random random(8);
        const Problem problem(randomWeights(Kind::Ties, 25, random));
        Ordering guide = identityOrdering(25);
        random.shuffle(guide);
        grasp::ExchangeSearch path(problem.net(), {identityOrdering(25), problem.net().score(identityOrdering(25))});
        while (path.stepTowards(ranksOf(guide)))
            QCOMPARE(path.solution().score, problem.net().score(path.solution().order));
        QCOMPARE(path.solution().order, guide);
    }

    void theEliteListGrowsAndIsRebuilt()
    {
        grasp::EliteList elite(2, 1);
        for (const grasp::Solution& solution :
             {grasp::Solution{{0, 1, 2}, 5}, {{0, 1, 2}, 5}, {{1, 0, 2}, 3}, {{2, 1, 0}, 4}})
            elite.add(solution);
        QCOMPARE(elite.size(), 2);
        QVERIFY(!elite.admits(4) && elite.admits(4.5));
        elite.expandOrRebuild();
        QVERIFY(elite.admits(1) && elite.size() == 2);
        elite.expandOrRebuild();
        QVERIFY(elite.isEmpty());
    }

    void relinkingCanBeSwitchedOff()
    {
        Random random(3);
        const Problem problem(randomWeights(Kind::Sparse, 40, random));
        const Result with = solve(*findMethod("grasp"), problem, {.limits = {.iterations = 100}});
        const Result without = solve(*findMethod("grasp"), problem, {{{"relinking", false}}, {.iterations = 100}});
        QVERIFY(with.statistics.at("relinkings") > 0 && without.statistics.empty());
    }

    void noShiftOfASequenceGainsAfterTheSearch()
    {
        Random random(4);
        const Problem problem(randomWeights(Kind::Sparse, 20, random));
        Run run(problem, {});
        Ordering order = identityOrdering(20);
        QVERIFY(relax::shiftSequences(run, order, 7));
        for (int first = 0; first < 20; ++first) {
            for (int middle = first + 1; middle < 20; ++middle) {
                for (int end = middle + 1; end <= 20 && std::min(middle - first, end - middle) <= 7; ++end) {
                    Ordering shifted = order;
                    std::rotate(shifted.begin() + first, shifted.begin() + middle, shifted.begin() + end);
                    QVERIFY(problem.objective(shifted) <= problem.objective(order));
                }
            }
        }
    }

    void restrictedExchangesOnlyGain()
    {
        Random random(5);
        const Problem problem(randomWeights(Kind::Negatives, 20, random));
        Run run(problem, {});
        for (const auto search : {relax::exchangePairs, relax::exchangeTriples}) {
            Ordering order = identityOrdering(20);
            int passes = 0;
            for (double before = problem.objective(order); search(run, order, 4); ++passes)
                QVERIFY(problem.objective(order) > std::exchange(before, problem.objective(order)));
            QVERIFY(passes > 0 && isPermutation(order, 20));
        }
    }

    void relaxAndCutProvesWhatTheRelaxationCan()
    {
        Random random(6);
        QCOMPARE(solve(*findMethod("relax-and-cut"), Problem(randomWeights(Kind::Sparse, 12, random))).status,
                 Status::Optimal);

        // The fence's relaxation stays at 75 against 70, and 60 of its weight lies below the diagonal.
        const Result open = solve(*findMethod("relax-and-cut"), tenfold(fence(3)));
        QCOMPARE(open.status, Status::IterationLimit);
        QCOMPARE(open.upperBound, 75.0);
        QCOMPARE(open.statistics.at("gap_without_constant"), 5.0 / 15);
    }

    void theClosureIsTheBestOfAllSubsets()
    {
        constexpr int size = 9;
        Random random(7);
        for (int round = 0; round < 300; ++round) {
            std::vector<double> values(size);
            std::ranges::generate(values, [&] { return random.below(21) - 10; });
            SquareMatrix<char> needs(size);
            for (int count = random.below(25); count > 0; --count)
                needs(random.below(size), random.below(size)) = 1;
            const auto valueOf = [&](auto holds) {
                double sum = 0;
                for (int j = 0; j < size; ++j)
                    for (int i = 0; i < size && holds(j); ++i)
                        sum += needs(j, i) != 0 && !holds(i) ? -1000 : i == j ? values[j] : 0;
                return sum;
            };
            double best = 0;
            for (unsigned subset = 0; subset < 1U << size; ++subset)
                best = std::max(best, valueOf([&](int i) { return (subset >> i & 1U) != 0; }));
            const std::vector<bool> closure = partition::bestClosure(values, needs, 1e-9);
            QCOMPARE(valueOf([&](int i) { return closure[i]; }), best);
        }
    }

    void siftingClaimsNoOptimumThatItLacks()
    {
        // The paper's closing test would call this optimal; the optimum is 74.
        Matrix weights(4);
        weights(0, 1) = 29;
        weights(3, 0) = 20;
        weights(1, 2) = 16;
        weights(2, 3) = 14;
        weights(1, 3) = 8;
        weights(0, 2) = 7;
        const Result result = solve(*findMethod("sifting"), Problem(weights));
        QCOMPARE(result.objective, 72.0);
        QCOMPARE(result.status, Status::Finished);
        QCOMPARE(result.statistics.at("fixed"), 1.0);
    }

    void siftingRestoresAfterAContradiction()
    {
        Matrix weights(4);
        weights(0, 1) = 9;
        weights(1, 2) = weights(2, 3) = weights(3, 1) = 5;
        const Result result = solve(*findMethod("sifting"), Problem(weights), {{{"completion", "exact"}}});
        QCOMPARE(result.statistics.at("fixed"), 1.0 / 6);
        QCOMPARE(result.objective, 19.0);
    }
};

QTEST_GUILESS_MAIN(PapersTest)
#include "papers_test.moc"

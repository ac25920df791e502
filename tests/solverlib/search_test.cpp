#include "solverlib/kernels/kernels.h"
#include "solverlib/search/improver.h"
#include "tests/support/oracle.h"

#include <QTest>

#include <cmath>

using namespace triangulum;
using namespace triangulum::testing;

namespace {

void addInstructionSetRows()
{
    kernels::forceInstructionSet({});
    QTest::addColumn<int>("index");
    int index = 0;
    for (const std::string& name : kernels::instructionSets())
        QTest::newRow(name.c_str()) << index++;
}

Ordering randomOrdering(int size, Random& random)
{
    Ordering order = identityOrdering(size);
    random.shuffle(order);
    return order;
}

long double bestGainOfAMove(const Matrix& weights, const Ordering& order)
{
    long double best = 0;
    for (int from = 0; from < weights.size(); ++from) {
        for (int to = 0; to < weights.size(); ++to) {
            Ordering moved = order;
            moveSector(moved, from, to);
            best = std::max(best, objectiveOf(weights, moved) - objectiveOf(weights, order));
        }
    }
    return best;
}

} // namespace

class SearchTest : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        if (const char* name = QTest::currentDataTag()) {
            kernels::forceInstructionSet(name);
            QCOMPARE(kernels::instructionSets().front(), std::string(name));
        }
    }
    void cleanup() { kernels::forceInstructionSet({}); }

    void scanPlacesMatchesAPlainLoop_data() { addInstructionSetRows(); }
    void scanPlacesMatchesAPlainLoop()
    {
        Random random(1);
        for (const int size : {3, 16, 63, 64, 65, 200}) {
            const Problem problem(randomWeights(Kind::Huge, size, random));
            Run run(problem, {});
            const SearchMatrix net(run);
            const Ordering order = randomOrdering(size, random);
            std::vector<std::int32_t> best(net.stride());
            std::vector<std::int32_t> current(net.stride());
            std::vector<std::int32_t> after(net.stride());
            kernels::scanPlaces(net.row(0), net.stride(), order, {best.data(), after.data(), current.data()});
            for (int column = 0; column < size; ++column) {
                std::int64_t sum = 0;
                std::int64_t peak = 0;
                int peakRow = -1;
                for (const int row : order) {
                    sum += net.row(row)[column];
                    peakRow = sum > peak ? row : peakRow;
                    peak = std::max(peak, sum);
                    QVERIFY(row != column || current[column] == sum);
                }
                QCOMPARE(best[column], peak);
                QCOMPARE(after[column], peakRow);
                QCOMPARE(order[kernels::rankOf(order, column)], column);
            }
        }
    }

    void largestDifferenceMatchesAPlainLoop_data() { addInstructionSetRows(); }
    void largestDifferenceMatchesAPlainLoop()
    {
        Random random(2);
        for (int size = 0; size < 300; ++size) {
            std::vector<float> a;
            std::vector<float> b;
            kernels::Difference expected{-1, static_cast<float>(random.below(9))};
            const float floor = expected.value;
            for (int i = 0; i < size; ++i) {
                a.push_back(random.below(4) == 0 ? NAN : static_cast<float>(random.below(9)));
                b.push_back(static_cast<float>(random.below(9)));
                if (a[i] - b[i] > expected.value)
                    expected = {i, a[i] - b[i]};
            }
            const kernels::Difference found = kernels::largestDifference(a, b, floor);
            QCOMPARE(found.index, expected.index);
            QCOMPARE(found.value, expected.value);
        }
    }

    void footruleMatchesAPlainLoop_data() { addInstructionSetRows(); }
    void footruleMatchesAPlainLoop()
    {
        Random random(3);
        for (int size = 0; size < 70; ++size) {
            const Ordering a = randomOrdering(size, random);
            const Ordering b = randomOrdering(size, random);
            std::int64_t expected = 0;
            for (int i = 0; i < size; ++i)
                expected += std::abs(a[i] - b[i]);
            QCOMPARE(kernels::footrule(a, b), expected);
        }
    }

    void aDescentEndsAtALocalOptimum()
    {
        Random random(4);
        for (const Kind kind : allKinds) {
            const Problem problem(randomWeights(kind, 25, random));
            Run run(problem, {});
            const SearchMatrix net(run);
            Ordering order = randomOrdering(25, random);
            const std::int64_t netForwardFlow = InsertionSearch(run, net).descend(order, random);
            if (problem.tolerance() == 0)
                QCOMPARE(static_cast<double>(netForwardFlow), 2 * problem.net().score(order) - problem.net().total());
            else
                polish(run, order);
            QVERIFY(bestGainOfAMove(problem.weights(), order) <= problem.tolerance() / 100 + 1e-9);
        }
    }

    void aChildTakesEachRankFromAParent()
    {
        Random random(5);
        int mixed = 0;
        for (int round = 0; round < 50; ++round) {
            const Ordering a = randomOrdering(30, random);
            const Ordering b = randomOrdering(30, random);
            const Ordering child = crossCycles({a, ranksOf(a)}, {b, ranksOf(b)}, random);
            QVERIFY(isPermutation(child, 30));
            for (int rank = 0; rank < 30; ++rank)
                QVERIFY(child[rank] == a[rank] || child[rank] == b[rank]);
            mixed += child != a && child != b ? 1 : 0;
        }
        QVERIFY(mixed > 20);
    }

    void theImproverGoesBeyondOneDescent()
    {
        Random random(6);
        const Problem problem(randomWeights(Kind::Sparse, 150, random));
        Run run(problem, {});
        const SearchMatrix net(run);
        Improver improver(run, net, 1);
        improver.refine(identityOrdering(150));
        const double first = run.bestScore();
        for (int step = 0; step < 200; ++step)
            improver.step();
        QVERIFY(run.bestScore() > first);
    }
};

QTEST_GUILESS_MAIN(SearchTest)
#include "search_test.moc"

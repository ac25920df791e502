#include "solverlib/kernels/kernels.h"
#include "solverlib/methods/registry.h"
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
            for (int first = 0; first < size; first += 128)
                kernels::scanPlaces(net.row(0), net.stride(), order, first, std::min(size, first + 128),
                                    {best.data(), after.data(), current.data()});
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

    void strongestDetourMatchesAPlainLoop_data() { addInstructionSetRows(); }
    void strongestDetourMatchesAPlainLoop()
    {
        using kernels::wholePair;
        Random random(2);
        const auto value = [&] { return static_cast<std::int16_t>(1 - wholePair + 702 * random.below(71)); };
        for (int round = 0; round < 300; ++round) {
            std::vector<std::int16_t> a(round % 5 * kernels::detourPadding);
            std::vector<std::int16_t> b(a.size());
            std::ranges::generate(a, value);
            std::ranges::generate(b, value);
            const int floor = random.below(wholePair * 2L - 1);
            kernels::Detour expected{-1, floor};
            for (int i = 0; i < std::ssize(a); ++i)
                if (const int strength = std::min({int{a[i]}, wholePair - b[i], a[i] - b[i]});
                    strength > expected.strength)
                    expected = {i, strength};
            const kernels::Detour found = kernels::strongestDetour(a, b, floor);
            QCOMPARE(found.index, expected.index);
            QVERIFY(found.index < 0 || found.strength == expected.strength);
        }
    }

    void theAnnealingKernelsMatchPlainLoops_data() { addInstructionSetRows(); }
    void theAnnealingKernelsMatchPlainLoops()
    {
        Random random(7);
        for (int size = 1; size < 100; ++size) {
            std::vector<std::int32_t> row(size);
            std::ranges::generate(row, [&] { return random.below(21) - 10; });
            const Ordering order = randomOrdering(size, random);
            const int skipped = random.below(size);
            std::vector<std::int32_t> expected{0};
            for (const int sector : order)
                if (sector != order[skipped])
                    expected.push_back(expected.back() + row[sector]);
            std::vector<std::int32_t> sums(size);
            const std::int32_t least = kernels::runningSums(row.data(), row.data(), order, skipped, sums);
            QVERIFY(sums == expected && least == std::ranges::min(expected));

            Ordering low = identityOrdering(size);
            std::erase_if(low, [&](int rank) { return sums[rank] > least + 9; });
            const auto count = static_cast<int>(low.size());
            for (int pick = 0; pick < count; ++pick)
                QCOMPARE(kernels::pickAtMost(sums, least + 9, (pick + 0.5) / count), low[pick]);

            std::vector<float> shares(size, 1);
            const int largest = kernels::addSizesAndFindLargest(row.data(), std::vector(size, 0.5F), shares);
            for (int i = 0; i < size; ++i)
                QCOMPARE(shares[i], 1 + static_cast<float>(std::abs(row[i])) / 2);
            QCOMPARE(largest, std::ranges::max_element(shares) - shares.begin());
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

    void clusterMovesNeverLose()
    {
        Random random(8);
        for (int size = 2; size < 90; ++size) {
            const Problem problem(randomWeights(size % 2 == 0 ? Kind::Sparse : Kind::Negatives, size, random));
            Run run(problem, {});
            const SearchMatrix net(run);
            ClusterMoves clusters(run, net);
            Ordering order = randomOrdering(size, random);
            for (int move = 0; move < 60; ++move) {
                const long double before = objectiveOf(problem.weights(), order);
                if (move % 2 == 0)
                    clusters.move(order, random);
                else
                    clusters.borrow(order, randomOrdering(size, random), random);
                QVERIFY(isPermutation(order, size) && objectiveOf(problem.weights(), order) >= before);
            }
        }
    }

    void clustersMoveWhereNoSingleSectorCan()
    {
        // Two chains, each held together by large flows. The second sells a little to the first.
        constexpr int length = 4;
        Matrix weights(2 * length);
        for (const int head : {0, length})
            for (int sector = head; sector + 1 < head + length; ++sector)
                weights(sector, sector + 1) = 100;
        weights(2 * length - 1, 0) = 1;
        const Problem problem(weights);
        Run run(problem, {});
        Ordering order = identityOrdering(2 * length);
        QCOMPARE(bestGainOfAMove(weights, order), 0.0L);

        const SearchMatrix net(run);
        Random random(9);
        ClusterMoves clusters(run, net);
        for (int move = 0; move < 20; ++move)
            clusters.move(order, random);
        QCOMPARE(objectiveOf(weights, order), optimumOf(weights));
    }

    void followingAWholePointReachesItsOrdering()
    {
        Random random(10);
        const Problem problem(randomWeights(Kind::Negatives, 70, random));
        const Result good = solve(*findMethod("memetic"), problem, {.limits = {.iterations = 3000}});
        FractionalOrder point{randomOrdering(70, random), {}};
        const std::vector<int> ranks = ranksOf(good.order);
        for (int i = 0; i < 70; ++i)
            for (int j = i + 1; j < 70; ++j)
                point.forward.push_back(ranks[point.sectors[i]] < ranks[point.sectors[j]] ? FractionalOrder::whole : 0);

        Run run(problem, {});
        const SearchMatrix net(run);
        Improver(run, net, 1).follow(point);
        QVERIFY(run.finish().objective >= good.objective);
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

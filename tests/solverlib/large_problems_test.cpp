#include "solverlib/kernels/kernels.h"
#include "solverlib/methods/registry.h"
#include "solverlib/search/improver.h"
#include "tests/support/oracle.h"
#include "tests/support/world_table.h"

#include <QTest>

using namespace triangulum;
using namespace triangulum::testing;

namespace {

struct Known {
    Matrix weights;
    double optimum = 0;
};

/// Parts with flows between them in one direction only, so that the optimum follows from the oracle's for each part.
/// The first `fences` parts need a branch each.
Known chainOfParts(int parts, int fences, Random& random)
{
    constexpr int partSize = 10;
    Known known{Matrix(parts * partSize)};
    Ordering names = identityOrdering(parts * partSize);
    random.shuffle(names);
    for (int part = 0; part < parts; ++part) {
        Matrix own = part < fences ? fence(partSize / 2) : Matrix(partSize);
        const int first = part * partSize;
        for (int i = 0; i < partSize; ++i) {
            for (int j = 0; j < partSize; ++j) {
                own(i, j) = 2000 * own(i, j) + (random.below(3) == 0 ? random.below(200) : 0);
                known.weights(names[first + i], names[first + j]) = own(i, j);
            }
            for (int later = first + partSize; later < parts * partSize; ++later)
                known.optimum += known.weights(names[first + i], names[later]) = random.below(4);
        }
        known.optimum += static_cast<double>(optimumOf(own));
    }
    return known;
}

Matrix largeWorld()
{
    return inventedWorld(Improver::largeSize / 35 + 1, 35, 1);
}

} // namespace

class LargeProblemsTest : public QObject
{
    Q_OBJECT

private slots:
    void cleanup() { kernels::forceInstructionSet({}); }

    void severalThreadsShareATree()
    {
        Random random(1);
        for (int round = 0; round < 20; ++round) {
            const Known known = chainOfParts(3, 2, random);
            const Result result = solve(methods().front(), Problem(known.weights),
                                        {.limits = {.iterations = 10'000'000}, .threads = 2 + round % 3});
            QCOMPARE(result.status, Status::Optimal);
            QCOMPARE(result.objective, known.optimum);
        }
    }

    void aLargeProblemIsProvenAtItsKnownOptimum()
    {
        Random random(2);
        for (const int threads : {1, 2}) {
            const Known known = chainOfParts(Improver::largeSize / 10 + 1, 0, random);
            const Result result = solve(methods().front(), Problem(known.weights),
                                        {.limits = {.iterations = 100'000}, .threads = threads});
            QCOMPARE(result.status, Status::Optimal);
            QCOMPARE(result.objective, known.optimum);
        }
    }

    void aLargeRunRepeatsOnEveryInstructionSet()
    {
        const Problem problem(largeWorld());
        const Settings settings{.limits = {.iterations = 45}, .seed = 3};
        const Result first = solve(methods().front(), problem, settings);
        QVERIFY(relativeGap(first.objective, first.upperBound) < relativeGap(first.objective, problem.pairBound()) / 5);
        for (const std::string& name : kernels::instructionSets()) {
            kernels::forceInstructionSet(name);
            const Result again = solve(methods().front(), problem, settings);
            QVERIFY2(again.order == first.order && again.upperBound == first.upperBound, name.c_str());
        }
    }

    void annealingKeepsFixedPairs()
    {
        const Problem problem(largeWorld());
        Settings settings{.limits = {.iterations = 25}};
        const Result free = solve(methods().front(), problem, settings);
        for (int rank = 0; rank < 5; ++rank)
            settings.fixedPairs.push_back({free.order[problem.size() - 1 - rank], free.order[rank]});
        const Result held = solve(methods().front(), problem, settings);
        const std::vector<int> ranks = ranksOf(held.order);
        for (const Arc arc : settings.fixedPairs)
            QVERIFY(ranks[arc.from] < ranks[arc.to]);
        QVERIFY(held.objective > 0.95 * free.objective && held.objective <= free.upperBound);
    }
};

QTEST_GUILESS_MAIN(LargeProblemsTest)
#include "large_problems_test.moc"

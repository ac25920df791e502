#include "solverlib/analysis/alignment.h"
#include "solverlib/analysis/rank_correlation.h"
#include "solverlib/analysis/rank_ranges.h"
#include "solverlib/methods/registry.h"
#include "tests/solverlib/enumeration.h"

#include <QTest>

#include <cmath>

using namespace triangulum;
using namespace triangulum::testing;

namespace {

constexpr double ampleSeconds = 300;

std::int64_t distanceOf(const Ordering& first, const Ordering& second, const SharedSectors& shared)
{
    return discordantPairs(ranksOfSome(first, shared[0]), ranksOfSome(second, shared[1]));
}

} // namespace

class AnalysisTest : public QObject
{
    Q_OBJECT

private slots:
    void correlationsMatchAWorkedExample()
    {
        // Three of the ten pairs are discordant, and the squared differences of rank add up to 8.
        const std::vector first{0, 1, 2, 3, 4};
        const std::vector second{20, 0, 10, 40, 30};
        QCOMPARE(discordantPairs(first, second), 3);
        QCOMPARE(kendallTau(first, second).value_or(0), 0.4);
        QCOMPARE(spearmanRho(first, second).value_or(0), 0.6);
        QVERIFY(!kendallTau(std::vector{0}, std::vector{0}));
    }

    void roundingKeepsTheDifferenceOfLargeWeights()
    {
        Matrix weights(3);
        weights(0, 1) = 3e14;
        weights(1, 0) = 3e14 + 0.0625;
        weights(1, 2) = 1.0 / 3;
        const Budget budget(ampleSeconds);
        const Optima optima(Problem(weights), budget);
        QVERIFY(optima.roundedTo() > 0);
        QCOMPARE(optima.whole().weights()(1, 0), std::rint(0.0625 / optima.roundedTo()));
    }

    void rankRangesAgreeWithEnumeration()
    {
        Random random(1);
        // On a fence the relaxation is fractional, and so fixes few pairs.
        const auto fenceWithTies = [&](int pales) {
            Matrix weights = fence(pales);
            for (int i = 0; i < weights.size(); ++i)
                for (double& weight : weights.row(i))
                    weight = 10 * weight + (random.below(4) == 0 ? 1 : 0);
            return weights;
        };
        for (int round = 0; round < 500; ++round) {
            const Matrix weights =
                round < 400 ? fullOfTies(round, 1 + round % 8, random) : fenceWithTies(3 + round % 2);
            const int size = weights.size();
            const std::vector<Ordering> optima = allOptima(weights);
            std::vector<RankRange> expected(size, {size, -1});
            for (const Ordering& order : optima)
                for (int rank = 0; rank < size; ++rank)
                    expected[order[rank]] = {std::min(expected[order[rank]].earliest, rank),
                                             std::max(expected[order[rank]].latest, rank)};

            const RankRanges found = findRankRanges(Problem(weights), Budget(ampleSeconds), 1 + round % 2);
            QVERIFY(found.isExact && found.roundedTo == 0);
            QVERIFY(found.ranges == expected);
            QCOMPARE(found.isUnique(), optima.size() == 1);
        }
    }

    void constrainedOptimaAgreeWithEnumeration()
    {
        Random random(4);
        for (int round = 0; round < 500; ++round) {
            const int size = 2 + round % 6;
            const Problem problem(randomWeights(allKinds[round / 6 % allKinds.size()], size, random));
            Settings settings{.threads = 1 + round % 2};
            PartialOrder closure(size);
            for (int count = 1 + random.below(2L * size); count > 0; --count)
                if (const Arc arc{random.below(size), random.below(size)}; closure.fix(arc))
                    settings.fixedPairs.push_back(arc);
            const auto keeps = [&](const Ordering& order) {
                return std::ranges::all_of(
                    settings.fixedPairs, [ranks = ranksOf(order)](Arc arc) { return ranks[arc.from] < ranks[arc.to]; });
            };

            long double best = -1e30L;
            Ordering order = identityOrdering(size);
            do {
                best = keeps(order) ? std::max(best, objectiveOf(problem.weights(), order)) : best;
            } while (std::ranges::next_permutation(order).found);

            const Result result = solve(methods().front(), problem, settings);
            QCOMPARE(result.status, Status::Optimal);
            QVERIFY(keeps(result.order));
            QVERIFY(objectiveOf(problem.weights(), result.order) >= best - problem.tolerance() - 1e-9);
        }
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument,
                                 solve(methods().front(), Problem(fence(3)), {.fixedPairs = {{0, 1}, {1, 0}}}));
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument,
                                 solve(*findMethod("grasp"), Problem(fence(3)), {.fixedPairs = {{0, 1}}}));
    }

    void roundingAndLimitsAreNamed()
    {
        Random random(2);
        const Problem problem(randomWeights(Kind::Reals, 12, random));
        const RankRanges rounded = findRankRanges(problem, Budget(ampleSeconds), 1);
        QVERIFY(rounded.isExact && rounded.roundedTo > 0 && rounded.roundedTo < 1e-6);

        const std::stop_source stop;
        stop.request_stop();
        const Budget spent(ampleSeconds, stop.get_token());
        const RankRanges stopped = findRankRanges(problem, spent, 1);
        QVERIFY(!stopped.isProven && !stopped.isExact && !stopped.isUnique());
        const Optima optima(problem, spent);
        QVERIFY(!alignOptima(optima, optima, {identityOrdering(12), identityOrdering(12)}, spent).isProven);
    }

    void alignmentAgreesWithEnumeration()
    {
        Random random(3);
        const Budget budget(ampleSeconds);
        for (int round = 0; round < 600; ++round) {
            const Matrix first = fullOfTies(round, 4 + round % 4, random);
            const Matrix second = fullOfTies(round / 3, 4 + round % 4 + random.below(2), random);
            SharedSectors shared{identityOrdering(first.size()), identityOrdering(second.size())};
            for (std::vector<int>& sectors : shared) {
                random.shuffle(sectors);
                sectors.resize(first.size() - round % 5 / 4);
            }

            std::int64_t least = 1000;
            const std::vector<Ordering> others = allOptima(second);
            for (const Ordering& one : allOptima(first))
                for (const Ordering& other : others)
                    least = std::min(least, distanceOf(one, other, shared));

            const Alignment found =
                alignOptima(Optima(Problem(first), budget), Optima(Problem(second), budget), shared, budget);
            QVERIFY(found.isProven);
            QCOMPARE(found.distance, least);
            QCOMPARE(distanceOf(found.orders[0], found.orders[1], shared), least);
            QVERIFY(objectiveOf(first, found.orders[0]) == optimumOf(first) &&
                    objectiveOf(second, found.orders[1]) == optimumOf(second));
        }
    }
};

QTEST_GUILESS_MAIN(AnalysisTest)
#include "analysis_test.moc"

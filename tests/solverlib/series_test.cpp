#include "solverlib/analysis/consensus.h"
#include "solverlib/analysis/rank_correlation.h"
#include "solverlib/analysis/series_alignment.h"
#include "tests/solverlib/enumeration.h"

#include <QTest>

#include <cmath>

using namespace triangulum;
using namespace triangulum::testing;

namespace {

constexpr double ampleSeconds = 600;
constexpr double noise = 1e-9;

/// Tables full of ties, some with an empty or an unmatched sector, each with one of its optima.
Series randomSeries(int round, int tables, int size, Random& random)
{
    Series series;
    for (int t = 0; t < tables; ++t) {
        Matrix weights = fullOfTies(round + t * (round % 2), size + random.below(4) / 3, random);
        if (const int empty = random.below(5L * size); empty < size)
            for (int other = 0; other < weights.size(); ++other)
                weights(empty, other) = weights(other, empty) = 0;
        const std::vector<Ordering> optima = allOptima(weights);
        series.orders.push_back(optima[random.below(std::ssize(optima))]);
        series.shared.push_back(identityOrdering(weights.size()));
        random.shuffle(series.shared.back());
        series.shared.back().resize(size);
        series.problems.emplace_back(std::move(weights));
    }
    series.raised = sectorsWithFlows(series.problems, series.shared);
    series.guarded = identityOrdering(size);
    return series;
}

Agreement agreementOf(const Series& series, const std::vector<Ordering>& orders, const std::vector<int>& places)
{
    std::vector<std::vector<int>> ranks(orders.size());
    double sum = 0;
    double pairs = 0;
    for (std::size_t t = 0; t < orders.size(); ++t) {
        for (const int place : places)
            ranks[t].push_back(ranksOf(orders[t])[series.shared[t][place]]);
        for (std::size_t s = 0; s < t; ++s, ++pairs)
            sum += kendallTau(ranks[s], ranks[t]).value_or(1);
    }
    return {sum / pairs, kendallTau(ranks.front(), ranks.back()).value_or(1)};
}

/// The largest mean over all choices of optima; none if they are too many.
std::optional<double> largestMean(const Series& series)
{
    std::vector<std::vector<Ordering>> optima;
    optima.reserve(series.problems.size());
    std::size_t choices = 1;
    for (const Problem& problem : series.problems)
        choices *= optima.emplace_back(allOptima(problem.weights())).size();
    if (choices > 3000)
        return std::nullopt;
    double largest = -1;
    for (std::size_t choice = 0; choice < choices; ++choice) {
        std::vector<Ordering> orders(optima.size());
        for (std::size_t t = 0, rest = choice; t < optima.size(); rest /= optima[t++].size())
            orders[t] = optima[t][rest % optima[t].size()];
        largest = std::max(largest, agreementOf(series, orders, series.raised).mean);
    }
    return largest;
}

} // namespace

class SeriesTest : public QObject
{
    Q_OBJECT

private slots:
    void theConsensusAgreesWithEnumeration()
    {
        Random random(1);
        for (int round = 0; round < 120; ++round) {
            const int size = 2 + round % 5;
            const int count = 2 + round % 3;
            std::vector<Problem> problems;
            std::vector<Problem> parts;
            std::vector<std::vector<int>> shared;
            for (int t = 0; t < count; ++t) {
                constexpr std::array kinds{Kind::Reals, Kind::Huge, Kind::Tiny, Kind::Tournament};
                problems.emplace_back(randomWeights(kinds[random.below(kinds.size())], size + t % 2, random));
                random.shuffle(shared.emplace_back(identityOrdering(size + t % 2)));
                shared.back().resize(size);
                parts.emplace_back(problems.back().weights().select(shared.back()));
            }
            const auto meanOf = [&](const Ordering& order) {
                long double sum = 0;
                for (const Problem& part : parts)
                    sum += objectiveOf(part.weights(), order) / part.offDiagonal();
                return static_cast<double>(sum / count);
            };
            double best = 0;
            Ordering order = identityOrdering(size);
            do {
                best = std::max(best, meanOf(order));
            } while (std::ranges::next_permutation(order).found);

            const Consensus found = findConsensus(problems, shared, Budget(ampleSeconds), 1);
            QCOMPARE(found.status, Status::Optimal);
            QVERIFY(std::abs(meanOf(found.order) - best) < noise);
            QVERIFY(std::abs(found.meanLinearity.value_or(0) - best) < noise && found.upperBound > best - noise);
            for (int t = 0; t < count; ++t) {
                const auto share = [&](long double objective) { return objective / parts[t].offDiagonal(); };
                const Consensus::Table& table = found.tables[t];
                QVERIFY(std::abs(*table.linearity - share(objectiveOf(parts[t].weights(), found.order))) < noise);
                QVERIFY(table.isOwnProven &&
                        std::abs(*table.ownLinearity - share(optimumOf(parts[t].weights()))) < noise);
            }
        }
    }

    void aTableWithoutFlowsHasNoSayInTheConsensus()
    {
        Matrix weights(2);
        weights(1, 0) = 3;
        const std::vector problems{Problem(Matrix(2)), Problem(weights)};
        const Consensus found = findConsensus(problems, {{0, 1}, {0, 1}}, Budget(ampleSeconds), 1);
        QVERIFY((found.order == Ordering{1, 0}) && found.meanLinearity == 1 && !found.tables[0].linearity);
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, findConsensus(problems, {{}, {}}, Budget(ampleSeconds), 1));
    }

    void aligningNeverLowersTheAgreement()
    {
        Random random(2);
        for (int round = 0; round < 300; ++round) {
            Series series = randomSeries(round, 2 + round % 5, 2 + round % 6, random);
            if (round % 4 == 0)
                std::swap(series.raised, series.guarded);
            const SeriesAlignment found = alignSeries(series, Budget(ampleSeconds));
            for (std::size_t t = 0; t < found.orders.size(); ++t)
                QVERIFY(objectiveOf(series.problems[t].weights(), found.orders[t]) ==
                        optimumOf(series.problems[t].weights()));
            for (const std::vector<int>& places : {series.raised, series.guarded}) {
                const Agreement before = agreementOf(series, series.orders, places);
                const Agreement after = agreementOf(series, found.orders, places);
                QVERIFY(after.mean > before.mean - noise && after.firstToLast >= before.firstToLast);
            }
            QVERIFY(std::abs(found.before.mean - agreementOf(series, series.orders, series.raised).mean) < noise);
            QVERIFY(std::abs(found.after.mean - agreementOf(series, found.orders, series.raised).mean) < noise);
        }
    }

    void theBoundAgreesWithEnumeration()
    {
        Random random(3);
        int checked = 0;
        int reached = 0;
        int proven = 0;
        for (int round = 0; round < 400; ++round) {
            const Series series = randomSeries(round, 2 + round % 3, 4 + round / 3 % 3, random);
            const std::optional<double> largest = largestMean(series);
            if (!largest)
                continue;
            const SeriesAlignment found = alignSeries(series, Budget(ampleSeconds));
            const bool isLargest = std::abs(found.after.mean - *largest) < noise;
            QVERIFY(found.upperBound > *largest - noise);
            QVERIFY(isLargest || !found.isProven);
            QVERIFY(found.isProven || series.problems.size() > 2 || series.raised != series.guarded);
            ++checked;
            reached += isLargest ? 1 : 0;
            proven += found.isProven ? 1 : 0;
        }
        QVERIFY(checked > 200 && reached > 0.9 * checked && proven > 0.6 * checked);
    }

    void withoutTimeTheOrderingsStay()
    {
        Random random(4);
        Series series{.raised = identityOrdering(20), .guarded = identityOrdering(20)};
        for (int t = 0; t < 3; ++t) {
            series.problems.emplace_back(randomWeights(Kind::Reals, 20, random));
            random.shuffle(series.orders.emplace_back(identityOrdering(20)));
            series.shared.push_back(identityOrdering(20));
        }
        const SeriesAlignment found = alignSeries(series, Budget(0));
        QVERIFY(found.orders == series.orders && !found.isProven && found.upperBound == 1);
    }
};

QTEST_GUILESS_MAIN(SeriesTest)
#include "series_test.moc"

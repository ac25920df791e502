#include "solverlib/methods/registry.h"
#include "tests/support/oracle.h"

#include <QTest>

#include <cmath>

using namespace triangulum;
using namespace triangulum::testing;

namespace {

bool isExact(const Method& method)
{
    return method.id == "auto" || method.id == "branch-and-cut" || method.id == "partition";
}

void addMethodRows()
{
    QTest::addColumn<QByteArray>("id");
    for (const Method& method : methods())
        QTest::newRow(std::string(method.id).c_str()) << QByteArray(method.id.data(), std::ssize(method.id));
}

const Method& fetchMethod()
{
    QFETCH(QByteArray, id);
    return *findMethod(id.toStdString());
}

/// Small numbers, at which the parameters matter on small problems.
ParameterValue randomValue(const Parameter& parameter, Random& random)
{
    if (std::holds_alternative<bool>(parameter.defaultValue))
        return random.below(2) == 0;
    if (std::holds_alternative<int>(parameter.defaultValue))
        return static_cast<int>(parameter.minimum) + random.below(6);
    if (std::holds_alternative<double>(parameter.defaultValue))
        return std::lerp(parameter.minimum, parameter.maximum, random.below(5) / 4.0);
    return std::string(parameter.options[random.below(std::ssize(parameter.options))].id);
}

Problem hardProblem(int size)
{
    Random random(5);
    return Problem(randomWeights(Kind::Negatives, size, random));
}

void checkAgainstOracle(const Problem& problem, const Result& result)
{
    const Matrix& weights = problem.weights();
    QVERIFY(isPermutation(result.order, problem.size()));
    long double size = 0;
    for (int i = 0; i < problem.size(); ++i)
        for (const double weight : weights.row(i))
            size += std::abs(weight);
    const long double rounding = 4e-16L * size;
    const long double optimum = optimumOf(weights);

    QVERIFY(std::abs(result.objective - objectiveOf(weights, result.order)) <= rounding);
    QVERIFY(result.upperBound >= optimum - rounding);
    QVERIFY(result.upperBound >= result.objective);
    QVERIFY(result.upperBound <= problem.pairBound() + problem.tolerance() + rounding);
    if (result.status == Status::Optimal) {
        QVERIFY(objectiveOf(weights, result.order) >= optimum - problem.tolerance() - rounding);
        QVERIFY(result.upperBound == result.objective + problem.tolerance());
    }
}

} // namespace

class MethodsTest : public QObject
{
    Q_OBJECT

private slots:
    void agreeWithTheOracle_data() { addMethodRows(); }
    void agreeWithTheOracle()
    {
        const Method& method = fetchMethod();
        Random random(1);
        for (int round = 0; round < 60; ++round) {
            for (const Kind kind : allKinds) {
                const Problem problem(randomWeights(kind, 1 + round % 12, random));
                // Every fifth run is cut short, as its bound must hold too.
                const bool isCut = round % 5 == 3;
                const std::int64_t iterations = isCut ? 1 + random.below(6) : isExact(method) ? 1'000'000 : 60;
                const Result result =
                    solve(method, problem,
                          {.limits = {.iterations = iterations}, .seed = random.next(), .threads = 1 + round % 2});
                checkAgainstOracle(problem, result);
                QVERIFY2(!QTest::currentTestFailed() && (isCut || !isExact(method) || result.status == Status::Optimal),
                         qPrintable(QStringLiteral("round %1, kind %2").arg(round).arg(static_cast<int>(kind))));
            }
        }
    }

    void agreeWithTheOracleUnderAnyParameters_data() { addMethodRows(); }
    void agreeWithTheOracleUnderAnyParameters()
    {
        const Method& method = fetchMethod();
        Random random(2);
        for (std::size_t round = 0; round < 200; ++round) {
            const Problem problem(randomWeights(allKinds[round % allKinds.size()], 6 + random.below(7), random));
            Settings settings{.limits = {.iterations = isExact(method) ? 1'000'000 : 30}};
            for (const Parameter& parameter : method.parameters)
                settings.parameters.emplace(parameter.id, randomValue(parameter, random));
            const Result result = solve(method, problem, settings);
            checkAgainstOracle(problem, result);
            QVERIFY(!isExact(method) || result.status == Status::Optimal);
            for (const auto& [id, value] : result.statistics)
                QVERIFY(std::isfinite(value) && std::ranges::count(method.statistics, id, &Statistic::id) == 1);
        }
    }

    void takeTablesWithoutFlows_data() { addMethodRows(); }
    void takeTablesWithoutFlows()
    {
        for (const int size : {1, 2, 7}) {
            const Result result = solve(fetchMethod(), Problem(Matrix(size)));
            QCOMPARE(result.status, Status::Optimal);
            QCOMPARE(result.upperBound, 0.0);
            QVERIFY(isPermutation(result.order, size));
        }
    }

    void repeatFromASeed_data() { addMethodRows(); }
    void repeatFromASeed()
    {
        const Problem problem = hardProblem(70);
        const Settings settings{.limits = {.iterations = fetchMethod().id == "auto" ? 90 : 4}, .seed = 42};
        const Result first = solve(fetchMethod(), problem, settings);
        const Result second = solve(fetchMethod(), problem, settings, {}, [](const Progress&) {});
        QCOMPARE(second.order, first.order);
        QVERIFY(second.upperBound == first.upperBound);
        QCOMPARE(second.iterations, first.iterations);
        QVERIFY(first.iterations <= settings.limits.iterations);
    }

    void keepTheBestOrderingWhenStopped_data() { addMethodRows(); }
    void keepTheBestOrderingWhenStopped()
    {
        const Problem problem = hardProblem(60);
        std::stop_source stop;
        std::vector<Progress> reports;
        const Result result = solve(fetchMethod(), problem, {.limits = {.seconds = 600}, .threads = 2},
                                    stop.get_token(), [&](const Progress& progress) {
                                        reports.push_back(progress);
                                        if (reports.size() == 3)
                                            stop.request_stop();
                                    });
        QCOMPARE(result.status,
                 reports.size() >= 3 && result.status != Status::Finished ? Status::Stopped : Status::Finished);
        double objective = -std::numeric_limits<double>::infinity();
        for (const Progress& report : reports) {
            QCOMPARE(report.objective, problem.objective(*report.order));
            QVERIFY(report.objective >= std::exchange(objective, report.objective));
            QVERIFY(result.objective >= report.objective && result.upperBound <= report.upperBound);
        }
    }

    void giveAnOrderingWhenStoppedAtOnce_data() { addMethodRows(); }
    void giveAnOrderingWhenStoppedAtOnce()
    {
        const std::stop_source stop;
        stop.request_stop();
        const Problem problem = hardProblem(9);
        const Result result = solve(fetchMethod(), problem, {}, stop.get_token());
        QCOMPARE(result.status, Status::Stopped);
        checkAgainstOracle(problem, result);
    }

    void declareThemselvesFully_data() { addMethodRows(); }
    void declareThemselvesFully()
    {
        const Method& method = fetchMethod();
        QVERIFY(method.defaultLimits != Limits{});
        for (const char* text : {method.name, method.purpose, method.citation, method.iteration})
            QVERIFY(*text != '\0');
        for (const Parameter& parameter : method.parameters)
            QVERIFY(parameter.accepts(parameter.defaultValue) && *parameter.name != '\0' && *parameter.help != '\0');
    }

    void sayWhichLimitEndedThem()
    {
        const Method& automatic = *findMethod("auto");
        QCOMPARE(solve(automatic, hardProblem(120), {.limits = {.seconds = 0.02}}).status, Status::TimeLimit);
        QCOMPARE(solve(automatic, hardProblem(120), {.limits = {.iterations = 3}}).status, Status::IterationLimit);
        QCOMPARE(solve(*findMethod("chenery-watanabe"), hardProblem(20)).status, Status::Finished);
    }

    void refuseBadSettings()
    {
        const Method& memetic = *findMethod("memetic");
        for (const Settings& bad :
             {Settings{.parameters = {{"colour", 1}}}, Settings{.parameters = {{"population", 1}}},
              Settings{.parameters = {{"population", 2.5}}}, Settings{.limits = {.seconds = 0}},
              Settings{.threads = 0}})
            QVERIFY_THROWS_EXCEPTION(std::invalid_argument, memetic.completed(bad));
    }

    void cheneryWatanabeRanksBySalesOverPurchases()
    {
        // Sales over purchases are 2/9, 9/0, 0/0 and 5/7.
        Matrix weights(4);
        weights(0, 3) = 2;
        weights(1, 0) = 4;
        weights(1, 3) = 5;
        weights(3, 0) = 5;
        QCOMPARE(solve(*findMethod("chenery-watanabe"), Problem(weights)).order, (Ordering{1, 3, 0, 2}));
    }

    void autoAgreesWithBranchAndCut()
    {
        Random random(3);
        for (int size = 15; size <= 30; ++size) {
            for (const Kind kind : {Kind::Sparse, Kind::Decimals, Kind::MixedSizes}) {
                const Problem problem(randomWeights(kind, size, random));
                const Result dual =
                    solve(*findMethod("auto"), problem, {.limits = {.seconds = 600}, .threads = 1 + size % 3});
                const Result simplex = solve(*findMethod("branch-and-cut"), problem, {.limits = {.seconds = 600}});
                QCOMPARE(dual.status, Status::Optimal);
                QCOMPARE(simplex.status, Status::Optimal);
                QVERIFY(std::abs(dual.objective - simplex.objective) <= problem.tolerance());
            }
        }
    }
};

QTEST_GUILESS_MAIN(MethodsTest)
#include "methods_test.moc"

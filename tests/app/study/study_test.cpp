#include "app/base/text.h"
#include "app/study/analyses/rank_ranges.h"
#include "app/study/analyses/registry.h"
#include "app/study/document/invariants.h"
#include "app/study/document/wording.h"
#include "app/study/workspace.h"
#include "app/table/generators.h"
#include "solverlib/methods/registry.h"
#include "tests/support/oracle.h"
#include "tests/support/runs.h"
#include "tests/support/tables.h"

#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

constexpr int patience = 120'000;

TableId addRandomTable(Study& study, int size)
{
    Random random(1);
    return study.addTable(StudyTable(tableOf(randomWeights(Kind::Sparse, size, random))));
}

RunRecord runOf(const Study& study, OrderingId id)
{
    return study.ordering(id)->run.value_or(RunRecord());
}

} // namespace

class StudyTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { QLocale::setDefault(QLocale::c()); }

    void aCurveStaysSmallAndKeepsItsEnds()
    {
        Curve curve;
        for (int i = 1; i <= 1'000'000; ++i)
            curve.add({.iterations = i, .objective = 1.0 * i});
        QVERIFY(curve.points().size() <= Curve::mostPoints);
        QCOMPARE(curve.points().front().iterations, 1);
        QCOMPARE(curve.points().back().iterations, 1'000'000);
        QVERIFY(std::ranges::is_sorted(curve.points(), {}, &ProgressPoint::iterations));
    }

    void roundingNeverFlatters()
    {
        QCOMPARE(Text::percentAtMost(0.0002001), u"0.021\u00a0%"_s);
        QCOMPARE(Text::percentAtMost(0.0002), u"0.020\u00a0%"_s);
        QCOMPARE(Text::percent(0.99999), u"99.9\u00a0%"_s);
        QCOMPARE(Text::percent(1), u"100.0\u00a0%"_s);
        QCOMPARE(Text::number(12345678, 6), u"12345678"_s);
    }

    void theVerdictFollowsWhatIsKnown()
    {
        Study study;
        RunQueue queue(study);
        const TableId table = addRandomTable(study, 14);
        const auto verdict = [&](OrderingId id) { return wording::verdict(*study.table(table), *study.ordering(id)); };
        QCOMPARE(verdict(study.table(table)->orderings.front().id), u"in the order of the file"_s);

        const OrderingId search = queue.start(table, {findMethod("memetic"), {.limits = {.iterations = 2000}}});
        const OrderingId baseline = queue.start(table, {findMethod("chenery-watanabe"), {}});
        QTRY_VERIFY_WITH_TIMEOUT(!queue.isBusy(), patience);
        QVERIFY(verdict(search).startsWith(u"best found, at most"_s));
        QVERIFY(verdict(baseline).startsWith(u"at most"_s));

        const OrderingId proof = queue.start(table, {findMethod("auto"), {}});
        QTRY_VERIFY_WITH_TIMEOUT(!queue.isBusy(), patience);
        QCOMPARE(verdict(proof), u"proven optimal"_s);
        QCOMPARE(verdict(search), u"proven optimal"_s);
        QVERIFY(verdict(baseline).endsWith(u"short of the optimum"_s));

        study.removeOrdering(proof);
        QVERIFY(verdict(search).startsWith(u"best found"_s));
    }

    void runsGoOnSideBySideUntilStopped()
    {
        Study study;
        RunQueue queue(study);
        const TableId table = addRandomTable(study, 150);
        const Settings endless{.limits = {.seconds = 1e6}};
        const OrderingId first = queue.start(table, {findMethod("memetic"), endless});
        const OrderingId second = queue.start(table, {findMethod("memetic"), endless});
        QVERIFY(study.ordering(first)->name != study.ordering(second)->name);
        QTRY_VERIFY_WITH_TIMEOUT(runOf(study, first).state == RunState::Running &&
                                     runOf(study, second).state == RunState::Running,
                                 patience);

        study.removeOrdering(first);
        queue.stopAll();
        QTRY_VERIFY_WITH_TIMEOUT(!queue.isBusy(), patience);
        QCOMPARE(runOf(study, second).result.status, Status::Stopped);
        QCOMPARE(study.ordering(second)->objective,
                 study.table(table)->problem.objective(*study.ordering(second)->order));
    }

    void severalSeedsMakeOneGroup()
    {
        Study study;
        RunQueue queue(study);
        const TableId table = addRandomTable(study, 40);
        const RunPlan plan{findMethod("grasp"), {.limits = {.iterations = 2}, .seed = 5}, 2};
        queue.start(table, plan);
        queue.start(table, plan);
        QTRY_VERIFY_WITH_TIMEOUT(!queue.isBusy(), patience);

        const Problem& problem = study.table(table)->problem;
        const double five = solve(*plan.method, problem, plan.settings).objective;
        const double six = solve(*plan.method, problem, {.limits = plan.settings.limits, .seed = 6}).objective;
        const std::vector<RunGroup> groups = runGroupsOf(*study.table(table));
        QCOMPARE(groups.size(), 2U);
        QVERIFY(five != six);
        QCOMPARE(groups[1].best->objective, std::max(five, six));
        QCOMPARE(groups[1].meanObjective, (five + six) / 2);
        QCOMPARE(groups[1].spread, std::abs(five - six) / std::sqrt(2));
    }

    void seedsThatNeverRanAreNotAveraged()
    {
        Random random(1);
        StudyTable table(tableOf(randomWeights(Kind::Sparse, 20, random)));
        table.orderings = RunPlan{findMethod("grasp"), {.limits = {.iterations = 2}}, 3}.waitingRuns(table);
        NamedOrdering& first = table.orderings.front();
        first.finish(solve(*first.run->method, table.problem, first.run->settings));
        std::ranges::for_each(table.orderings, &NamedOrdering::halt);
        const RunGroup group = runGroupsOf(table).front();
        QCOMPARE(group.startedCount, 1);
        QCOMPARE(group.meanObjective, first.objective);
    }

    void aRunThatComesBackJoinsNoOtherGroup()
    {
        Study study;
        Editor editor(study);
        const TableId table = addRandomTable(study, 5);
        editor.removeOrdering(
            study
                .addRuns(table,
                         RunPlan{findMethod("grasp"), {.limits = {.iterations = 2}}}.waitingRuns(*study.table(table)))
                .front());
        editor.removeOrdering(
            study
                .addRuns(table, RunPlan{findMethod("grasp"), {.limits = {.iterations = 9}}, 2}.waitingRuns(
                                    *study.table(table)))
                .front());
        editor.history().setIndex(0);
        QCOMPARE(study.table(table)->orderings.size(), 4U);
        QCOMPARE(runGroupsOf(*study.table(table)).size(), 2U);
    }

    void aShortSearchTakesNothingFromKnownRanges()
    {
        RankRanges known{.ranges = {{0, 1}, {0, 1}, {2, 2}}, .isProven = true};
        known = merged(&known, {.ranges = {{2, 2}, {1, 1}, {0, 0}}});
        known = merged(&known, {.ranges = {{0, 0}, {1, 2}, {1, 2}}, .isProven = true});
        QVERIFY((known.ranges == std::vector<RankRange>{{0, 1}, {0, 2}, {1, 2}}));
    }

    void anAlignmentWithoutTimeKeepsTheBetterOrderings()
    {
        Random random(1);
        std::vector<StudyTable> tables;
        for (const int size : {60, 60}) {
            tables.emplace_back(tableOf(randomWeights(Kind::Sparse, size, random)));
            carryOut(RunPlan{findMethod("memetic"), {.limits = {.iterations = 200}}}, tables.back());
        }
        const AnalysisResult aligned = findAnalysis("align").run({tables, {.seconds = 0}});
        for (const std::size_t t : {0U, 1U})
            QVERIFY(tables[t].problem.objective(aligned.orders[t]) >= tables[t].bestObjective());
    }

    void anAnalysisRunsOnceForAllWhoAsk()
    {
        Workspace workspace;
        const TableId table = addRandomTable(workspace.study, 5);
        static std::atomic<int> runs = 0;
        const Analysis counting{.id = "counting", .run = [](const AnalysisTask& task) {
                                    ++runs;
                                    return AnalysisResult::of(task.settings.threads);
                                }};
        int answers = 0;
        for (const int threads : {1, 2, 2})
            workspace.analyses.start(counting, {table}, {.threads = threads}, [&](const auto&...) { ++answers; });
        QTRY_VERIFY_WITH_TIMEOUT(!workspace.isBusy(), patience);
        QCOMPARE(runs.load(), 2);
        QCOMPARE(answers, 2);
        QCOMPARE(*workspace.study.table(table)->findings.get<int>(), 2);
    }

    void brokenInvariantsAreNoticed()
    {
        StudyTable table(tableOf(fence(3)));
        QVERIFY(isConsistent(table) && !areIdsUnique({table}));
        table.orderings.front().objective += 1;
        QVERIFY(!isConsistent(table));
    }

    void generatedTablesAreAsDescribed()
    {
        const Matrix euclidean = euclideanInstance(30, 0.4, 1);
        int zeros = 0;
        for (int i = 0; i < 30; ++i) {
            for (int j = 0; j < 30; ++j) {
                zeros += i != j && euclidean(i, j) == 0 ? 1 : 0;
                QVERIFY(euclidean(i, j) * euclidean(j, i) == 0 || std::abs(euclidean(i, j) - euclidean(j, i)) <= 30);
            }
        }
        QCOMPARE(zeros, 348);

        const Problem economy(inventedEconomy(60, 1));
        const double linearity = economy.linearity(solve(methods().front(), economy).objective).value_or(0);
        QVERIFY(linearity > 0.7 && linearity < 0.97);
        QVERIFY(inventedEconomy(60, 1) == economy.weights() && inventedEconomy(60, 2) != economy.weights());
    }

    void aFailedRunLeavesTheStudyWhole()
    {
        Study study;
        RunQueue queue(study);
        const Method greedy{.name = "Greedy", .body = [](Run&) { throw std::bad_alloc(); }};
        const OrderingId id = queue.start(addRandomTable(study, 5), {&greedy, {}});
        QTRY_VERIFY_WITH_TIMEOUT(!queue.isBusy(), patience);
        QCOMPARE(runOf(study, id).state, RunState::Failed);
        QVERIFY(runOf(study, id).failure.contains(u"memory"_s));
        QVERIFY(isPermutation(*study.ordering(id)->order, 5));
    }
};

QTEST_GUILESS_MAIN(StudyTest)
#include "study_test.moc"

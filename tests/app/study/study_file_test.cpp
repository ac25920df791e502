#include "app/base/safe_file.h"
#include "app/base/user_error.h"
#include "app/study/document/uncertainty.h"
#include "app/study/runs/run_plan.h"
#include "app/study/storage/study_file.h"
#include "solverlib/analysis/baseline.h"
#include "solverlib/methods/registry.h"
#include "tests/support/oracle.h"
#include "tests/support/runs.h"
#include "tests/support/tables.h"

#include <QCryptographicHash>
#include <QScopedValueRollback>
#include <QTest>

#ifndef Q_OS_WIN
#include <csignal>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>
#endif

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

StudyTable randomTable(Random& random)
{
    const std::vector<Sector> labels = awkwardSectors();
    const int size = 2 + random.below(7);
    const auto coin = [&] { return random.below(2) == 0; };
    const auto word = [&] { return labels[random.below(std::ssize(labels))].name; };
    Table source = *tableOf(randomWeights(allKinds[random.below(allKinds.size())], size, random));
    source.name = word() + u"\n\""_s;
    source.sectors.assign(labels.begin(), labels.begin() + size);
    source.provenance = {word(), word(), word(), {word(), word()}};
    source.unit = word();
    source.output.resize(coin() ? size : 0);
    std::ranges::generate(source.output, [&] { return 1e3 * random.fraction(); });

    const ImportOptions options{{word(), '\t', coin() ? ',' : '\0'},
                                word(),
                                coin() ? CellRange::parse(u"B3:X9") : std::nullopt,
                                coin() ? Line::parse(u"CV"_s) : std::nullopt,
                                {coin(), coin(), {word()}, word()}};
    const Weighting weighting{static_cast<Weighting::Kind>(source.output.empty() ? 0 : random.below(3)),
                              coin() ? random.fraction() : 0};
    StudyTable table(std::make_shared<const Table>(source), weighting, {{word(), word().toUtf8(), options, word()}});
    for (int count = random.below(4); count > 0; --count) {
        const Method& method = methods()[random.below(std::ssize(methods()))];
        carryOut(RunPlan{&method,
                         {.limits = {.iterations = 1 + random.below(4)}, .seed = random.next()},
                         1 + random.below(2)},
                 table);
    }
    if (coin()) {
        table.constraints = {{static_cast<Constraint::Kind>(random.below(3)), 1, 0}};
        carryOut(RunPlan{&methods().front(), {.limits = {.seconds = 60.5}}, 1, table.constraints}, table);
    }
    Ordering order = identityOrdering(size);
    random.shuffle(order);
    table.orderings.push_back(
        {{}, word(), std::make_shared<const Ordering>(order), table.problem.objective(order), {}, coin()});
    if (coin())
        table.findings.set(findRankRanges(table.problem, Budget(60), 1));
    return table;
}

auto partsOf(const RunRecord& run)
{
    std::vector<double> phases;
    for (const auto& [node, cycles, fences, ladders, reversed, rows, iterations, bound, seconds] : run.result.phases)
        phases.insert(phases.end(), {1.0 * node, 1.0 * cycles, 1.0 * fences, 1.0 * ladders, 1.0 * reversed, 1.0 * rows,
                                     1.0 * iterations, bound, seconds});
    return std::tuple{run.method,
                      run.settings,
                      run.constraints,
                      run.group,
                      run.state,
                      ProgressPoint(run.result),
                      run.result.status,
                      run.result.order,
                      run.result.statistics,
                      phases,
                      run.curve.points(),
                      run.failure};
}

auto partsOf(const StudyTable& table)
{
    std::vector<std::tuple<QString, Ordering, double, bool, decltype(partsOf(RunRecord()))>> orderings;
    orderings.reserve(table.orderings.size());
    for (const NamedOrdering& each : table.orderings)
        orderings.emplace_back(each.name, *each.order, each.objective, each.isEdit,
                               partsOf(each.run.value_or(RunRecord())));
    const RankRanges ranges = table.findings.get<RankRanges>() ? *table.findings.get<RankRanges>() : RankRanges();
    return std::tuple{table.table->name,
                      table.table->sectors,
                      *table.table->flows,
                      table.table->output,
                      table.table->provenance,
                      table.recipe.path,
                      table.recipe.pasted,
                      table.recipe.tableId,
                      table.recipe.options,
                      table.table->unit,
                      table.weighting,
                      table.constraints,
                      ranges.ranges,
                      ranges.roundedTo,
                      ranges.isProven,
                      ranges.isExact,
                      orderings};
}

QByteArray smallStudy()
{
    StudyTable table(tablesIn(",A,B,C\nA,0,1,0\nB,8,0,3\nC,6,2,0\n")[0].get());
    carryOut(RunPlan{&methods().front()}, table);
    return encodeStudy({{table}});
}

/// With a checksum that fits.
QByteArray altered(const char* before, const char* after)
{
    const QByteArray content = smallStudy().chopped(32).replace(before, after);
    return content + QCryptographicHash::hash(content, QCryptographicHash::Sha256);
}

QString faultOf(const QByteArray& bytes)
{
    try {
        decodeStudy(bytes);
        return {};
    } catch (const UserError& error) {
        return error.message();
    }
}

} // namespace

#ifndef Q_OS_WIN
namespace {
bool isOverQuota = false;
}

// In place of the C library's, as a file server that reports its quota only now.
extern "C" int fsync(int fd) // NOLINT(readability-inconsistent-declaration-parameter-name)
{
    if (!isOverQuota)
        return fdatasync(fd);
    errno = EDQUOT;
    return -1;
}
#endif

class StudyFileTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void randomStudiesReopenUnchanged()
    {
        Random random(1);
        const QString path = m_folder.filePath(u"random.triangulum"_s);
        for (int round = 0; round < 150; ++round) {
            SavedStudy saved{.view = {round,
                                      round % 2 == 0 ? std::optional(std::vector{1, round}) : std::nullopt,
                                      u"runs"_s,
                                      u"ranks"_s,
                                      u"linear"_s,
                                      u"seconds"_s,
                                      {random.fraction(), 0.25, random.fraction()},
                                      u"Aligned"_s}};
            std::generate_n(std::back_inserter(saved.tables), random.below(4), [&] { return randomTable(random); });
            saveStudy(path, saved);
            const SavedStudy opened = openStudy(path);
            QVERIFY(opened.view == saved.view);
            QVERIFY2(std::ranges::equal(opened.tables, saved.tables,
                                        [](const auto& a, const auto& b) { return partsOf(a) == partsOf(b); }),
                     qPrintable(u"Round %1"_s.arg(round)));
        }
    }

    // The samples are never made anew: every later release must open them.
    void theSampleOfVersionOneOpens()
    {
        const SavedStudy study = openStudy(QStringLiteral(SOURCE_FOLDER "/tests/studies/version-1.triangulum"));
        QCOMPARE(study.tables.size(), 2U);
        const StudyTable& flows = study.tables[0];
        QCOMPARE(flowsText(*flows.table->flows), u"9 8 7 / 1 9 2 / 0.5 3 9"_s);
        QCOMPARE(sectorsText(*flows.table), u"01=Mills; 02=Farms; 03=Mines"_s);
        QVERIFY(flows.recipe.options.adjustments.isTransposed &&
                flows.recipe.options.range == CellRange::parse(u"C3:E5"));
        QCOMPARE(flows.bestObjective(), 18.0);
        QVERIFY(flows.hasProof() && flows.findings.get<RankRanges>() && flows.findings.get<RankRanges>()->isUnique());
        QCOMPARE(describe(flows.constraints, *flows.table), u"Farms first"_s);
        QCOMPARE(flows.orderings.size(), 7U);
        QCOMPARE(std::get<double>(flows.orderings[1].run->settings.parameters.at("beta")), 0.3);
        QVERIFY(flows.orderings[3].run->method->id == "branch-and-cut" && flows.orderings[5].run->isConstrained());
        QVERIFY(flows.orderings[6].isEdit);
        QVERIFY((study.tables[1].weighting == Weighting{Weighting::Kind::Technical, 0.02}));
        QCOMPARE(study.view.current, 6);
        QVERIFY(flows.table->unit.isEmpty() && study.view.remark.isEmpty());
    }

    void theSampleOfVersionTwoOpens()
    {
        const SavedStudy study = openStudy(QStringLiteral(SOURCE_FOLDER "/tests/studies/version-2.triangulum"));
        QCOMPARE(study.tables.size(), 2U);
        QCOMPARE(study.tables[0].quantity(), u"Flow (£ million)"_s);
        QCOMPARE(study.tables[1].recipe.options.adjustments.unit, u"£ million"_s);
        QCOMPARE(flowsText(*study.tables[1].table->flows), u"6 9 / 40 8"_s);
        QVERIFY(study.tables[1].hasProof() && study.view.remark.contains(u"agrees more"_s));
    }

    void theSampleOfVersionThreeOpens()
    {
        const StudyTable table =
            openStudy(QStringLiteral(SOURCE_FOLDER "/tests/studies/version-3.triangulum")).tables.at(0);
        QCOMPARE(flowsText(*table.table->flows), u"5 7 11 / 20 3 2 / 0 40 9"_s);
        QVERIFY(table.recipe.options.adjustments.isTransposed &&
                table.recipe.options.format.blanks == QStringList{u"[c]"_s});
        QCOMPARE(table.table->provenance.audit.verdict, Verdict::Verified);
        QCOMPARE(table.table->provenance.audit.checks.size(), 7U);
        QVERIFY(table.hasProof() && table.findings.get<RankRanges>()->isUnique());
    }

    void thePreparedSampleOfVersionThreeOpens()
    {
        const StudyTable table =
            openStudy(QStringLiteral(SOURCE_FOLDER "/tests/studies/version-3-prepared.triangulum")).tables.at(0);
        QCOMPARE(flowsText(*table.table->flows), u"2 4 6 122 / 14 16 18 20 / 26 188 30 32 / 38 40 42 44"_s);
        QCOMPARE(table.table->sectors[2].region, u"DEU"_s);
        QCOMPARE(table.table->blocks->groupOf, (std::vector{0, 0, 1, 1}));
        QCOMPARE(table.recipe.steps.size(), 4U);
        QCOMPARE(table.recipe.steps[0].operand.at(0).tableId, u"1"_s);
        QCOMPARE(table.recipe.steps[2].lines.lines.size(), 2U);
        QVERIFY(table.result().run->keepsBlocks && table.result().run->isOptimal());
        QCOMPARE(table.findings.get<Uncertainty>()->draws.finished.size(), 5U);
        QVERIFY(table.findings.get<Baseline>()->isComplete());
    }

    void aLiveRunIsSavedAsStopped()
    {
        StudyTable table(tableOf(fence(3)));
        table.orderings.push_back(RunPlan{&methods().front()}.waitingRuns(table).front());
        const StudyTable opened = decodeStudy(encodeStudy({{table}})).tables[0];
        QCOMPARE(opened.orderings[1].run->result.status, Status::Stopped);
        QVERIFY(!opened.orderings[1].run->isLive() && !opened.hasProof());
    }

    void aNewerVersionIsRefused() { QVERIFY(faultOf(altered("study 3", "study 4")).contains(u"newer Triangulum"_s)); }

    void anyChangedOrMissingByteIsNoticed()
    {
        const QByteArray bytes = smallStudy();
        for (qsizetype at = 0; at < bytes.size(); ++at) {
            QByteArray changed = bytes;
            changed[at] = static_cast<char>(changed[at] ^ 1);
            QVERIFY(faultOf(changed).contains(u"damaged"_s) && faultOf(bytes.left(at)).contains(u"damaged"_s));
        }
    }

    void impossibleContentIsNamed()
    {
        QVERIFY(faultOf(altered("[1,2,0]", "[1,1,0]")).contains(u"“order”"_s));
        QVERIFY(faultOf(altered("\"auto\"", "\"magic\"")).contains(u"tables.orderings.run.method"_s));
    }

    void objectivesAreRecomputedAndAFalseProofIsDropped()
    {
        const StudyTable table = decodeStudy(altered("[1,2,0]", "[2,1,0]")).tables[0];
        QCOMPARE(table.orderings[1].objective, 16.0);
        QVERIFY(!table.hasProof());

        QCOMPARE(decodeStudy(altered("\"upper_bound\":17", "\"upper_bound\":3")).tables[0].tightestBound(), 17.0);
    }

    void aFailedWriteLeavesTheOldFile()
    {
        const QString path = writeFile(m_folder, u"old.triangulum"_s, "old");
        const auto failMidway = [](QIODevice& file) {
            file.write("new");
            throw Cancelled();
        };
        QVERIFY_THROWS_EXCEPTION(Cancelled, writeSafely(path, failMidway));
        QCOMPARE(readAll(path), "old");
        QVERIFY_THROWS_EXCEPTION(UserError, saveStudy(m_folder.filePath(u"no/such.triangulum"_s), {}));
    }

    void aFailedSyncLeavesTheOldFile()
    {
#ifdef Q_OS_WIN
        QSKIP("It replaces a function of the C library.");
#else
        const QString path = writeFile(m_folder, u"quota.triangulum"_s, "old");
        const QScopedValueRollback quota(isOverQuota, true);
        QVERIFY_THROWS_EXCEPTION(UserError, saveStudy(path, {}));
        QCOMPARE(readAll(path), "old");
#endif
    }

    void aReadOnlyFolderLeavesTheOldFile()
    {
#ifdef Q_OS_WIN
        QSKIP("It changes the user and the folder's POSIX permissions.");
#else
        const QTemporaryDir folder;
        const QString path = writeFile(folder, u"old.triangulum"_s, "old");
        QCOMPARE(chmod(qPrintable(path), 0666) + chmod(qPrintable(folder.path()), 0555), 0);
        // Root may write anywhere.
        constexpr uid_t nobody = 65534;
        const bool isRoot = geteuid() == 0;
        const auto restore = qScopeGuard([&] {
            std::ignore = isRoot ? seteuid(0) : 0;
            chmod(qPrintable(folder.path()), 0700);
        });
        QVERIFY(!isRoot || seteuid(nobody) == 0);
        QVERIFY_THROWS_EXCEPTION(UserError, saveStudy(path, {}));
        QCOMPARE(readAll(path), "old");
#endif
    }

    void aKillInMidWriteLeavesTheOldFile()
    {
#ifdef Q_OS_WIN
        QSKIP("It forks.");
#else
        const QString path = writeFile(m_folder, u"killed.triangulum"_s, "old");
        const pid_t child = fork();
        if (child == 0)
            writeSafely(path, [](QIODevice& file) {
                file.write(QByteArray(1'000'000, 'x'));
                std::raise(SIGKILL);
            });
        int status = 0;
        QCOMPARE(waitpid(child, &status, 0), child);
        QVERIFY(WIFSIGNALED(status));
        QCOMPARE(readAll(path), "old");
#endif
    }
};

QTEST_GUILESS_MAIN(StudyFileTest)
#include "study_file_test.moc"

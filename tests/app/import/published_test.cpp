#include "app/import/importer.h"
#include "solverlib/methods/registry.h"
#include "tests/support/reference_data.h"
#include "tests/support/tables.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

bool isClose(double value, const QJsonValue& expected, double share = 1e-9)
{
    return std::abs(value - expected.toDouble()) <= share * std::abs(value);
}

TablePtr findExpected(const std::vector<FoundTable>& tables, const QJsonObject& expected)
{
    for (const FoundTable& found : tables) {
        if (!found.table || found.table->size() != expected[u"n"].toInt() ||
            found.table->provenance.sheet != expected[u"sheet"].toString())
            continue;
        const Problem problem(found.table->flows);
        if (isClose(problem.offDiagonal(), expected[u"off_diagonal"]) &&
            isClose(problem.objective(identityOrdering(problem.size())), expected[u"above_diagonal"]))
            return found.table;
    }
    return {};
}

} // namespace

class PublishedTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (!hasData())
            QSKIP("The reference data is absent: set TRIANGULUM_DATA.");
    }

    void filesOpenAsPublished_data()
    {
        QTest::addColumn<QJsonObject>("expected");
        for (const QJsonValueRef entry :
             QJsonDocument::fromJson(readAll(dataPath(u"published/expected.json"_s))).array())

            QTest::newRow(qPrintable(entry[u"file"].toString())) << entry.toObject();
    }
    void filesOpenAsPublished()
    {
        QFETCH(QJsonObject, expected);
        const std::vector<FoundTable> tables = importFile(dataPath(u"published/"_s + expected[u"file"].toString()));
        QCOMPARE(tables.size() > 1, expected[u"several_tables"].toBool());
        for (const QJsonValueRef alternative : expected[u"alternatives"].toArray())
            QVERIFY(findExpected(tables, alternative.toObject()));
        const TablePtr table = findExpected(tables, expected);
        QVERIFY(table);
        QVERIFY(table->provenance.audit.verdict != Verdict::Contradicted);
        QVERIFY(tables.front().get()->provenance.kind <= table->provenance.kind);
        if (expected.contains(u"block"))
            QCOMPARE(table->provenance.range, expected[u"block"].toString());

        // The larger ones are in the benchmark.
        if (table->size() <= 120) {
            const Result result = solve(methods().front(), Problem(table->flows));
            QCOMPARE(result.status, Status::Optimal);
            QVERIFY(isClose(result.objective, expected[u"best"], 1e-6));
        }
    }

    void harderFilesOpenUnderTheirIds_data()
    {
        QTest::addColumn<QJsonObject>("expected");
        for (const QJsonValueRef entry : QJsonDocument::fromJson(readAll(dataPath(u"harder/expected.json"_s))).array())
            QTest::newRow(qPrintable(entry[u"file"].toString())) << entry.toObject();
    }

    void harderFilesOpenUnderTheirIds()
    {
        QFETCH(QJsonObject, expected);
        const std::vector<FoundTable> tables = importFile(dataPath(u"harder/"_s + expected[u"file"].toString()));
        const TablePtr table = findExpected(tables, expected);
        QVERIFY(table);
        QCOMPARE(table->provenance.range, expected[u"block"].toString());
        QVERIFY(table->provenance.audit.verdict != Verdict::Contradicted);
        QVERIFY(tables.front().get()->provenance.kind <= table->provenance.kind);
        if (const QJsonValue id = expected[u"released_id"]; !id.isNull())
            QCOMPARE(std::ranges::find(tables, table, &FoundTable::table)->id, id.toVariant().toString());
    }

    void supplyAndUseTablesAreRectangles()
    {
        for (const QJsonValueRef pair :
             QJsonDocument::fromJson(readAll(dataPath(u"supply-use/expected.json"_s))).array()) {
            for (const auto& [key, kind] : {std::pair{u"supply"_s, TableKind::Supply}, {u"use"_s, TableKind::Use}}) {
                const QJsonObject expected = pair[key].toObject();
                const auto isExpected = [&, kind = kind](const FoundRectangle& each) {
                    const Rectangle& found = *each.rectangle;
                    return found.provenance.kind == kind && found.provenance.range == expected[u"block"].toString() &&
                           std::ssize(found.products) == pair[u"products"].toInt() &&
                           isClose(found.total(), expected[u"total"]);
                };
                const QString path = dataPath(u"supply-use/"_s + expected[u"file"].toString());
                QVERIFY2(std::ranges::any_of(importContents(path, {.sheet = expected[u"sheet"].toString()}).rectangles,
                                             isExpected),
                         qPrintable(path));
            }
        }
    }

    void autoProvesThePublishedOptima()
    {
        int count = 0;
        for (const char* set : {"lolib/", "mitchell"}) {
            for (const Instance& instance : instances(QString::fromLatin1(set))) {
                const Result result = solve(methods().front(), Problem(instance.read()->flows), {.threads = 2});
                QVERIFY2(result.status == Status::Optimal && result.objective == instance.best,
                         qPrintable(instance.file));
                ++count;
            }
        }
        QCOMPARE(count, 49 + 30 + 2);
    }
};

QTEST_GUILESS_MAIN(PublishedTest)
#include "published_test.moc"

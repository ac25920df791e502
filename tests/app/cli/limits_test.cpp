#include "tests/support/excess.h"
#include "tests/support/programs.h"
#include "tests/support/tables.h"

#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum::testing;

class LimitsTest : public QObject
{
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void excessIsRefusedWithinTwoGigabytes_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QByteArray>("refusal");
        for (const auto& [name, bytes, refusal] : excessiveFiles())
            QTest::newRow(name) << bytes << QByteArray(refusal);
    }

    void excessIsRefusedWithinTwoGigabytes()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QByteArray, refusal);
        writeFile(m_folder, u"excess"_s, bytes);
        const Outcome outcome =
            Program(m_folder, u"inspect excess"_s, {.mostMemoryBytes = canCapMemory() ? 2'000'000'000 : 0}).finish();
        QVERIFY2(outcome.errors.contains(refusal), outcome.errors.constData());
        QCOMPARE(outcome.status, 2);
    }

    void runningOutOfMemoryEndsWithAMessage()
    {
        if (!canCapMemory())
            QSKIP("Memory cannot be capped under a sanitizer.");
        QCOMPARE(Program(m_folder, u"generate --sectors 1500 --output large.csv"_s).finish().status, 0);
        int failures = 0;
        for (const char* method : {"auto", "branch-and-cut", "relax-and-cut"}) {
            for (const qint64 megabytes : {200, 260, 330}) {
                const QString words = u"solve large.csv --time-limit 0.5 --method "_s + QLatin1StringView(method);
                const Outcome outcome = Program(m_folder, words, {.mostMemoryBytes = megabytes << 20}).finish();
                QVERIFY2(outcome.status == 0 || (outcome.status > 0 && outcome.errors.contains("memory")),
                         outcome.errors.constData());
                failures += outcome.status == 0 ? 0 : 1;
            }
        }
        QVERIFY(failures > 0);
    }
};

QTEST_GUILESS_MAIN(LimitsTest)
#include "limits_test.moc"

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
        for (const char* method : {"auto", "branch-and-cut", "relax-and-cut"}) {
            const Outcome outcome =
                Program(m_folder, u"solve large.csv --threads 2 --method "_s + QLatin1StringView(method),
                        {.mostMemoryBytes = 210'000'000})
                    .finish();
            QVERIFY2(outcome.errors.contains("Read 1500") && outcome.errors.contains("not enough memory"),
                     outcome.errors.constData());
            QCOMPARE(outcome.status, 1);
        }
    }
};

QTEST_GUILESS_MAIN(LimitsTest)
#include "limits_test.moc"

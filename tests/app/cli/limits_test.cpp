#include "tests/support/excess.h"
#include "tests/support/programs.h"
#include "tests/support/tables.h"

#include <QRegularExpression>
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

    void whatTheMemoryCannotHoldIsRefusedWithItsNeed()
    {
        if (!canCapMemory())
            QSKIP("Memory cannot be capped on Windows, or under a sanitizer.");
        QCOMPARE(Program(m_folder, u"generate --sectors 2500 --output world.csv"_s).finish().status, 0);
        const QString saving = u"solve world.csv --method chenery-watanabe --save world.triangulum"_s;
        QCOMPARE(Program(m_folder, saving).finish().status, 0);

        // What the libraries take differs from system to system, so the cap is lowered until each step is refused.
        const QRegularExpression refusal(u"not enough memory: (\\w+) .* needs .*\\d.MB.*, and \\d+.MB are free"_s);
        for (const auto& [file, steps] :
             {std::pair{u"world.csv"_s, u"solving the reading"_s}, {u"world.triangulum"_s, u"solving the"_s}}) {
            QStringList refused;
            for (qint64 cap = 400'000'000; refused.join(u' ') != steps; cap -= 15'000'000) {
                QVERIFY(cap > 0);
                const Outcome outcome = Program(m_folder, u"solve "_s + file, {.mostMemoryBytes = cap}).finish();
                QVERIFY2(outcome.errors.contains("not enough memory"), outcome.errors.constData());
                QCOMPARE(outcome.status, 1);
                // A cap may also fall on something small, which is not asked for.
                if (const QRegularExpressionMatch match = refusal.match(QString::fromUtf8(outcome.errors));
                    match.hasMatch())
                    refused << match.captured(1);
                refused.removeDuplicates();
            }
        }
    }

    void runningOutOfMemoryEndsWithAMessage()
    {
        if (!canCapMemory())
            QSKIP("Memory cannot be capped on Windows, or under a sanitizer.");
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

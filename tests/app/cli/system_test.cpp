#include "app/export/shell.h"
#include "tests/support/programs.h"
#include "tests/support/tables.h"

#include <QDir>
#include <QJsonArray>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

/// What differs between Linux and Windows, and must work on both.
class SystemTest : public QObject
{
    Q_OBJECT

    Outcome run(const QString& words, const Program::Setup& setup = {}) const
    {
        return Program(m_folder, words, setup).finish();
    }

    QTemporaryDir m_folder;

private slots:
    void initTestCase()
    {
        for (const QString& folder : {u"表 ü"_s, u"years [old]"_s, u"years [new]"_s})
            QVERIFY(QDir(m_folder.path()).mkdir(folder));
        for (const QString& name : {u"a.csv"_s, u"B.csv"_s, u"c.txt"_s, u"表 ü/Таблица 1.csv"_s,
                                    u"years [old]/x[1].csv"_s, u"years [new]/x[2].csv"_s})
            writeFile(m_folder, name, ",農業,Ελιές,Mines\n農業,1,2,3\nΕλιές,40,5,6\nMines,70,80,9\n");
    }

    void namesAndOutputMayBeInAnyScript()
    {
        const QString temporary = m_folder.filePath(u"表 ü"_s);
        const Outcome outcome =
            run(u"solve \"表 ü/Таблица 1.csv\" --first Ελιές --output \"表 ü/結果 1.xlsx\" --heatmap \"表 ü/図.pdf\""_s,
                {.environment = {{u"TMPDIR"_s, temporary}, {u"TMP"_s, temporary}}});
        QVERIFY2(outcome.status == 0, outcome.errors.constData());
        QVERIFY(outcome.output.contains("農業") && !outcome.output.contains('\r'));
        QVERIFY(commandIn(m_folder.filePath(u"表 ü/結果 1.xlsx"_s)).contains(u"Таблица 1.csv"_s));
        QVERIFY(readAll(m_folder.filePath(u"表 ü/図.pdf"_s)).contains("/Font"));
        QVERIFY(run(u"solve 無い.csv"_s).errors.contains("無い.csv"));
    }

    void wildcardsNeedNoShell_data()
    {
        QTest::addColumn<QString>("files");
        QTest::newRow("*.csv") << u"a.csv|B.csv"_s;
        QTest::newRow("?.txt a.csv") << u"c.txt|a.csv"_s;
        QTest::newRow("years*/x[?].csv") << u"years [new]/x[2].csv|years [old]/x[1].csv"_s;
        QTest::newRow("\"years [old]/*\"") << u"years [old]/x[1].csv"_s;
        QTest::newRow("*.ods") << u"*.ods"_s;
    }

    void wildcardsNeedNoShell()
    {
        QStringList read;
        const QJsonObject json = run(u"batch --json "_s + QString::fromUtf8(QTest::currentDataTag())).json();
        for (const QJsonValue table : json[u"tables"].toArray())
            read << table[u"file"].toString();
        QTEST(read.join(u'|'), "files");
    }

    void aColonInAPathIsNoId()
    {
        // On Windows, the folder starts with a drive's letter.
        const QString path = QDir::toNativeSeparators(m_folder.filePath(u"B.csv"_s));
        for (const QString& other : {path, QString(path + u":1"_s)})
            QCOMPARE(run(u"solve a.csv --json --plus \"%1\""_s.arg(other)).json().value(u"objective").toDouble(),
                     380.0);
        const Outcome missing = run(u"solve a.csv --plus Q:\\tables\\imports.csv"_s);
        QVERIFY2(missing.errors.contains("Q:\\tables\\imports.csv: There is no such file"), missing.errors.constData());
    }

    void aWordReachesTheProgramUnchanged_data()
    {
        QTest::addColumn<QString>("word");
        QTest::addColumn<QString>("forPrompt");
        QTest::newRow("plain") << u"C:/a-1.csv"_s << u"C:/a-1.csv"_s;
        QTest::newRow("signs") << u"R&D (it's) <ü>"_s << u"\"R&D (it's) <ü>\""_s;
        QTest::newRow("backslashes") << u"a\\b c\\"_s << u"\"a\\b c\\\\\""_s;
        QTest::newRow("quotation marks") << u"3\" & 4\\\""_s << u"^\"3\\^\" ^& 4\\\\\\^\"^\""_s;
        QTest::newRow("variables") << u"%OS% $HOME"_s << u"\"\"%\"OS\"%\" $HOME\""_s;
        QTest::newRow("shares") << u"5\\%% & 6 %"_s << u"\"5\\\\\"%\"\"%\" & 6 \"%\"\""_s;
    }

    void aWordReachesTheProgramUnchanged()
    {
        QFETCH(const QString, word);
        QTEST(shellWord(word, Shell::CommandPrompt), "forPrompt");
        const Outcome outcome = runShell(m_folder, u"triangulum-cli inspect a.csv --json --unit "_s + shellWord(word));
        QCOMPARE(outcome.json().value(u"tables")[0][u"unit"].toString(), word);
    }

    void aCommandGoesOnOverSeveralLines()
    {
        const QStringList lines{u"triangulum-cli solve a.csv"_s, u"--save first.triangulum &&"_s,
                                u"triangulum-cli solve first.triangulum"_s, u"    --output second.json"_s};
        const QString lineEnd = isWindows ? u"\r\n"_s : u"\n"_s;
        writeFile(m_folder, u"pasted.cmd"_s, QString(lines.join(lineContinuation() + lineEnd) + lineEnd).toUtf8());
        QCOMPARE(runShell(m_folder, isWindows ? u"pasted.cmd"_s : u"sh pasted.cmd"_s).status, 0);
        QVERIFY(readAll(m_folder.filePath(u"second.json"_s)).contains("\"optimal\""));
    }

    void aLockedFileStaysAsItWas()
    {
        if (!isWindows)
            QSKIP("Only Windows keeps an open file from being replaced.");
        for (const QString& option : {u"--output locked.xlsx"_s, u"--save locked.triangulum"_s}) {
            QFile open(writeFile(m_folder, option.section(u' ', 1), "old"));
            QVERIFY(open.open(QIODevice::ReadOnly));
            const QStringList before = QDir(m_folder.path()).entryList();
            const Outcome outcome = run(u"solve a.csv "_s + option);
            QCOMPARE(outcome.status, 2);
            QVERIFY2(outcome.errors.contains("open in another program"), outcome.errors.constData());
            QCOMPARE(readAll(open.fileName()), "old");
            QCOMPARE(QDir(m_folder.path()).entryList(), before);
        }
    }

    void svgIsWrittenOrRefusedBeforeTheRun()
    {
        const Outcome outcome = run(u"solve a.csv --heatmap map.svg"_s);
        QCOMPARE(outcome.status, hasSvg ? 0 : 2);
        QCOMPARE(outcome.errors.contains("has no SVG"), !hasSvg);
        QCOMPARE(outcome.output.isEmpty(), !hasSvg);
        QCOMPARE(QFile::exists(m_folder.filePath(u"map.svg"_s)), hasSvg);
    }
};

QTEST_GUILESS_MAIN(SystemTest)
#include "system_test.moc"

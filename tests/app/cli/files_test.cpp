#include "tests/support/programs.h"
#include "tests/support/tables.h"

#include <QDir>
#include <QJsonArray>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

/// What the command line writes, and reads again.
class FilesTest : public QObject
{
    Q_OBJECT

    Outcome run(const QString& words, const Program::Setup& setup = {}) const
    {
        return Program(m_folder, words, setup).finish();
    }
    QByteArray contentOf(const QString& name) const { return readAll(m_folder.filePath(name)); }

    QTemporaryDir m_folder;

private slots:
    void initTestCase()
    {
        writeFile(m_folder, u"small.csv"_s,
                  ",Mills,Farms,Mines\nMills,9,1,0.5\nFarms,8,9,3\nMines,7,2,9\nTotal output,5000,50,50\n");
        writeFile(m_folder, u"years.csv"_s, "year,code,A,B\n2010,A,5,20\n2010,B,7,3\n2015,A,6,9\n2015,B,40,8\n");
        writeFile(m_folder, u"word.csv"_s, ",A,B,C\nA,1,0,3\nB,0,x,1\nC,5,5,5\n");
    }

    void outputTakesItsFormatFromTheExtension()
    {
        const Outcome outcome =
            run(u"solve small.csv --json --output o.json --output o.mat --output o.pdf --output o.tex"_s);
        QCOMPARE(contentOf(u"o.json"_s), outcome.output);
        QCOMPARE(contentOf(u"o.mat"_s), "3\n9 1 0.5\n8 9 3\n7 2 9\n");
        QCOMPARE(run(u"solve o.mat --json"_s).json()[u"objective"].toDouble(), 18.0);
        QVERIFY(contentOf(u"o.pdf"_s).startsWith("%PDF") && contentOf(u"o.tex"_s).contains("\\toprule"));
        QVERIFY(run(u"solve small.csv --output o.csv --feedback o.csv"_s).errors.contains("two exports"));
    }

    void comparisonsAreWritten()
    {
        QCOMPARE(run(u"compare years.csv --output r.csv --correlations c.csv --slope-chart s.%1 --series l.png "
                     "--side-by-side h.pdf --save both.triangulum"_s.arg(QLatin1StringView(svgOrPdf)))
                     .status,
                 0);
        QCOMPARE(contentOf(u"r.csv"_s).mid(3),
                 "\"Sector\",\"2010\",\"2015\",\"Change\"\r\n\"A\",1,2,1\r\n\"B\",2,1,-1\r\n");
        QVERIFY(contentOf(u"c.csv"_s).contains("\"2010\",\"2015\",-1,-1,0.74"));
        QVERIFY(!hasSvg || contentOf(u"s.svg"_s).contains(">2015<"));
        QVERIFY(contentOf(u"l.png"_s).contains("PNG") && !contentOf(u"h.pdf"_s).isEmpty());
        QCOMPARE(run(u"compare both.triangulum --json"_s).json()[u"kendall"][0][1].toDouble(), -1.0);
    }

    void aStudyGathersRunsAndKeepsItsConstraints()
    {
        const QJsonObject pinned = run(u"solve small.csv --first mines --save s.triangulum --json"_s).json();
        QCOMPARE(pinned[u"objective"].toDouble(), 17.0);
        QCOMPARE(pinned[u"unconstrained"][u"objective"].toDouble(), 18.0);
        QCOMPARE(run(u"solve s.triangulum --save s.triangulum --runs m.csv --json"_s).json()[u"order"],
                 pinned[u"order"]);
        QCOMPARE(contentOf(u"m.csv"_s).count("\"auto\""), 3);
        QVERIFY(run(u"solve s.triangulum --method grasp"_s).errors.contains("cannot keep constraints"));
        QVERIFY(run(u"solve s.triangulum --transpose"_s).errors.contains("is a study"));
        QVERIFY(run(u"solve small.csv --earlier Mills --later Farms --first Farms"_s).errors.contains("→"));

        QCOMPARE(run(u"solve s.triangulum --weights technical --save s.triangulum"_s).status, 0);
        QCOMPARE(run(u"inspect s.triangulum --json"_s).json()[u"tables"].toArray().size(), 2);
    }

    void aStudyKeepsItsWeightingOrTakesAWholeNewOne()
    {
        const QJsonObject saved = run(u"solve small.csv --weights technical --save t.triangulum --json"_s).json();
        QCOMPARE(run(u"solve t.triangulum --json"_s).json()[u"objective"], saved[u"objective"]);
        QCOMPARE(run(u"solve t.triangulum --threshold 4 --json"_s).json()[u"objective"].toDouble(), 15.0);
    }

    void aSummaryTellsConstraintsAndSparesTheSource()
    {
        QCOMPARE(run(u"solve small.csv --first mines --save pinned.triangulum"_s).status, 0);
        QCOMPARE(run(u"batch pinned.triangulum --summary pinned.csv"_s).status, 0);
        QVERIFY(contentOf(u"pinned.csv"_s).contains("\"optimal (constrained)\",17,"));
        QCOMPARE(run(u"batch pinned.triangulum --summary small.csv"_s).status, 2);
        QVERIFY(contentOf(u"small.csv"_s).startsWith(",Mills"));
    }

    void theColourBarSaysWhatItMeasures()
    {
        SKIP_WITHOUT_SVG();
        QCOMPARE(run(u"solve small.csv --unit \"EUR million\" --heatmap flows.svg"_s).status, 0);
        QVERIFY(contentOf(u"flows.svg"_s).contains(">Flow (EUR million)<"));
        QCOMPARE(run(u"solve small.csv --unit EUR --weights technical --width 8.5cm --heatmap shares.svg"_s).status, 0);
        QVERIFY(contentOf(u"shares.svg"_s).contains(">Technical coefficient<") &&
                !contentOf(u"shares.svg"_s).contains(">Flow ("));
    }

    void theReportedCommandRepeatsTheRun()
    {
        QCOMPARE(run(u"generate --kind euclidean --sectors 40 --output \"it's hard.csv\""_s).status, 0);
        for (const QString& options :
             {u"--method grasp --set beta=0.3 --iterations 3 --seed 7 --transpose --exclude S4"_s,
              u"--iterations 5 --threads 1 --last S2 --earlier S9 --later S3 --threshold 20"_s}) {
            const QJsonObject first = run(u"solve \"it's hard.csv\" --output run.xlsx --json "_s + options).json();
            const QString command = commandIn(m_folder.filePath(u"run.xlsx"_s));
            const QJsonObject again = runShell(m_folder, command + u" --json"_s).json();
            QVERIFY2(again.contains(u"order"), qPrintable(command));
            QCOMPARE(again[u"order"], first[u"order"]);
        }
    }

    void aBatchGoesOnPastABadFile()
    {
        const Outcome outcome =
            run(u"batch small.csv word.csv years.csv missing.csv ./small.csv --summary summary.csv --folder out "
                "--export table.csv --export heatmap.pdf --json"_s);
        QCOMPARE(outcome.status, 2);
        const QJsonArray tables = outcome.json()[u"tables"].toArray();
        QCOMPARE(tables.size(), 6);
        QVERIFY(tables[1][u"error"].toString().contains(u"Cell C3"_s));
        QCOMPARE(tables[3][u"result"][u"objective"].toDouble(), 40.0);
        QCOMPARE(QDir(m_folder.filePath(u"out"_s)).entryList({u"*.csv"_s}).join(u' '),
                 u"small(2)-table.csv small-table.csv years.1-table.csv years.2-table.csv"_s);
        QCOMPARE(QDir(m_folder.filePath(u"out"_s)).entryList({u"*.pdf"_s}).size(), 4);
        QVERIFY(contentOf(u"summary.csv"_s).contains("\"years.csv\",\"2\",\"2015\",2,\"auto\",\"optimal\",40,40,"));
        QCOMPARE(run(u"batch small.csv years.csv"_s).status, 0);
        QVERIFY(run(u"batch small.csv --export map.pdf"_s).errors.contains("The kinds are"));
    }

    void aFullDiskLeavesTheOldFile_data()
    {
        QTest::addColumn<QString>("option");
        for (const char* option :
             {"--output old.csv", "--output old.xlsx", "--output old.tex", "--output old.json", "--output old.pdf",
              "--heatmap old.png", "--heatmap old.svg", "--save old.triangulum"})
            QTest::newRow(option) << QString::fromLatin1(option);
    }

    void aFullDiskLeavesTheOldFile()
    {
        SKIP_ON_WINDOWS("The size of a program's files cannot be capped.");
        QFETCH(QString, option);
        const QString path = writeFile(m_folder, option.section(u' ', 1), "old");
        const QStringList before = QDir(m_folder.path()).entryList();
        const Outcome outcome = run(u"solve small.csv "_s + option, {.mostFileBytes = 60});
        QCOMPARE(outcome.status, 2);
        QVERIFY2(outcome.errors.contains("cannot be"), outcome.errors.constData());
        QCOMPARE(readAll(path), "old");
        QCOMPARE(QDir(m_folder.path()).entryList(), before);
    }

    void aDiskThatFillsAtTheVeryEndIsNoticed()
    {
        SKIP_ON_WINDOWS("The size of a program's files cannot be capped.");
        QCOMPARE(run(u"generate --sectors 80 --output large.csv"_s).status, 0);
        for (const QString& option :
             {u"--save whole.triangulum"_s, u"--output whole.tex"_s, u"--heatmap whole.svg"_s}) {
            const QString words = u"solve large.csv --method chenery-watanabe "_s + option;
            QCOMPARE(run(words).status, 0);
            const QByteArray whole = contentOf(option.section(u' ', 1));
            QCOMPARE(run(words, {.mostFileBytes = whole.size() - 200}).status, 2);
            QCOMPARE(contentOf(option.section(u' ', 1)), whole);
        }
    }

    void filesAndJsonIgnoreTheLocale()
    {
        SKIP_ON_WINDOWS("A program cannot be given a locale of its own.");
        const Outcome made =
            runShell(m_folder, u"mkdir -p locales && localedef -i de_DE -f UTF-8 locales/de_DE.UTF-8"_s);
        QVERIFY2(made.status == 0, made.errors.constData());
        const Program::Setup german{
            .environment = {{u"LOCPATH"_s, m_folder.filePath(u"locales"_s)}, {u"LC_ALL"_s, u"de_DE.UTF-8"_s}}};
        const QString words =
            u"solve small.csv --weights technical --output %1.csv --output %1.tex --output %1.xlsx --ordering %1.tsv --heatmap %1.svg"_s;
        QVERIFY(run(words.arg(u"de"_s), german).output.contains("Linearität"));
        QVERIFY(run(u"solve small.csv"_s, german).output.contains("83,7"));
        QCOMPARE(run(words.arg(u"c"_s)).status, 0);
        for (const QString& extension : {u".csv"_s, u".tex"_s, u".tsv"_s, u".svg"_s})
            QCOMPARE(contentOf(u"de"_s + extension), contentOf(u"c"_s + extension));
        QCOMPARE(flowsText(*tablesIn(contentOf(u"de.xlsx"_s))[0].get()->flows),
                 flowsText(*tablesIn(contentOf(u"c.csv"_s))[0].get()->flows));
        QCOMPARE(run(u"inspect small.csv --json"_s, german).output, run(u"inspect small.csv --json"_s).output);
        QCOMPARE(run(u"compare years.csv --threshold 0.5 --output ranks.csv"_s, german).status, 0);
        QVERIFY(contentOf(u"ranks.csv"_s).contains("2010, flows of 0.5 or more"));
    }

    void labelsSendNoControlSequenceToTheTerminal()
    {
        writeFile(m_folder, u"escapes.csv"_s,
                  ",A\x1b[2J,B\xc2\x9b"
                  "31m\nA\x1b[2J,1,2\nB\xc2\x9b"
                  "31m,3,4\n");
        for (const QString& words : {u"solve escapes.csv"_s, u"solve escapes.csv --json"_s, u"inspect escapes.csv"_s}) {
            const Outcome outcome = run(words);
            QVERIFY(outcome.output.contains("[2J"));
            QVERIFY(!(outcome.output + outcome.errors).contains('\x1b') && !outcome.output.contains("\xc2\x9b"));
        }
    }
};

QTEST_GUILESS_MAIN(FilesTest)
#include "files_test.moc"

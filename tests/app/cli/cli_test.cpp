#include "tests/support/oracle.h"
#include "tests/support/programs.h"
#include "tests/support/tables.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

class CliTest : public QObject
{
    Q_OBJECT

    Outcome run(const char* words) const { return Program(m_folder, QString::fromUtf8(words)).finish(); }

    QTemporaryDir m_folder;

private slots:
    void initTestCase()
    {
        writeFile(m_folder, u"small.csv"_s,
                  ",,01,02,03,\n,,Mills,Farms,Mines,Total\n01,Mills,9,1,0.5,10.5\n02,Farms,8,9,3,20\n03,Mines,7,2,9,"
                  "18\n,Total,24,12,12.5,48.5\n");
        writeFile(m_folder, u"years.csv"_s, "year,code,A,B\n2010,A,5,20\n2010,B,7,3\n2015,A,6,9\n2015,B,40,8\n");
        writeFile(m_folder, u"zero.csv"_s, ",A,B\nA,1,0\nB,0,1\n");
        writeFile(m_folder, u"word.csv"_s, ",A,B,C\nA,1,0,3\nB,0,x,1\nC,5,5,5\n");
        Random random(1);
        writeFile(m_folder, u"hard.csv"_s, csvOf(randomWeights(Kind::Decimals, 150, random)));
    }

    void inspectHasItsKeys()
    {
        const QJsonObject table = run("inspect small.csv --json").json()[u"tables"][0].toObject();
        QCOMPARE(
            table.keys().join(u' '),
            u"above_diagonal checks has_output id kind name notes off_diagonal range reading regions sectors sheet unit warnings"_s);
        QCOMPARE(table[u"range"].toString(), u"C3:E5"_s);
        QCOMPARE(table[u"sectors"].toInt(), 3);
        QCOMPARE(table[u"off_diagonal"].toDouble(), 21.5);
        QCOMPARE(table[u"above_diagonal"].toDouble(), 4.5);
    }

    void solveHasItsKeys()
    {
        const Outcome outcome = run("solve small.csv --json");
        QCOMPARE(outcome.status, 0);
        QVERIFY(outcome.errors.contains("C3:E5"));
        const QJsonObject result = outcome.json();
        for (const char16_t* key : {u"iterations", u"seconds", u"tolerance", u"gap"})
            QVERIFY(result[QStringView(key)].isDouble());
        QCOMPARE(result[u"method"].toString(), u"auto"_s);
        QCOMPARE(result[u"status"].toString(), u"optimal"_s);
        QCOMPARE(result[u"sectors"].toInt(), 3);
        QCOMPARE(result[u"objective"].toDouble(), 18.0);
        QCOMPARE(result[u"upper_bound"].toDouble(), 18.0);
        QCOMPARE(result[u"off_diagonal"].toDouble(), 21.5);
        QCOMPARE(result[u"linearity"].toDouble(), 18 / 21.5);
        QCOMPARE(result[u"order"][0].toObject(),
                 (QJsonObject{{u"index"_s, 1}, {u"code"_s, u"02"_s}, {u"name"_s, u"Farms"_s}}));
        QVERIFY(run("solve zero.csv --json").json()[u"linearity"].isNull());
    }

    void solveSpeaksAnEconomistsWords()
    {
        QVERIFY(run("solve small.csv").output.startsWith("Linearity 83.7 % · proven optimal · 3 sectors"));
    }

    void severalTablesNeedAChoice()
    {
        const Outcome outcome = run("solve years.csv");
        QCOMPARE(outcome.status, 2);
        QVERIFY(outcome.errors.contains("2  2015"));
        QCOMPARE(run("solve years.csv --table 2 --json").json()[u"objective"].toDouble(), 40.0);
        QCOMPARE(run("solve years.csv --table 2010 --json").json()[u"objective"].toDouble(), 20.0);
    }

    void weightingsAndAdjustmentsApply()
    {
        writeFile(m_folder, u"output.csv"_s, ",X,Y,Z\nX,5,20,-2\nY,10,4,1\nZ,0,0,0\nTotal output,100,40,0\n");
        const auto offDiagonal = [&](const char* words) { return run(words).json()[u"off_diagonal"].toDouble(); };
        QCOMPARE(offDiagonal("solve output.csv --json"), 29.0);
        QCOMPARE(offDiagonal("solve output.csv --json --zero-negatives"), 31.0);
        QCOMPARE(offDiagonal("solve output.csv --json --threshold 2"), 28.0);
        QCOMPARE(offDiagonal("solve output.csv --json --exclude Z"), 30.0);
        QCOMPARE(offDiagonal("solve output.csv --json --weights technical"), 0.6);
        QCOMPARE(offDiagonal("solve output.csv --json --weights allocation"), 0.455);
        QVERIFY(run("solve output.csv --weights technical").errors.contains("no output"));
        QCOMPARE(run("inspect output.csv --json --transpose").json()[u"tables"][0][u"above_diagonal"].toDouble(), 10.0);
    }

    void limitsAndParametersApply()
    {
        const QJsonObject result =
            run("solve hard.csv --method memetic --set population=4 --iterations 30 --threads 1 --seed 7 --json")
                .json();
        QCOMPARE(result[u"status"].toString(), u"iteration-limit"_s);
        QCOMPARE(result[u"iterations"].toInt(), 30);
        QCOMPARE(run("solve hard.csv --time-limit 0.05 --json").json()[u"status"].toString(), u"time-limit"_s);
        QVERIFY(run("methods").output.contains("--set population=40"));
    }

    void generatedTablesServeTheMethods()
    {
        QCOMPARE(run("generate --kind euclidean --sectors 20 --zeros 0.2 --seed 3 --output e20.csv").status, 0);
        const QJsonObject exact = run("solve e20.csv --method branch-and-cut --set simplex=primal --log --json").json();
        QCOMPARE(exact[u"sectors"].toInt(), 20);
        QCOMPARE(exact[u"phases"].toArray().size(), exact[u"iterations"].toInt());
        QVERIFY(exact[u"statistics"][u"nodes"].toInt() >= 1);

        const QJsonObject seeds =
            run("solve e20.csv --method grasp --set relinking=off --iterations 1 --seeds 4 --json").json();
        QCOMPARE(seeds[u"seeds"][u"count"].toInt(), 4);
        QVERIFY(seeds[u"seeds"][u"mean_objective"].toDouble() < seeds[u"objective"].toDouble());
        QVERIFY(seeds[u"objective"].toDouble() <= exact[u"objective"].toDouble());
    }

    void rankRangesShowWhatTheDataLeaveOpen()
    {
        writeFile(m_folder, u"tied.csv"_s, ",A,B,C\nA,0,5,7\nB,0,0,0\nC,0,0,0\n");
        const QJsonObject tied = run("solve tied.csv --rank-ranges --json").json();
        QCOMPARE(tied[u"order"][0][u"latest"].toInt(), 1);
        QCOMPARE(tied[u"order"][2][u"earliest"].toInt(), 2);
        QCOMPARE(tied[u"order"][1][u"latest"].toInt(), 3);
        QVERIFY(tied[u"rank_ranges"][u"exact"].toBool() && !tied[u"rank_ranges"][u"unique"].toBool());
        QVERIFY(run("solve small.csv --rank-ranges").errors.contains("Only one ordering is optimal"));
    }

    void aContradictedReadingWarnsOrFails()
    {
        const QTemporaryDir folder;
        writeFile(
            folder, u"bad.csv"_s,
            ",A,B,C,D,Total\nA,5,200,1,3,29\nB,7,3,40,9,59\nC,11,2,9,4,26\nD,6,8,5,2,21\nTotal,29,33,55,18,135\n");
        const Outcome lenient = Program(folder, u"solve bad.csv --json"_s).finish();
        QVERIFY(lenient.status == 0 && lenient.errors.contains("Warning: The file contradicts"));
        QCOMPARE(lenient.json().value(u"reading").toString(), u"contradicted"_s);
        for (const QString& command : {u"solve"_s, u"inspect"_s, u"batch"_s})
            QCOMPARE(Program(folder, command + u" bad.csv --strict"_s).finish().status, 2);
    }

    void theCommandOfAResultNamesItsCells()
    {
        const QTemporaryDir folder;
        writeFile(folder, u"two.csv"_s, "year,code,A,B\n2010,A,5,20\n2010,B,7,3\n2015,A,6,9\n2015,B,4,8\n");
        QCOMPARE(Program(folder, u"solve two.csv --table 2 --ordering o.xlsx"_s).finish().status, 0);
        const QString command = commandIn(folder.filePath(u"o.xlsx"_s));
        QVERIFY2(command.contains(u"--range C4:D5"_s) && !command.contains(u"--table"_s), qPrintable(command));
        QCOMPARE(runShell(folder, command + u" --json"_s).json().value(u"objective").toDouble(), 9.0);
    }

    void aFileOfRectanglesAloneIsInspected()
    {
        const QTemporaryDir folder;
        writeFile(
            folder, u"use.csv"_s,
            "Use table\n,u,v,w,All\na,5,20,1,26\nb,7,3,40,50\nc,11,2,9,22\nd,6,8,5,19\ne,9,4,7,20\nAll,38,37,62,137\n");
        const Outcome outcome = Program(folder, u"inspect use.csv --json"_s).finish();
        const QJsonObject found = outcome.json().value(u"rectangles")[0].toObject();
        QCOMPARE(outcome.status, 0);
        QVERIFY(found[u"id"] == u"R1"_s && found[u"kind"] == u"use"_s && found[u"products"] == 5 &&
                found[u"total"] == 137);
        QVERIFY(Program(folder, u"solve use.csv"_s).finish().errors.contains("5 products by 3 industries"));
    }

    void compareMatchesSectorsAndAlignsTies()
    {
        // Only the second table decides between Mills and Mines, which has another code there.
        writeFile(m_folder, u"one.csv"_s, ",,1,2,3\n1,Farms,0,5,7\n2,Mills,0,0,0\n3,Mines,0,0,0\n");
        writeFile(m_folder, u"two.csv"_s,
                  ",,1,2,8,9\n1,Farms,0,5,7,1\n2,Mills,0,0,0,1\n8,Mines,0,4,0,1\n9,Banks,0,0,0,0\n");
        const Outcome plain = run("compare one.csv two.csv --json --threads 1");
        QVERIFY(plain.errors.contains("Banks"));
        QCOMPARE(plain.json()[u"matched"].toInt(), 3);
        QCOMPARE(plain.json()[u"kendall"][0][1].toDouble(), 1.0 / 3);
        QCOMPARE(plain.json()[u"spearman"][1][0].toDouble(), 0.5);

        const QJsonObject aligned = run("compare one.csv two.csv --align --json").json();
        QCOMPARE(aligned[u"kendall"][0][1].toDouble(), 1.0);
        QCOMPARE(aligned[u"results"][0][u"status"].toString(), u"optimal"_s);
        QVERIFY(aligned[u"alignment"][u"proven"].toBool());
        QCOMPARE(run("compare years.csv --json").json()[u"kendall"][0][1].toDouble(), -1.0);
        QCOMPARE(run("compare one.csv").status, 2);
    }

    void figuresNeedNoDisplay()
    {
        QCOMPARE(run("solve small.csv --heatmap map.png --convergence gap.pdf --output a.csv --output b.tsv").status,
                 0);
        QVERIFY(readAll(m_folder.filePath(u"map.png"_s)).startsWith("\x89PNG"));
        QVERIFY(readAll(m_folder.filePath(u"gap.pdf"_s)).startsWith("%PDF"));
        QCOMPARE(run("inspect b.tsv --json").json()[u"tables"][0][u"above_diagonal"].toDouble(), 18.0);
    }

    void badUsageAndInputExitWithTwo_data()
    {
        QTest::addColumn<QByteArray>("message");
        for (const auto& [words, message] : std::initializer_list<std::pair<const char*, const char*>>{
                 {"", "Name a command"},
                 {"frobnicate", "no command"},
                 {"solve", "Name the file"},
                 {"solve a b", "too many"},
                 {"solve small.csv --weights technical", "--total-output"},
                 {"solve small.csv --exclude 99", "no sector"},
                 {"solve small.csv --colour", "colour"},
                 {"solve missing.csv", "missing.csv: There is no such file"},
                 {"inspect word.csv", "Cell C3"},
                 {"solve small.csv --method best", "no method"},
                 {"solve small.csv --set a=1", "no parameter"},
                 {"solve small.csv --method memetic --set population=1", "2 to 500"},
                 {"solve small.csv --time-limit nan", "--time-limit"},
                 {"solve small.csv --threads 0", "--threads"},
                 {"solve small.csv --range 12", "--range"},
                 {"solve years.csv --table 9", "no table"},
                 {"solve small.csv --heatmap map.gif", ".pdf"},
                 {"solve small.csv --output small.csv", "was read from"},
                 {"solve small.csv --output no/such.csv", "folder"},
                 {"solve small.csv --width 12", "8.5cm"},
                 {"solve small.csv --output-decimal comma --output-separator comma", "both"},
                 {"solve small.csv --first Nobody", "exactly one sector"},
                 {"solve small.csv --encoding klingon", "unknown"}})
            QTest::newRow(words) << QByteArray(message);
    }
    void badUsageAndInputExitWithTwo()
    {
        QFETCH(QByteArray, message);
        const Outcome outcome = run(QTest::currentDataTag());
        QCOMPARE(outcome.status, 2);
        QVERIFY2(outcome.errors.contains(message), outcome.errors.constData());
        QCOMPARE(outcome.output, QByteArray());
    }

    void ctrlCPrintsTheBestOrderingSoFar()
    {
        Program process(m_folder, u"solve hard.csv --time-limit 1000 --json"_s);
        process.setReadChannel(QProcess::StandardError);
        QVERIFY(process.waitForReadyRead(120'000));
        QVERIFY(process.interrupt());
        const Outcome outcome = process.finish();
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.json()[u"status"].toString(), u"stopped"_s);
        QCOMPARE(outcome.json()[u"order"].toArray().size(), 150);
    }
};

QTEST_GUILESS_MAIN(CliTest)
#include "cli_test.moc"

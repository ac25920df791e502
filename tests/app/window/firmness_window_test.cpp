#include "app/export/exports.h"
#include "app/figures/comparison_chart.h"
#include "app/study/document/moves.h"
#include "app/study/document/uncertainty.h"
#include "app/window/panels/sector_panel.h"
#include "solverlib/analysis/baseline.h"
#include "tests/support/programs.h"
#include "tests/support/tables.h"
#include "tests/support/window_driver.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QJsonArray>
#include <QLabel>
#include <QPushButton>
#include <QTreeView>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

// Farms and Mines change places by a hair, and Mills and Shops by a wide margin. Idle has no flows, and Dust next to
// none.
const char* const early =
    ",Idle,Dust,Farms,Mines,Mills,Shops\nIdle,0,0,0,0,0,0\nDust,0,0,1e-9,0,0,0\nFarms,0,0,5,101,90,70\n"
    "Mines,0,0,100,7,80,60\nMills,0,0,1,2,3,50\nShops,0,0,3,1,10,4\n";
const char* const late =
    ",Idle,Dust,Farms,Mines,Mills,Shops\nIdle,0,0,0,0,0,0\nDust,0,0,0,0,0,0\nFarms,0,0,5,100,90,70\n"
    "Mines,0,0,101,7,80,60\nMills,0,1e-9,1,2,3,10\nShops,0,0,3,1,50,4\n";

void press(const WindowDriver& driver, const char* name)
{
    QTest::mouseClick(driver.find<QPushButton>(name), Qt::LeftButton);
}

void solveBoth(const WindowDriver& driver)
{
    driver.open(u"early.csv"_s, early);
    driver.waitForTables(1);
    driver.open(u"late.csv"_s, late);
    driver.waitForTables(2);
    driver.click("triangulateAll");
    driver.waitForRuns();
}

QStringList column(const QTreeView* list, int place)
{
    QStringList texts;
    for (int row = 0; row < list->model()->rowCount(); ++row)
        texts << list->model()->index(row, place).data().toString();
    return texts;
}

} // namespace

class FirmnessWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void theListGivesLikelyRanksAndSetsEmptySectorsApart()
    {
        const WindowDriver driver;
        driver.open(u"early.csv"_s, early);
        driver.click("triangulate");
        driver.waitForRuns();
        const auto* list = driver.find<SectorPanel>()->findChild<QTreeView*>();
        QCOMPARE(column(list, SectorModel::NameColumn).join(u' '), u"Farms Mines Mills Shops Idle Dust"_s);
        QCOMPARE(column(list, SectorModel::RankColumn).join(u' '), u"1 2 3 4 – –"_s);
        QVERIFY(driver.find<QLabel>("rangeVerdict")->text().contains(u"Dust"_s));

        driver.click("rank-ranges");
        driver.waitForRuns();
        QCOMPARE(column(list, SectorModel::RangeColumn).join(u' ').trimmed(), u"1 2 3 4"_s);

        driver.showTab("Firmness");
        press(driver, "drawTables");
        QCOMPARE(driver.find<QDoubleSpinBox>("uncertainty")->value(), 5);
        press(driver, "start");
        driver.waitForRuns();
        QCOMPARE(column(list, SectorModel::IntervalColumn).join(u' ').trimmed(), u"1–2 1–2 3 4"_s);
        QVERIFY(driver.find<QWidget>("distribution")->height() > 100);

        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualRect(list->model()->index(0, 0)).center());
        QCOMPARE(driver.find<QLabel>("firmPairs")->text(),
                 u"Firmly before it: 0, in blue. Firmly after it: 2, in orange. Either way: 1."_s);
        QVERIFY(!list->model()->index(1, 0).data(Qt::BackgroundRole).isValid() &&
                list->model()->index(2, 0).data(Qt::BackgroundRole).isValid());
    }

    void onlyAFirmReversalMakesAMover()
    {
        const WindowDriver driver;
        solveBoth(driver);
        driver.showTab("Compare");
        QCOMPARE(driver.find<ComparisonChart>()->movers().size(), 4);
        QVERIFY(driver.find<QLabel>("compareCaption")->text().contains(u"not tested"_s));

        press(driver, "testTheMoves");
        press(driver, "start");
        driver.waitForRuns();
        QCOMPARE(driver.find<ComparisonChart>()->movers(), QStringList{u"Mills"_s});
        QCOMPARE(Moves(*driver.window->selection().comparison()).isFirm.front(),
                 (std::vector{false, false, true, true}));

        QTest::keyClick(driver.find<QComboBox>("compareMode"), Qt::Key_End);
        const auto* list = driver.find<QTreeView>("reversals");
        QCOMPARE(column(list, 1) + column(list, 2) + column(list, 3) + column(list, 4),
                 (QStringList{u"Mills"_s, u"Shops"_s, u"50 / 10"_s, u"10 / 50"_s}));

        // The draws are about the optimum, and say nothing of the order of the file.
        const std::vector<StudyTable>& tables = driver.window->study().tables();
        driver.window->selection().setTicked({tables[0].best().id, tables[1].orderings.front().id});
        QCOMPARE(list->model()->rowCount(), 0);
    }

    void theCommandLineFindsTheSame()
    {
        const WindowDriver driver;
        solveBoth(driver);
        driver.click("uncertainty");
        press(driver, "start");
        driver.waitForRuns();
        const Outcome outcome =
            Program(
                driver.folder,
                u"compare early.csv late.csv --uncertainty 5 --consensus --json --reversals r.csv --losses l.csv --save s.triangulum"_s)
                .finish();
        QCOMPARE(outcome.status, 0);
        const QJsonObject json = outcome.json();
        QCOMPARE(json[u"firm_reversals"].toArray(),
                 (QJsonArray{QJsonObject{{u"earlier"_s, u"Mills"_s}, {u"later"_s, u"Shops"_s}}}));
        QCOMPARE(json[u"matched"].toInt(), 6);
        QCOMPARE(json[u"results"][1][u"uncertainty"][u"proven"].toInt(), 200);
        QVERIFY(std::abs(json[u"results"][1][u"uncertainty"][u"firm_pairs"].toDouble() - 5.0 / 6) < 1e-12);
        QCOMPARE(json[u"consensus"][u"status"].toString(), u"optimal"_s);
        QVERIFY(json[u"kendall"][0][1].toDouble() < 1);
        QVERIFY(readAll(driver.folder.filePath(u"r.csv"_s))
                    .replace('"', "")
                    .contains("early,late,Mills,Shops,50,10,10,50"));
        QVERIFY(readAll(driver.folder.filePath(u"l.csv"_s)).contains(",7."));
        QVERIFY(openStudy(driver.folder.filePath(u"s.triangulum"_s)).tables[1].findings.get<Uncertainty>()->draws ==
                driver.lastTable().findings.get<Uncertainty>()->draws);

        QCOMPARE(Program(driver.folder, u"solve early.csv --drop-empty --rank-ranges --json"_s)
                     .finish()
                     .json()
                     .value(u"rank_ranges")[u"unique"]
                     .toBool(),
                 true);
        QCOMPARE(Program(driver.folder, u"solve early.csv --draws 10"_s).finish().status, 2);
    }

    void theConsensusShowsWhatEachTableLoses()
    {
        const WindowDriver driver;
        solveBoth(driver);
        driver.showTab("Compare");
        press(driver, "consensus");
        driver.waitForRuns();
        QCOMPARE(driver.find<QComboBox>("compareMode")->currentText(), u"Linearity"_s);
        QVERIFY(driver.find<QLabel>("compareCaption")->text().contains(u"loses 3.6 points on average"_s));
        const Comparison comparison = *driver.window->selection().comparison();
        QCOMPARE(comparison.ranks.front(), comparison.ranks.back());
    }

    void stopKeepsTheDrawsSoFar()
    {
        const WindowDriver driver;
        driver.solveExample();
        driver.click("uncertainty");
        driver.find<QDoubleSpinBox>("draws")->setValue(100'000);
        press(driver, "start");
        WindowDriver::waitFor([&] { return driver.lastTable().findings.get<Uncertainty>() != nullptr; },
                              "the first draws");
        driver.click("stop");
        driver.waitForRuns();
        QVERIFY(!driver.lastTable().findings.get<Uncertainty>()->draws.isComplete());
        QVERIFY(driver.find<QLabel>("rangeVerdict")->text().contains(u"fewer than the 100000 asked for"_s));
    }

    void theStudyAndTheReportKeepTheFindings()
    {
        const WindowDriver driver;
        driver.solveExample();
        driver.click("baseline");
        driver.waitForRuns();
        QVERIFY(driver.find<QLabel>("made")->text().contains(u"without a proof"_s));
        driver.click("uncertainty");
        press(driver, "start");
        driver.waitForRuns();

        const StudyTable& table = driver.lastTable();
        const StudyTable opened = decodeStudy(encodeStudy({{table}})).tables.front();
        QVERIFY(*opened.findings.get<Baseline>() == *table.findings.get<Baseline>());
        QVERIFY(opened.findings.get<Uncertainty>()->draws == table.findings.get<Uncertainty>()->draws);
        for (const auto& [kind, name] :
             {std::pair{"report", u"report.pdf"_s}, {"distribution", u"ranks."_s + QLatin1StringView(svgOrPdf)}})
            findExport(kind).prepare({Comparison({{table, table.best()}})}, driver.folder.filePath(name))({});
        QVERIFY(!hasSvg || readAll(driver.folder.filePath(u"ranks.svg"_s)).contains("Agriculture"));
    }
};

QTEST_MAIN(FirmnessWindowTest)
#include "firmness_window_test.moc"

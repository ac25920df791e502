#include "app/figures/comparison_chart.h"
#include "app/figures/heatmap.h"
#include "app/study/document/wording.h"
#include "app/window/pages/side_by_side.h"
#include "app/window/panels/feedback_panel.h"
#include "app/window/panels/sector_panel.h"
#include "tests/support/tables.h"
#include "tests/support/window_driver.h"

#include <QClipboard>
#include <QComboBox>
#include <QInputDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QTableView>
#include <QToolButton>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

/// Opens a table whose only optimum is Farms, Mines, Mills, and triangulates it.
void solveSmallTable(const WindowDriver& driver)
{
    driver.open(u"small.csv"_s, ",Mills,Farms,Mines\nMills,9,1,0\nFarms,8,9,3\nMines,6,2,9\nTotal output,50,50,50\n");
    driver.click("triangulate");
    driver.waitForRuns();
}

QTreeView* sectorList(const WindowDriver& driver)
{
    return driver.find<SectorPanel>()->findChild<QTreeView*>();
}

void clickRow(const QTreeView* list, int row)
{
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualRect(list->model()->index(row, 0)).center());
}

void answer(const WindowDriver& driver, const char* command, const QString& text)
{
    driver.click(command);
    auto* dialog = driver.find<QInputDialog>();
    dialog->setTextValue(text);
    dialog->accept();
}

Ordering lastOrder(const WindowDriver& driver)
{
    return *driver.lastTable().orderings.back().order;
}

} // namespace

class CompareTest : public QObject
{
    Q_OBJECT

private slots:
    void theYearsOfTheExampleAreCompared()
    {
        const WindowDriver driver;
        driver.click("example");
        driver.waitForTables(2);
        driver.click("triangulateAll");
        driver.waitForRuns();
        QVERIFY(std::ranges::all_of(driver.window->study().tables(), &StudyTable::hasProof));

        driver.showTab("Compare");
        const auto* caption = driver.find<QLabel>("compareCaption");
        QVERIFY(caption->text().contains(u"Kendall’s τ is 0."_s));
        QVERIFY(!driver.find<ComparisonChart>()->movers().isEmpty());

        auto* mode = driver.find<QComboBox>("compareMode");
        QTest::keyClick(mode, Qt::Key_Down);
        const QList<Heatmap*> maps = driver.find<SideBySide>()->findChildren<Heatmap*>();
        QTRY_VERIFY(!maps[0]->cells().frame.isEmpty());
        QTest::keyClick(maps[0]->focusProxy(), Qt::Key_Plus);
        QVERIFY(maps[1]->cells().view.width() < 25);
        QCOMPARE(maps[0]->cells().scale.depth(100), maps[1]->cells().scale.depth(100));

        QTest::keyClick(mode, Qt::Key_Down);
        QVERIFY(driver.find<QTableView>("agreement")->model()->index(0, 1).data().toString().startsWith(u"0."_s));
        QTest::keyClick(mode, Qt::Key_Down);
        QVERIFY(driver.find<ComparisonChart>()->movers().isEmpty());

        QTest::mouseClick(driver.find<QPushButton>("align"), Qt::LeftButton);
        driver.waitForRuns();
        QVERIFY(caption->text().contains(u"no other pair of optimal orderings agrees more"_s));
        QVERIFY(driver.lastTable().isOptimal(driver.lastTable().orderings.back().objective));
        QTest::mouseClick(driver.find<QPushButton>("borrow"), Qt::LeftButton);
        QVERIFY(caption->text().contains(u"points in Arcadia 2020"_s));
    }

    void ticksKeepToLikeTablesAndFollowTheFirstRun()
    {
        const WindowDriver driver;
        solveSmallTable(driver);
        driver.click("example");
        driver.waitForTables(3);
        driver.showTab("Compare");
        Selection& selection = driver.window->selection();
        const std::vector<StudyTable>& tables = driver.window->study().tables();
        QCOMPARE(selection.ticked(), (std::vector{tables[1].orderings[0].id, tables[2].orderings[0].id}));
        QVERIFY(driver.find<QLabel>("compareCaption")->text().contains(u"still in the order of their file"_s));

        selection.setTicked(selection.ticked());
        driver.click("triangulateAll");
        driver.waitForRuns();
        QCOMPARE(selection.ticked(), (std::vector{tables[1].orderings[1].id, tables[2].orderings[1].id}));
        QCOMPARE(tables[0].orderings.size(), 2U);
    }

    void domesticFlowsAreNotComparedWithOthersInSilence()
    {
        const WindowDriver driver;
        driver.open(u"first.csv"_s, ",Mills,Farms,Mines\nMills,9,1,0\nFarms,8,9,3\nMines,6,2,9\n");
        answer(driver, "renameTable", u"UK 2019"_s);
        driver.open(u"domestic.csv"_s, ",Mills,Farms,Mines\nMills,90,10,0\nFarms,80,90,30\nMines,60,20,90\n");
        driver.waitForTables(2);
        const std::vector<StudyTable>& tables = driver.window->study().tables();
        const Comparison comparison(driver.window->study(), {tables[0].orderings[0].id, tables[1].orderings[0].id});
        QCOMPARE(comparison.titles(), QStringList({u"UK 2019"_s, u"domestic"_s}));
        QCOMPARE(wording::doubts(comparison).filter(u"domestic flows only"_s).size(), 1);
        QVERIFY(!canShareScale(comparison.items[0], comparison.items[1]));
    }

    void aMoveMakesANewOrderingAndCanBeUndone()
    {
        const WindowDriver driver;
        solveSmallTable(driver);
        QTreeView* list = sectorList(driver);
        clickRow(list, 0);
        driver.click("moveDown");
        QCOMPARE(lastOrder(driver), (Ordering{2, 1, 0}));
        QCOMPARE(*driver.lastTable().orderings[1].order, (Ordering{1, 2, 0}));
        QVERIFY(driver.headline().startsWith(u"Linearity 80.0"_s));

        const std::unique_ptr<QMimeData> dragged(list->model()->mimeData({list->model()->index(2, 0)}));
        list->model()->dropMimeData(dragged.get(), Qt::CopyAction, 0, 0, {});
        QTRY_COMPARE(lastOrder(driver), (Ordering{0, 2, 1}));
        QCOMPARE(driver.lastTable().orderings.size(), 3U);

        answer(driver, "rename", u"Mine"_s);
        driver.click("removeOrdering");
        driver.click("closeTable");
        driver.answer(QMessageBox::Discard);
        for (int step = 0; step < 5; ++step)
            driver.click("undo");
        QCOMPARE(driver.lastTable().orderings.size(), 2U);
        for (int step = 0; step < 3; ++step)
            driver.click("redo");
        QCOMPARE(driver.lastTable().orderings.back().name, u"Mine"_s);
        QCOMPARE(lastOrder(driver), (Ordering{0, 2, 1}));
    }

    void aConstraintHasItsCost()
    {
        const WindowDriver driver;
        solveSmallTable(driver);
        clickRow(sectorList(driver), 1);
        driver.click("pinFirst");
        driver.click("triangulate");
        driver.waitForRuns();
        QVERIFY2(driver.headline().contains(u"optimal under the constraints, which cost 5 points"_s),
                 qPrintable(driver.headline()));
        QCOMPARE(driver.lastTable().tightestBound(), 17.0);

        driver.click("pinLast");
        QVERIFY(driver.find<QMessageBox>()->text().contains(u"→ Mines →"_s));
        QTest::keyClick(driver.find<QMessageBox>(), Qt::Key_Escape);
        driver.chooseMethod("grasp");
        driver.click("triangulate");
        QVERIFY(driver.find<QMessageBox>()->text().contains(u"GRASP cannot keep constraints"_s));
    }

    void aResultCanBeReadInDetail()
    {
        const WindowDriver driver;
        solveSmallTable(driver);
        driver.click("rank-ranges");
        driver.waitForRuns();
        QVERIFY(driver.headline().contains(u"the only optimal ordering"_s));

        driver.showTab("Numbers");
        QTest::keyClicks(driver.find<QLineEdit>("findRow"), u"mine"_s);
        QTest::mouseClick(driver.find<QToolButton>("copyCells"), Qt::LeftButton);
        QCOMPARE(QGuiApplication::clipboard()->text(), u"\t\"Mines\"\n\"Mines\"\t9\n"_s);

        const auto* feedback = driver.find<FeedbackPanel>();
        QCOMPARE(feedback->topLevelItem(0)->text(1), u"2\n66.7\u00a0%"_s);
        clickRow(feedback, 0);
        QVERIFY(driver.find<Heatmap>());

        driver.showTab("Measures");
        const QAbstractItemModel* measures = driver.find<QTableView>("measures")->model();
        QTRY_VERIFY(measures->index(0, 5).data().toString().startsWith(u"1."_s));
        driver.click("upstreamness");
        QCOMPARE(driver.lastTable().orderings.back().name, u"Upstreamness"_s);
        answer(driver, "loadOrdering", u"Mills\nMines\nFarms"_s);
        QCOMPARE(lastOrder(driver), (Ordering{0, 2, 1}));
    }
};

QTEST_MAIN(CompareTest)
#include "compare_test.moc"

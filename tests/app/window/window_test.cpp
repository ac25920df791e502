#include "app/figures/convergence.h"
#include "app/figures/heatmap.h"
#include "app/window/opening/import_dialog.h"
#include "app/window/pages/runs_page.h"
#include "app/window/panels/sector_panel.h"
#include "app/window/panels/study_panel.h"
#include "app/window/shell/options_dialog.h"
#include "app/window/shell/recent_menu.h"
#include "solverlib/methods/registry.h"
#include "tests/support/oracle.h"
#include "tests/support/tables.h"
#include "tests/support/window_driver.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QSpinBox>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

const QByteArray smallTable = ",Mills,Farms,Mines\nMills,9,1,0.5\nFarms,8,9,3\nMines,7,2,9\n";

QByteArray hardTable()
{
    Random random(1);
    return csvOf(randomWeights(Kind::Sparse, 150, random));
}

RunRecord lastRun(const WindowDriver& driver)
{
    return driver.lastTable().orderings.back().run.value_or(RunRecord());
}

void startLongRun(const WindowDriver& driver)
{
    driver.open(u"hard.csv"_s, hardTable());
    driver.click("triangulate");
    WindowDriver::waitFor([&] { return lastRun(driver).state == RunState::Running; }, "the run");
}

} // namespace

class WindowTest : public QObject
{
    Q_OBJECT

private slots:
    void openTriangulateExportAndReadBack()
    {
        const WindowDriver driver;
        QVERIFY(!driver.action("triangulate")->isEnabled());
        driver.open(u"small.csv"_s, smallTable);
        QCOMPARE(driver.headline(), u"Linearity 20.9\u00a0% · in the order of the file · 3 sectors"_s);
        QVERIFY(driver.find<QLabel>("source")->text().contains(u"B2:D4"_s));
        const QAbstractItemModelTester studyTester(driver.find<StudyPanel>()->model());
        const QAbstractItemModelTester sectorTester(driver.find<SectorPanel>()->findChild<QTreeView*>()->model());

        driver.click("triangulate");
        driver.waitForRuns();
        QCOMPARE(driver.headline(), u"Linearity 83.7\u00a0% · proven optimal · 3 sectors"_s);
        QCOMPARE(*driver.find<Heatmap>()->cells().order, (Ordering{1, 2, 0}));

        const auto exportAs = [&](const char* command, const QString& name) {
            const QString path = driver.folder.filePath(name);
            driver.click(command);
            if (!name.endsWith(u".csv"_s))
                QTest::mouseClick(driver.find<QPushButton>("saveFigure"), Qt::LeftButton);
            driver.typePath(path);
            WindowDriver::waitFor([&] { return QFile::exists(path); }, "the export");
            return readAll(path);
        };
        const TablePtr read = tablesIn(exportAs("export-table", u"out.csv"_s))[0].get();
        QCOMPARE(sectorsText(*read), u"Farms; Mines; Mills"_s);
        QCOMPARE(flowsText(*read->flows), u"9 3 8 / 2 9 7 / 1 0.5 9"_s);
        QVERIFY(
            exportAs("export-heatmap", u"map."_s + QLatin1StringView(svgOrPdf)).contains(hasSvg ? ">Farms<" : "%PDF"));
        QVERIFY(!QImage::fromData(exportAs("export-convergence", u"gap.png"_s)).isNull());
    }

    void aLongRunGrowsItsCurveAndStops()
    {
        const WindowDriver driver;
        startLongRun(driver);
        const auto* plot = driver.find<Convergence>();
        const int points = plot->pointCount();
        WindowDriver::waitFor([&] { return plot->pointCount() > points; }, "the curve to grow");
        QVERIFY(driver.headline().contains(u"best so far"_s));
        QCOMPARE(*driver.find<Heatmap>()->cells().order, *driver.lastTable().orderings.back().order);

        driver.click("stop");
        driver.waitForRuns();
        QCOMPARE(lastRun(driver).result.status, Status::Stopped);
        QVERIFY(driver.headline().contains(u"best found, at most"_s));
    }

    void closingATableEndsItsRun()
    {
        const WindowDriver driver;
        startLongRun(driver);
        driver.click("closeTable");
        driver.answer(QMessageBox::Discard);
        QVERIFY(driver.window->study().tables().empty());
        driver.waitForRuns();
        QVERIFY(driver.find<QPushButton>("example"));
    }

    void closingTheWindowEndsItsRuns()
    {
        WindowDriver driver;
        startLongRun(driver);
        for (int more = 0; more < 3; ++more)
            driver.click("triangulate");
        QVERIFY(!driver.window->close());
        driver.answer(QMessageBox::Discard);
        QVERIFY(!driver.window->isVisible());
        driver.window.reset();
        QCoreApplication::processEvents();
    }

    void theOptionsFormSetsTheRun()
    {
        const WindowDriver driver;
        driver.open(u"hard.csv"_s, hardTable());
        driver.chooseMethod("memetic");
        driver.click("options");
        for (const auto& [name, value] : {std::pair{"population", "5"}, {"iterations", "40"}}) {
            driver.find<QSpinBox>(name)->selectAll();
            QTest::keyClicks(driver.find<QSpinBox>(name), QString::fromLatin1(value));
        }
        QTest::keyClick(driver.find<OptionsDialog>(), Qt::Key_Return);
        driver.click("triangulate");
        driver.waitForRuns();
        QCOMPARE(std::get<int>(lastRun(driver).settings.parameters.at("population")), 5);
        QCOMPARE(lastRun(driver).result.iterations, 40);
    }

    void runAllMethodsFillsASortableTableAndStops()
    {
        const WindowDriver driver;
        driver.open(u"hard.csv"_s, hardTable());
        driver.click("runAll");
        const auto* list = driver.find<QTreeView>("runs");
        QCOMPARE(list->model()->rowCount(), std::ssize(methods()));
        WindowDriver::waitFor(
            [&] {
                return lastRun(driver).state == RunState::Ended ||
                       driver.lastTable().orderings[1].run->state == RunState::Running;
            },
            "a run");
        driver.click("stop");
        driver.waitForRuns();
        QVERIFY(std::ranges::none_of(driver.lastTable().orderings,
                                     [](const NamedOrdering& each) { return each.run && each.run->isLive(); }));

        QHeaderView* header = list->header();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {},
                          {header->sectionViewportPosition(RunsPage::GapColumn) + 20, 8});
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualRect(list->model()->index(0, 0)).center());
        QCOMPARE(driver.window->study().ordering(driver.window->selection().current())->objective,
                 driver.lastTable().bestObjective());
    }

    void branchAndCutShowsItsLogAndCitation()
    {
        const WindowDriver driver;
        driver.open(u"fence.csv"_s, csvOf(fence(4)));
        driver.chooseMethod("branch-and-cut");
        driver.click("options");
        QTest::mouseClick(driver.find<QPushButton>("copyCitation"), Qt::LeftButton);
        QVERIFY(QGuiApplication::clipboard()->text().contains(u"Mushi"_s));
        QTest::keyClick(driver.find<OptionsDialog>(), Qt::Key_Escape);

        driver.click("triangulate");
        driver.waitForRuns();
        driver.showTab("Runs");
        QCOMPARE(driver.find<QTreeView>("phases")->model()->rowCount(), lastRun(driver).result.iterations);
    }

    void theExampleHasTwoYears()
    {
        const WindowDriver driver;
        QTest::mouseClick(driver.find<QPushButton>("example"), Qt::LeftButton);
        driver.waitForTables(2);
        QCOMPARE(driver.lastTable().table->size(), 25);
        QVERIFY(driver.lastTable().table->name.contains(u"invented"_s));

        QTest::keyClicks(driver.find<SectorPanel>()->findChild<QLineEdit*>(), u"fish"_s);
        QCOMPARE(driver.find<SectorPanel>()->findChild<QTreeView*>()->model()->rowCount(), 1);
    }

    void aDroppedFileOpensAndIsRemembered()
    {
        const WindowDriver driver;
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(writeFile(driver.folder, u"small.csv"_s, smallTable))});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent drop({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QCoreApplication::sendEvent(driver.window.get(), &enter);
        QCoreApplication::sendEvent(driver.window.get(), &drop);
        driver.waitForTables(1);

        const QList<QAction*> recent = driver.window->findChild<RecentMenu*>()->actions();
        QCOMPARE(recent.size(), 1);
        recent.front()->trigger();
        driver.waitForTables(2);
    }

    void badInputLeavesWhatIsOpen()
    {
        const WindowDriver driver;
        driver.open(u"small.csv"_s, smallTable);
        const QString before = driver.headline();

        driver.open(u"empty.csv"_s, "");
        QVERIFY(driver.find<QMessageBox>()->text().contains(u"The file is empty"_s));
        QTest::keyClick(driver.find<QMessageBox>(), Qt::Key_Escape);

        driver.open(u"word.csv"_s, ",A,B,C\nA,1,0,3\nB,0,x,1\nC,5,5,5\n");
        QVERIFY(driver.find<QLabel>("fault")->text().contains(u"Cell C3"_s));
        QTest::keyClick(driver.find<ImportDialog>(), Qt::Key_Escape);
        QCOMPARE(driver.window->study().tables().size(), 1U);
        QCOMPARE(driver.headline(), before);
    }
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"

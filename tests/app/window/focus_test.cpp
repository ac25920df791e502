#include "app/figures/heatmap.h"
#include "app/window/panels/feedback_panel.h"
#include "app/window/panels/sector_panel.h"
#include "tests/support/window_driver.h"

#include <QAbstractItemModel>
#include <QApplication>
#include <QLineEdit>
#include <QMessageBox>
#include <QRectF>
#include <QStatusBar>
#include <QTabWidget>
#include <QTest>
#include <QTreeView>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

void clickSector(const WindowDriver& driver)
{
    auto* list = driver.find<SectorPanel>()->findChild<QTreeView*>();
    // Only a click that comes through the window moves the focus.
    driver.window->activateWindow();
    QCoreApplication::processEvents();
    const QPoint place =
        list->viewport()->mapTo(driver.window.get(), list->visualRect(list->model()->index(3, 0)).center());
    QTest::mouseClick(driver.window->windowHandle(), Qt::LeftButton, {}, place);
    WindowDriver::waitFor([&] { return list->hasFocus(); }, "the focus");
}

} // namespace

/// What must not happen, or linger, as the user moves on.
class FocusTest : public QObject
{
    Q_OBJECT

private slots:
    void aWidePageOpensWhileTheSectorListHasTheFocus()
    {
        const WindowDriver driver;
        driver.solveExample();
        const QRectF whole = driver.find<Heatmap>()->cells().view;
        for (const char* title : {"Measures", "Compare"}) {
            clickSector(driver);
            driver.showTab(title);
            const auto* tabs = driver.find<QTabWidget>();
            QCOMPARE(tabs->tabText(tabs->currentIndex()), QLatin1StringView(title));
            driver.showTab("Heatmap");
            QCOMPARE(driver.find<Heatmap>()->cells().view, whole);
            QVERIFY(driver.find<FeedbackPanel>()->selectedItems().isEmpty());
        }
    }

    void tabbingThroughTheWindowChoosesNothing()
    {
        const WindowDriver driver;
        driver.solveExample();
        const OrderingId fileOrder = driver.lastTable().orderings.front().id;
        driver.window->selection().setCurrent(fileOrder);
        driver.showTab("Runs");
        clickSector(driver);
        for (int step = 0; step < 30; ++step)
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
        QCOMPARE(driver.window->selection().current(), fileOrder);
        QVERIFY(driver.window->findChild<QTreeView*>(u"runs"_s)->isVisible());
    }

    void aNewStudyHasNoSectorFilter()
    {
        const WindowDriver driver;
        driver.solveExample();
        QTest::keyClicks(driver.find<QLineEdit>("findSector"), u"fish"_s);
        const QAbstractItemModel* sectors = driver.find<SectorPanel>()->findChild<QTreeView*>()->model();
        QCOMPARE(sectors->rowCount(), 1);
        driver.click("new");
        driver.answer(QMessageBox::Discard);
        driver.waitForTables(0);
        driver.solveExample();
        QCOMPARE(sectors->rowCount(), 25);
    }

    void theHintOnConstraintsGoesWhenItIsFollowed()
    {
        const WindowDriver driver;
        driver.solveExample();
        clickSector(driver);
        const QStatusBar* bar = driver.window->statusBar();
        for (const char* next : {"undo", "triangulate"}) {
            driver.action("pinFirst")->trigger();
            QVERIFY(bar->currentMessage().startsWith(u"Press Triangulate"_s));
            driver.action(next)->trigger();
            QCOMPARE(bar->currentMessage(), QString());
        }
    }
};

QTEST_MAIN(FocusTest)

#include "focus_test.moc"

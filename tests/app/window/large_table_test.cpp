#include "app/base/text.h"
#include "app/figures/heatmap.h"
#include "app/table/generators.h"
#include "app/window/panels/feedback_panel.h"
#include "app/window/shell/options_dialog.h"
#include "tests/support/tables.h"
#include "tests/support/window_driver.h"

#include <QDoubleSpinBox>
#include <QTableView>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

bool showsItsCells(Heatmap& heatmap)
{
    const QRect frame = heatmap.cells().frame.toRect();
    const QImage shown = heatmap.grab(frame).toImage();
    const QImage wanted = heatmap.cells().reduced(frame.width());
    // Away from the lines along the edges and the diagonal.
    for (int y = 5; y < frame.height() - 5; ++y)
        for (int x = 5; x < frame.width() - 5; ++x)
            if (std::abs(x - y) > 5 && shown.pixel(x, y) != (wanted.pixel(x, y) | 0xff000000))
                return false;
    return true;
}

} // namespace

class LargeTableTest : public QObject
{
    Q_OBJECT

private slots:
    void whatIsWorkedOutInTheBackgroundEndsOnTheCurrentOrdering()
    {
        constexpr int size = 2010;
        static_assert(size * size > LatestJob::fewestCells);
        const WindowDriver driver;
        driver.open(u"world.csv"_s, csvOf(inventedEconomy(size, 1)));
        driver.waitForTables(1);
        auto* heatmap = driver.find<Heatmap>();
        WindowDriver::waitFor([&] { return showsItsCells(*heatmap); }, "the cells in the order of the file");

        driver.chooseMethod("memetic");
        // On a slow machine, the method's own time limit would end the run before its first ordering.
        driver.click("options");
        driver.find<QDoubleSpinBox>("time-limit")->setValue(1000);
        QTest::keyClick(driver.find<OptionsDialog>(), Qt::Key_Return);
        driver.click("triangulate");
        const StudyTable& table = driver.lastTable();
        WindowDriver::waitFor([&] { return table.bestObjective() > table.orderings.front().objective; }, "a gain");
        driver.action("stop")->trigger();
        driver.waitForRuns();
        const Ordering& order = *table.orderings.back().order;
        QCOMPARE(*heatmap->cells().order, Convention().listed(table, order));
        WindowDriver::waitFor([&] { return showsItsCells(*heatmap); }, "the cells in the order of the run");

        const auto* feedback = driver.find<FeedbackPanel>();
        WindowDriver::waitFor([&] { return feedback->topLevelItemCount() > 0; }, "the feedback flows");
        QCOMPARE(feedback->topLevelItem(0)->text(1).section(u'\n', 0, 0),
                 Text::number(feedbackFlows(*table.weights, order, 1).largest.front().value, 4));

        driver.showTab("Measures");
        const QAbstractItemModel* measures = driver.find<QTableView>("measures")->model();
        const SectorFlows flows = sectorFlows(*table.weights, order)[(*heatmap->cells().order)[size / 2]];
        WindowDriver::waitFor(
            [&] { return measures->index(size / 2, 2).data().toString() == Text::percent(*flows.forwardShare()); },
            "the forward share");
    }
};

QTEST_MAIN(LargeTableTest)
#include "large_table_test.moc"

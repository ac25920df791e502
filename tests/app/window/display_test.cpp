#include "app/figures/convergence.h"
#include "app/figures/heatmap.h"
#include "app/window/panels/sector_panel.h"
#include "app/window/panels/study_panel.h"
#include "tests/support/programs.h"
#include "tests/support/tables.h"
#include "tests/support/window_driver.h"

#include <QComboBox>
#include <QHeaderView>
#include <QTableView>
#include <QToolButton>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

const char* const small = ",Mills,Farms,Mines\nMills,9,1,0\nFarms,8,9,3\nMines,6,2,9\n";

QString namesIn(const QTreeView* list)
{
    QStringList names;
    for (int row = 0; row < list->model()->rowCount(); ++row)
        names << list->model()->index(row, SectorModel::NameColumn).data().toString();
    return names.join(u' ');
}

} // namespace

class DisplayTest : public QObject
{
    Q_OBJECT

private slots:
    void finalGoodsComeFirstOnScreenAndInExports()
    {
        const WindowDriver driver;
        driver.open(u"small.csv"_s, small);
        driver.click("triangulate");
        driver.waitForRuns();
        driver.click("finalGoodsFirst");
        auto* panel = driver.find<SectorPanel>();
        const auto* list = panel->findChild<QTreeView*>();
        QCOMPARE(namesIn(list), u"Mills Mines Farms"_s);
        QVERIFY(driver.find<Heatmap>()->cells().isReversed);
        QCOMPARE(*driver.find<Heatmap>()->cells().order, (Ordering{0, 2, 1}));

        driver.click("export-table");
        driver.typePath(driver.folder.filePath(u"window.csv"_s));
        WindowDriver::waitFor([&] { return QFile::exists(driver.folder.filePath(u"window.csv"_s)); }, "the export");
        QCOMPARE(Program(driver.folder,
                         u"solve small.csv --final-goods-first --rank-ranges --output cli.csv --ordering ranks.csv"_s)
                     .finish()
                     .status,
                 0);
        for (const QString& name : {u"window.csv"_s, u"cli.csv"_s})
            QCOMPARE(flowsText(*tablesIn(readAll(driver.folder.filePath(name)))[0].get()->flows),
                     u"9 0 1 / 6 9 2 / 8 3 9"_s);
        QVERIFY(readAll(driver.folder.filePath(u"ranks.csv"_s)).contains("1,\"Mills\",1,1,"));

        // First is where the user sees it.
        panel->selectSector(1);
        driver.click("pinFirst");
        QVERIFY(list->model()->index(2, SectorModel::NameColumn).data(Qt::DecorationRole).isValid());
        QVERIFY(!list->model()->index(1, SectorModel::NameColumn).data(Qt::DecorationRole).isValid());
        driver.click("triangulate");
        driver.waitForRuns();
        QVERIFY(namesIn(list).startsWith(u"Farms"_s));
        driver.click("moveDown");
        QCOMPARE(namesIn(list).section(u' ', 1, 1), u"Farms"_s);
    }

    void theCurvesFoldAndPointingPicksOneOut()
    {
        const WindowDriver driver;
        driver.window->resize(1300, 950);
        driver.solveExample();
        auto* curves = driver.find<Convergence>();
        const int before = driver.find<Heatmap>()->height();
        QTest::mouseClick(driver.find<QToolButton>("foldCurves"), Qt::LeftButton);
        QTRY_VERIFY(!curves->isVisible() && driver.find<Heatmap>()->height() > before + 100);
        QTest::mouseClick(driver.find<QToolButton>("foldCurves"), Qt::LeftButton);
        QTRY_VERIFY(curves->isVisible());

        QTest::qWait(50);
        QWidget* canvas = curves->childAt(curves->rect().center());
        for (QPoint place(canvas->width() / 2, 0); curves->pickedMethod().isEmpty() && place.y() < canvas->height();
             place.ry() += 4) {
            QMouseEvent move(QEvent::MouseMove, place, canvas->mapToGlobal(place), Qt::NoButton, {}, {});
            QCoreApplication::sendEvent(canvas, &move);
        }
        QCOMPARE(curves->pickedMethod(), u"Automatic"_s);
    }

    void aLongSeriesTakesALineATable()
    {
        const WindowDriver driver;
        constexpr int years = 15;
        for (int year = 1; year <= years; ++year) {
            driver.window->opener().open(
                writeFile(driver.folder, u"the_national_accounts_of_%1.csv"_s.arg(2000 + year), small));
            driver.waitForTables(year);
        }
        driver.click("triangulateAll");
        driver.waitForRuns();
        driver.showTab("Compare");
        const auto* list = driver.find<StudyPanel>();
        for (int row = 0; row < years; ++row)
            QVERIFY(!list->isExpanded(list->model()->index(row, 0)));
        QCOMPARE(list->model()->index(0, 1).data().toString(), u"85.0\u00a0%"_s);
        QVERIFY(list->model()->setData(list->model()->index(0, 0), Qt::Unchecked, Qt::CheckStateRole));
        QCOMPARE(driver.window->selection().ticked().size(), years - 1U);

        QTest::keyClick(driver.find<QComboBox>("compareMode"), Qt::Key_R);
        const auto* matrix = driver.find<QTableView>("agreement");
        for (int column = 0; column < years - 1; ++column)
            QVERIFY(matrix->horizontalHeader()->sectionSizeHint(column) <= matrix->columnWidth(column));
        QVERIFY(matrix->model()->headerData(0, Qt::Vertical).toString().endsWith(u"2002"_s));
    }
};

QTEST_MAIN(DisplayTest)
#include "display_test.moc"

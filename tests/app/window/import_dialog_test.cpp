#include "app/window/opening/import_dialog.h"
#include "app/window/shell/weighting_dialog.h"
#include "tests/support/tables.h"
#include "tests/support/window_driver.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QRadioButton>
#include <QTableView>
#include <QToolButton>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

QPushButton* settledOpenButton(const WindowDriver& driver)
{
    const auto* dialog = driver.find<ImportDialog>();
    WindowDriver::waitFor([&] { return !dialog->isReading(); }, "the preview");
    return dialog->findChild<QPushButton*>(u"open"_s);
}

void confirm(const WindowDriver& driver)
{
    QTest::mouseClick(settledOpenButton(driver), Qt::LeftButton);
}

void selectCells(const WindowDriver& driver, const char16_t* cells)
{
    const auto* view = driver.find<ImportDialog>()->findChild<QTableView*>();
    const CellRange range = *CellRange::parse(cells);
    const auto centre = [&](int row, int column) {
        return view->visualRect(view->model()->index(row, column)).center();
    };
    QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, centre(range.top, range.left));
    QTest::mouseClick(view->viewport(), Qt::LeftButton, Qt::ShiftModifier, centre(range.bottom, range.right));
}

} // namespace

class ImportDialogTest : public QObject
{
    Q_OBJECT

private slots:
    void anUnclearFileAsksForItsCells()
    {
        const WindowDriver driver;
        driver.open(u"unclear.csv"_s, "p,u,v,w,x,y\na,5,20,1,4,4\nb,7,3,40,9,1\nc,11,2,9,3,3\nd,1,1,1,1,8\n");
        QVERIFY(!settledOpenButton(driver)->isEnabled());
        selectCells(driver, u"B2:D4");
        QTest::mouseClick(driver.find<QPushButton>("useAsFlows"), Qt::LeftButton);
        QCOMPARE(driver.find<QLineEdit>("range")->text(), u"B2:D4"_s);
        confirm(driver);
        driver.waitForTables(1);
        QCOMPARE(sectorsText(*driver.lastTable().table), u"a; b; c"_s);
    }

    void severalTablesOpenAtOnce()
    {
        const WindowDriver driver;
        driver.open(u"years.csv"_s, "year,code,A,B\n2010,A,5,20\n2010,B,7,3\n2015,A,6,9\n2015,B,4,8\n");
        QTest::keyClick(driver.find<QListWidget>("tables"), Qt::Key_A, Qt::ControlModifier);
        confirm(driver);
        driver.waitForTables(2);
        QCOMPARE(driver.lastTable().name(), u"2015"_s);
    }

    void theFilterSelectsAllTheDomesticYears()
    {
        const WindowDriver driver;
        QByteArray bytes = "year,origin,code,A,B\n";
        for (const char* table :
             {"2010,Domestic", "2010,Imports", "2011,Domestic", "2011,Imports", "2012,Domestic", "2012,Imports"})
            bytes += table + QByteArray(",A,5,20\n") + table + ",B,7,3\n";
        driver.open(u"years.csv"_s, bytes);
        QTest::keyClicks(driver.find<QLineEdit>("tableFilter"), u"domestic"_s);
        confirm(driver);
        driver.waitForTables(3);
        QCOMPARE(driver.lastTable().name(), u"2012, Domestic"_s);
    }

    void sectorsAreTickedInBulk()
    {
        const WindowDriver driver;
        driver.open(u"two.csv"_s, ",N1,N2,S1,S2\nN1,1,20,3,4\nN2,15,6,7,8\nS1,9,1,11,30\nS2,13,4,5,16\n");
        driver.click("review");
        QTest::mouseClick(driver.find<QToolButton>("tickNone"), Qt::LeftButton);
        QVERIFY(!settledOpenButton(driver)->isEnabled());
        QTest::keyClicks(driver.find<QLineEdit>("sectorFilter"), u"s"_s);
        QTest::mouseClick(driver.find<QToolButton>("tickAll"), Qt::LeftButton);
        confirm(driver);
        WindowDriver::waitFor([&] { return driver.lastTable().table->size() == 2; }, "the new reading");
        QCOMPARE(sectorsText(*driver.lastTable().table), u"S1; S2"_s);
    }

    void theVerdictStandsUnderTheHeadline()
    {
        const WindowDriver driver;
        const QByteArray totals = "\nB,7,3,40,9,59\nC,11,2,9,4,26\nD,6,8,5,2,21\nTotal,29,33,55,18,135\n";
        driver.open(u"right.csv"_s, ",A,B,C,D,Total\nA,5,20,1,3,29" + totals);
        driver.waitForTables(1);
        QVERIFY(driver.find<QLabel>("source")->text().contains(u"totals confirm these 4 sectors"_s));
        QVERIFY(!driver.window->findChild<QLabel*>(u"warning"_s)->isVisible());

        driver.open(u"mistyped.csv"_s, ",A,B,C,D,Total\nA,5,200,1,3,29" + totals);
        QVERIFY(driver.find<QLabel>("fault")->text().contains(u"see F2"_s));
        confirm(driver);
        driver.waitForTables(2);
        QVERIFY(driver.find<QLabel>("warning")->text().startsWith(u"Warning: The file contradicts this reading."_s));
    }

    void thePreviewFollowsEveryChoice()
    {
        const WindowDriver driver;
        driver.open(u"table.csv"_s, ";X;Y;Z;All\nX;5;2.000;1;2.006\nY;-7;3;40;36\nZ;11;2;9;22\nAll;9;2.005;50;2.064\n");
        QVERIFY(driver.find<QLabel>("fault")->text().contains(u"“2.000” was read as 2000"_s));
        confirm(driver);
        driver.waitForTables(1);
        driver.click("review");
        const auto* grid = static_cast<GridModel*>(driver.find<ImportDialog>()->findChild<QTableView*>()->model());
        QCOMPARE(grid->partAt(1, 1), GridModel::Part::Flows);
        QCOMPARE(grid->partAt(0, 1), GridModel::Part::Labels);
        QCOMPARE(grid->partAt(1, 4), GridModel::Part::Totals);

        QTest::keyClicks(driver.find<QLineEdit>("range"), u"B2:D4"_s);
        QTest::keyClick(driver.find<QComboBox>("decimal"), Qt::Key_Down);
        for (const char* name : {"transpose", "zero-negatives"})
            QTest::keyClick(driver.find<QCheckBox>(name), Qt::Key_Space);
        auto* sectors = driver.find<QListWidget>("sectors");
        sectors->setCurrentRow(2);
        QTest::keyClick(sectors, Qt::Key_Space);
        confirm(driver);
        WindowDriver::waitFor([&] { return driver.lastTable().table->size() == 2; }, "the new reading");
        QCOMPARE(driver.window->study().tables().size(), 1U);
        QCOMPARE(flowsText(*driver.lastTable().table->flows), u"5 0 / 2 3"_s);
    }

    void totalOutputTakesALineOrSaysWhyNot()
    {
        const WindowDriver driver;
        driver.open(u"table.csv"_s, ",X,Y\nX,5,20\nY,10,4\nPa,9,9\nAschur,100,40\n");
        driver.click("review");
        auto* field = driver.find<QLineEdit>("total-output");
        QTest::keyClicks(field, u"B4:C5"_s);
        QVERIFY(!settledOpenButton(driver)->isEnabled());
        QVERIFY(driver.find<QLabel>("fault")->text().contains(u"“Total output” needs the number of a row"_s));

        field->setText(u"B5:C5"_s);
        confirm(driver);
        WindowDriver::waitFor([&] { return !driver.lastTable().table->output.empty(); }, "total output");
        QCOMPARE(driver.lastTable().table->output, (std::vector{100.0, 40.0}));
    }

    void pastedCellsOpen()
    {
        const WindowDriver driver;
        QGuiApplication::clipboard()->setText(u"\tA\tB\r\nA\t1\t2,5\r\nB\t3\t4\r\n"_s);
        driver.click("paste");
        driver.waitForTables(1);
        QCOMPARE(flowsText(*driver.lastTable().table->flows), u"1 2.5 / 3 4"_s);
    }

    void coefficientsAskForTotalOutput()
    {
        const WindowDriver driver;
        driver.open(u"table.csv"_s, ",X,Y\nX,5,20\nY,10,4\nPa,9,9\nAschur,100,40\n");
        driver.click("weighting");
        QVERIFY(!driver.find<QRadioButton>("technical")->isEnabled());
        QTest::mouseClick(driver.find<QPushButton>("pointToOutput"), Qt::LeftButton);
        selectCells(driver, u"B5:C5");
        QTest::mouseClick(driver.find<QPushButton>("useAsOutput"), Qt::LeftButton);
        confirm(driver);
        WindowDriver::waitFor([&] { return !driver.lastTable().table->output.empty(); }, "total output");

        driver.click("weighting");
        QTest::keyClick(driver.find<QRadioButton>("technical"), Qt::Key_Space);
        QTest::keyClicks(driver.find<QLineEdit>("threshold"), u"0.06"_s);
        QTest::keyClick(driver.find<WeightingDialog>(), Qt::Key_Return);
        WindowDriver::waitFor([&] { return driver.lastTable().weighting != Weighting(); }, "the coefficients");
        QCOMPARE(flowsText(*driver.lastTable().weights), u"0 0.5 / 0.1 0.1"_s);
        QVERIFY(driver.find<QLabel>("source")->text().contains(u"technical coefficients of 0.06 or more"_s));

        driver.click("review");
        QTest::keyClicks(driver.find<QLineEdit>("unit"), u"EUR"_s);
        confirm(driver);
        WindowDriver::waitFor([&] { return driver.lastTable().table->unit == u"EUR"; }, "the unit");
        QCOMPARE(flowsText(*driver.lastTable().weights), u"0 0.5 / 0.1 0.1"_s);
        driver.click("undo");
        QCOMPARE(driver.window->study().tables().size(), 2U);
    }

    void aThresholdWithAForeignMarkIsNotTaken()
    {
        const auto restore = qScopeGuard([before = QLocale()] { QLocale::setDefault(before); });
        QLocale::setDefault(QLocale::German);
        const WeightingDialog dialog(*tableOf(Matrix(2)), {}, nullptr);
        auto* threshold = dialog.findChild<QLineEdit*>();
        const QPushButton* ok = dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok);
        QTest::keyClicks(threshold, u"0.001"_s);
        QVERIFY(!ok->isEnabled());
        threshold->setText(u"0,001"_s);
        QVERIFY(ok->isEnabled());
        QCOMPARE(dialog.weighting().threshold, 0.001);
    }
};

QTEST_MAIN(ImportDialogTest)
#include "import_dialog_test.moc"

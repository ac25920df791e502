#include "app/figures/heatmap.h"
#include "app/window/exporting/figure_dialog.h"
#include "app/window/panels/study_panel.h"
#include "tests/support/programs.h"
#include "tests/support/tables.h"
#include "tests/support/window_driver.h"

#include <QClipboard>
#include <QComboBox>
#include <QDirIterator>
#include <QDoubleSpinBox>
#include <QFileDialog>
#include <QLabel>
#include <QMimeData>
#include <QPushButton>
#include <QTableView>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

void waitUntilSaved(const WindowDriver& driver)
{
    WindowDriver::waitFor([&] { return driver.window->files().isSafe(); }, "the study to be saved");
}

void saveSmallStudy(const WindowDriver& driver)
{
    driver.open(u"small.csv"_s, ",A,B\nA,1,2\nB,3,4\n");
    driver.click("save");
    driver.typePath(driver.folder.filePath(u"small"_s));
    waitUntilSaved(driver);
}

bool hasRecoveryCopy(const WindowDriver& driver)
{
    return QDirIterator(driver.folder.filePath(u"Triangulum/Triangulum/recovery"_s), {u"*.triangulum"_s}, QDir::Files)
        .hasNext();
}

} // namespace

/// Saving, recovering and exporting in the window.
class KeepingTest : public QObject
{
    Q_OBJECT

private slots:
    void aStudyComesBackWithItsView()
    {
        WindowDriver driver;
        driver.solveExample();
        driver.click("zoomIn");
        const QRectF zoom = driver.find<Heatmap>()->cells().view;
        const QString headline = driver.headline();
        driver.showTab("Numbers");
        QVERIFY(driver.window->isWindowModified());
        driver.click("save");
        driver.typePath(driver.folder.filePath(u"work.2020"_s));
        waitUntilSaved(driver);
        QVERIFY(!driver.window->isWindowModified());
        QVERIFY(driver.window->windowTitle().startsWith(u"work.2020.triangulum"_s));

        driver.click("removeOrdering");
        QVERIFY(driver.window->isWindowModified());
        driver.click("undo");
        QVERIFY(driver.window->close());

        driver.restart();
        driver.click("open");
        driver.typePath(driver.folder.filePath(u"work.2020.triangulum"_s));
        driver.waitForTables(2);
        QCOMPARE(driver.headline(), headline);
        QVERIFY(driver.find<QTableView>("numbers") && !driver.window->isWindowModified());
        driver.showTab("Heatmap");
        QCOMPARE(driver.find<Heatmap>()->cells().view, zoom);
    }

    void theRemarkOnAnAlignmentIsSaved()
    {
        const WindowDriver driver;
        driver.solveExample();
        driver.click("triangulateAll");
        driver.waitForRuns();
        driver.showTab("Compare");
        QTest::mouseClick(driver.find<QPushButton>("align"), Qt::LeftButton);
        driver.waitForRuns();
        driver.click("save");
        driver.typePath(driver.folder.filePath(u"aligned"_s));
        waitUntilSaved(driver);
        driver.click("new");
        driver.window->opener().open(driver.folder.filePath(u"aligned.triangulum"_s));
        driver.waitForTables(2);
        QVERIFY(driver.find<QLabel>("compareCaption")->text().contains(u"agrees more"_s));
    }

    void closingTheLastTableAsksAboutItsRuns()
    {
        const WindowDriver driver;
        driver.open(u"small.csv"_s, ",A,B\nA,1,2\nB,3,4\n");
        driver.click("triangulate");
        driver.waitForRuns();
        driver.click("closeTable");
        driver.answer(QMessageBox::Cancel);
        QCOMPARE(driver.window->study().tables().size(), 1U);
    }

    void quittingWaitsForAnExport()
    {
        const WindowDriver driver;
        saveSmallStudy(driver);
        driver.action("copy")->trigger();
        QVERIFY(!driver.window->close());
        WindowDriver::waitFor([&] { return !driver.window->isVisible(); }, "the window to close");
        QVERIFY(!QGuiApplication::clipboard()->image().isNull());
    }

    void closingAsksAndAFailedSaveKeepsTheWork()
    {
        const WindowDriver driver;
        driver.solveExample();
        QVERIFY(!driver.window->close());
        driver.answer(QMessageBox::Cancel);
        QVERIFY(driver.window->isVisible());

        driver.click("saveAs");
        QVERIFY(QDir(driver.folder.path()).mkdir(u"gone"_s));
        driver.typePath(driver.folder.filePath(u"gone/work.triangulum"_s));
        waitUntilSaved(driver);
        QVERIFY(QDir(driver.folder.filePath(u"gone"_s)).removeRecursively());
        driver.click("triangulateAll");
        driver.waitForRuns();
        driver.window->close();
        driver.answer(QMessageBox::Save);
        QVERIFY(driver.find<QMessageBox>()->text().contains(u"was not saved"_s));
        driver.answer(QMessageBox::Ok);
        QVERIFY(driver.window->isVisible() && driver.window->isWindowModified());

        QVERIFY(QDir(driver.folder.path()).mkdir(u"gone"_s));
        driver.window->close();
        driver.answer(QMessageBox::Save);
        WindowDriver::waitFor([&] { return !driver.window->isVisible(); }, "the window to close");
        QVERIFY(openStudy(driver.folder.filePath(u"gone/work.triangulum"_s)).tables[0].hasProof());
    }

    void anotherTableIsNotSavedOverAClosedStudy()
    {
        const WindowDriver driver;
        saveSmallStudy(driver);
        driver.click("closeTable");
        driver.solveExample();
        QCOMPARE(driver.window->files().path(), QString());
    }

    void aDamagedStudyLeavesWhatIsOpen()
    {
        const WindowDriver driver;
        driver.solveExample();
        driver.open(u"bad.triangulum"_s, "Triangulum study 1\n{}");
        QVERIFY(driver.find<QMessageBox>()->text().contains(u"damaged"_s));
        QCOMPARE(driver.window->study().tables().size(), 2U);
    }

    void theWorkOfAKilledProgramIsOffered()
    {
        WindowDriver driver;
        Program other(
            driver.folder, u"--example"_s,
            {u"triangulum"_s, {{u"QT_QPA_PLATFORM"_s, u"offscreen"_s}, {u"XDG_CONFIG_HOME"_s, driver.folder.path()}}});
        WindowDriver::waitFor([&] { return hasRecoveryCopy(driver); }, "the recovery copy");
        QVERIFY(!RecoveryCopy::findAbandoned());
        other.kill();
        QCOMPARE(other.finish().status, -1);

        driver.window->files().offerRecovery();
        QTest::mouseClick(driver.find<QPushButton>("recover"), Qt::LeftButton);
        driver.waitForTables(2);
        QVERIFY(driver.window->isWindowModified() && hasRecoveryCopy(driver));
        driver.click("new");
        driver.answer(QMessageBox::Discard);
        driver.waitForTables(0);
        QTRY_VERIFY(!hasRecoveryCopy(driver));
    }

    void aCopyIsOfferedWhateverItsLockFileSays()
    {
        const WindowDriver driver;
        for (const QByteArray& lock : {QByteArray(), QByteArray("4321\ntriangulum\nanother-host\n0123\n4567\n")}) {
            const QString path = RecoveryCopy().path();
            saveStudy(path, {});
            writeFile(driver.folder, QDir(driver.folder.path()).relativeFilePath(path) + u".lock"_s, lock);
            const std::unique_ptr<RecoveryCopy> found = RecoveryCopy::findAbandoned();
            QVERIFY(found && found->path() == path);
            QVERIFY(!RecoveryCopy::findAbandoned());
            found->remove();
        }
    }

    void theFigureDialogPreviewsCopiesAndRemembers()
    {
        WindowDriver driver;
        driver.solveExample();
        driver.click("export-range-chart");
        QTest::keyClick(driver.find<QComboBox>("size"), Qt::Key_Down);
        QTest::keyClick(driver.find<QComboBox>("colours"), Qt::Key_Down);
        QTRY_VERIFY(driver.find<QLabel>("remarks")->text().contains(u"measures 8.5 ×"_s));
        QTRY_VERIFY(!driver.find<QLabel>("preview")->pixmap().isNull() &&
                    driver.find<QLabel>("preview")->pixmap().toImage().allGray());
        QTest::mouseClick(driver.find<QPushButton>("copyFigure"), Qt::LeftButton);
        QTRY_COMPARE(QGuiApplication::clipboard()->image().width(), 1004);
        QCOMPARE(QGuiApplication::clipboard()->mimeData()->hasFormat(u"image/svg+xml"_s), hasSvg);
        QTest::keyClick(driver.find<QComboBox>("unit"), Qt::Key_Down);

        driver.restart();
        driver.solveExample();
        driver.click("export-series");
        QCOMPARE(driver.find<QDoubleSpinBox>("width")->text(), u"3.35 in"_s);
        QCOMPARE(driver.find<QComboBox>("size")->currentIndex(), 1);
        driver.find<QDoubleSpinBox>("width")->setValue(0.5);
        QTRY_VERIFY(!driver.find<QPushButton>("saveFigure")->isEnabled());
    }

    void theFileTypeChoosesTheMarksOfCsv()
    {
        const WindowDriver driver;
        driver.open(u"small.csv"_s, ",A,B\nA,1,0.5\nB,3,4\n");
        driver.click("export-table");
        auto* dialog = driver.find<QFileDialog>();
        dialog->selectNameFilter(dialog->nameFilters().filter(u"semicolons and decimal commas"_s).front());
        driver.typePath(driver.folder.filePath(u"out"_s));
        QTRY_VERIFY(QFile::exists(driver.folder.filePath(u"out.csv"_s)));
        QVERIFY(readAll(driver.folder.filePath(u"out.csv"_s)).contains("\"A\";1;0,5\r\n"));
    }
};

QTEST_MAIN(KeepingTest)
#include "keeping_test.moc"

#include "app/export/command_line.h"
#include "app/export/exports.h"
#include "app/window/opening/import_dialog.h"
#include "app/window/panels/sector_panel.h"
#include "tests/support/programs.h"
#include "tests/support/tables.h"
#include "tests/support/window_driver.h"

#include <QCheckBox>
#include <QComboBox>
#include <QInputDialog>
#include <QJsonArray>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QTreeWidget>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

/// Invented flows between sectors that are given as "code,name" or as one label.
QByteArray tableWith(const QStringList& labels, int seed)
{
    const bool hasNames = labels.front().contains(u',');
    QString text = hasNames ? u","_s : QString();
    for (const QString& label : labels)
        text += u',' + label.section(u',', 0, 0);
    for (int i = 0; i < labels.size(); ++i) {
        text += u'\n' + labels[i];
        for (int j = 0; j < labels.size(); ++j)
            text += u',' + QString::number(1 + (seed + 37 * i * i + 11 * j + 5 * i * j * j) % 89);
    }
    return text.toUtf8() + '\n';
}

QStringList prefixed(const QString& prefix, const QString& codes)
{
    return codes.split(u' ').replaceInStrings(QRegularExpression(u"^"_s), prefix);
}

QByteArray worldTable()
{
    return tableWith(prefixed(u"AUS_"_s, u"c1 c2 c3"_s) + prefixed(u"DEU_"_s, u"c1 c2 c3"_s) +
                         prefixed(u"JPN_"_s, u"c1 c2 c3"_s),
                     3);
}

void choose(const WindowDriver& driver, const char* name, const QString& text)
{
    auto* choice = driver.find<QComboBox>(name);
    QTest::keyClick(choice, Qt::Key_Home);
    for (int steps = choice->findText(text); steps > 0; --steps)
        QTest::keyClick(choice, Qt::Key_Down);
    if (choice->currentText() != text)
        throw std::runtime_error("The list lacks " + text.toStdString());
}

void press(const WindowDriver& driver, const char* name)
{
    auto* button = driver.find<QAbstractButton>(name);
    WindowDriver::waitFor([&] { return button->isEnabled(); }, name);
    QTest::mouseClick(button, Qt::LeftButton, {}, {10, button->height() / 2});
}

void confirmImport(const WindowDriver& driver)
{
    QTest::mouseClick(driver.find<ImportDialog>()->findChild<QPushButton*>(u"open"_s), Qt::LeftButton);
}

void make(const WindowDriver& driver, std::size_t newTables = 1)
{
    const std::size_t before = driver.window->study().tables().size();
    press(driver, "make");
    driver.waitForTables(before + newTables);
}

void selectRows(const QTreeView* tree, std::initializer_list<int> rows)
{
    for (const int row : rows)
        QTest::mouseClick(tree->viewport(), Qt::LeftButton, Qt::ControlModifier,
                          tree->visualRect(tree->model()->index(row, 1)).center());
}

void nameGroup(const WindowDriver& driver, const QString& name)
{
    auto* field = driver.find<QComboBox>("groupName");
    QTest::keyClicks(field->lineEdit(), name);
    press(driver, "assign");
}

/// Writes the report, and runs its command beside it.
QJsonObject repeatByReport(const WindowDriver& driver)
{
    const StudyTable& table = driver.lastTable();
    findExport("report").prepare({Comparison({{table, table.result()}})}, driver.folder.filePath(u"report.pdf"_s))({});
    const QStringList parts = commandLineOf({table, table.result()}).parts;
    const Outcome outcome = runShell(driver.folder, parts.join(u' ') + u" --output result.json"_s);
    if (outcome.status != 0)
        throw std::runtime_error(outcome.errors.toStdString());
    return QJsonDocument::fromJson(readAll(driver.folder.filePath(u"result.json"_s))).object();
}

} // namespace

class PrepareTest : public QObject
{
    Q_OBJECT

private slots:
    void twoCountriesOfTheOecdAreComparedInOneClick()
    {
        const WindowDriver driver;
        driver.open(
            u"north.csv"_s,
            tableWith(
                prefixed(
                    u"TTL_"_s,
                    u"01T02 03 05T09 10T12 13T18 19 20 21 22T33 35 36T39 41T43 45T47 49T53 55T56 58T63 64T66 68 69T82 84T98"_s),
                1));
        driver.waitForTables(1);
        driver.open(
            u"south.csv"_s,
            tableWith(
                prefixed(
                    u"DOM_"_s,
                    u"01T03 05T06 07T09 10T12 13T18 19 20T21 22T33 35T39 41T43 45T47 49T53 55T56 58T63 64T66 68 69T82 84T98"_s),
                2));
        driver.waitForTables(2);
        driver.showTab("Compare");
        press(driver, "useCommonSectors");
        driver.waitForTables(4);
        driver.waitForRuns();

        const Comparison comparison = *driver.window->selection().comparison();
        QCOMPARE(comparison.items.size(), 2U);
        QCOMPARE(comparison.match.count(), 17);
        QVERIFY(comparison.items[0].table->hasProof() && comparison.items[1].table->hasProof());
        QVERIFY(driver.find<QLabel>("compareCaption")->text().contains(u"17 sectors in common, with 100"_s));
        QVERIFY(!driver.window->findChild<QLabel*>(u"compareWarning"_s)->isVisible());
        QCOMPARE(repeatByReport(driver)[u"objective"].toDouble(), driver.lastTable().bestObjective());

        driver.click("undo");
        QCOMPARE(driver.window->study().tables().size(), 2U);
    }

    void unlikeTablesAreWarnedOfAndGroupedSideBySide()
    {
        const WindowDriver driver;
        driver.open(u"island.csv"_s, tableWith({u"x1,Crop farming"_s, u"x2,Coal mining"_s, u"x3,Construction"_s,
                                                u"x4,Education"_s, u"x5,Zither"_s, u"x6,Zebra"_s},
                                               1));
        driver.waitForTables(1);
        driver.open(
            u"continent.csv"_s,
            tableWith({u"k1,Farms"_s, u"k2,Mining"_s, u"k3,Construction"_s, u"k4,Education"_s, u"k5,Quirk"_s}, 2));
        driver.waitForTables(2);
        driver.click("triangulateAll");
        driver.waitForRuns();
        driver.showTab("Compare");
        QVERIFY(driver.find<QLabel>("compareWarning")->text().contains(u"different sectors"_s));
        const std::vector<StudyTable>& tables = driver.window->study().tables();
        driver.window->selection().setTicked({tables[0].best().id, tables[1].best().id});
        QVERIFY(driver.find<QLabel>("compareCaption")->text().contains(u"2 sectors in common"_s));
        QVERIFY(driver.find<QLabel>("compareWarning")->text().contains(u"too little of the flow"_s));

        press(driver, "useCommonSectors");
        const auto* left = driver.find<QTreeWidget>("sectors1");
        const auto* right = driver.find<QTreeWidget>("sectors2");
        QVERIFY(!left->topLevelItem(1)->text(2).isEmpty());
        QCOMPARE(left->topLevelItem(1)->text(2), right->topLevelItem(1)->text(2));
        QCOMPARE(tables.size(), 2U);
        selectRows(left, {4, 5});
        selectRows(right, {4});
        nameGroup(driver, u"Oddities"_s);
        press(driver, "confirmGroups");
        driver.waitForTables(4);
        driver.waitForRuns();
        QVERIFY(driver.find<QLabel>("compareCaption")->text().contains(u"5 sectors in common, with 100"_s));
    }

    void aWorldTableGivesItsRegionsOrOneOfThem()
    {
        const WindowDriver driver;
        driver.open(u"world.csv"_s, worldTable());
        driver.waitForTables(1);
        const TablePtr world = driver.lastTable().table;
        driver.click("prepare");
        choose(driver, "regions", u"Take one region"_s);
        choose(driver, "region", u"DEU"_s);
        make(driver);
        QVERIFY(*driver.lastTable().table->flows == world->flows->select(std::vector{3, 4, 5}));
        QVERIFY(driver.find<QLabel>("made")->text().contains(u"domestic flows of DEU"_s));

        driver.click("undo");
        driver.click("prepare");
        choose(driver, "regions", u"Add up by region"_s);
        make(driver);
        QCOMPARE(sectorsText(*driver.lastTable().table), u"AUS; DEU; JPN"_s);

        driver.click("undo");
        driver.click("prepare");
        choose(driver, "regions", u"Add up by region"_s);
        press(driver, "blocks");
        make(driver);
        driver.click("triangulate");
        driver.waitForRuns();
        QVERIFY(driver.headline().contains(u"optimal in 3 blocks, which cost"_s));
        const QJsonObject repeated = repeatByReport(driver);
        QCOMPARE(repeated[u"objective"].toDouble(), driver.lastTable().result().objective);
        QVERIFY(repeated[u"unconstrained"][u"objective"].toDouble() > repeated[u"objective"].toDouble());
    }

    void supplyAndUseInTwoFilesAreMadeSymmetric()
    {
        const WindowDriver driver;
        const QString examples = QStringLiteral(SOURCE_FOLDER "/resources/examples/preparing/arcadia_2020_");
        driver.open(u"use.csv"_s, readAll(examples + u"use.csv"_s));
        confirmImport(driver);
        QVERIFY(!driver.find<QPushButton>("make")->isEnabled());
        press(driver, "supplyFile");
        driver.typePath(writeFile(driver.folder, u"supply.csv"_s, readAll(examples + u"supply.csv"_s)));
        choose(driver, "model", u"Product by product"_s);
        make(driver);
        QCOMPARE(driver.lastTable().table->size(), 27);
        driver.click("triangulate");
        driver.waitForRuns();
        QCOMPARE(repeatByReport(driver)[u"objective"].toDouble(), driver.lastTable().bestObjective());
    }

    void aUseTableOpenedAsASquareOffersItsConversion()
    {
        const WindowDriver driver;
        const QByteArray heading = ",A01,B,C10,D,F,G\n";
        driver.open(u"both.csv"_s, "Use table\n" + heading +
                                       "CPA_A01,9,1,40,2,3,4\nCPA_B,2,5,7,30,9,1\nCPA_C10,8,1,12,3,1,6\nCPA_D,3,4,9,11,"
                                       "2,5\nCPA_F,1,3,2,6,20,4\nCPA_G,5,2,8,1,7,3\n\n\n"
                                       "Supply table\n" +
                                       heading +
                                       "CPA_A01,90,0,4,0,0,0\nCPA_B,0,80,0,0,2,0\nCPA_C10,6,0,150,0,0,3\nCPA_D,0,1,0,"
                                       "99,0,0\nCPA_F,0,0,0,2,120,0\nCPA_G,1,0,5,0,0,70\n");
        confirmImport(driver);
        driver.waitForTables(1);
        QVERIFY(driver.find<QLabel>("made")->text().contains(u"This is a use table"_s));
        driver.click("makeSymmetric");
        make(driver);
        QCOMPARE(driver.lastTable().table->output, (std::vector<double>{97, 81, 159, 101, 122, 73}));
        QVERIFY(!driver.find<QLabel>("made")->text().contains(u"This is a use table"_s));
    }

    void theExampleNeedsNoDownload()
    {
        const WindowDriver driver;
        driver.click("exampleSupplyUse");
        choose(driver, "groups", u"From a concordance"_s);
        make(driver);
        QCOMPARE(driver.lastTable().table->size(), 9);
        QVERIFY(driver.lastTable().table->provenance.doubts().isEmpty());
    }

    void ownGroupsApplyToEveryYearAndAreSaved()
    {
        const WindowDriver driver;
        driver.click("example");
        driver.waitForTables(2);
        driver.click("prepare");
        press(driver, "tickAlike");
        choose(driver, "groups", u"My own groups"_s);
        press(driver, "editGroups");
        selectRows(driver.find<QTreeWidget>("sectors1"), {0, 1, 2});
        nameGroup(driver, u"Primary"_s);
        press(driver, "saveConcordance");
        driver.typePath(driver.folder.filePath(u"mine.csv"_s));
        press(driver, "confirmGroups");
        make(driver, 2);
        QCOMPARE(driver.lastTable().table->size(), 23);
        QCOMPARE(driver.window->selection().tickedTables().size(), 2U);
        writeFile(driver.folder, u"2020.csv"_s,
                  readAll(QStringLiteral(SOURCE_FOLDER "/resources/examples/arcadia_2020.csv")));
        const Outcome outcome = Program(driver.folder, u"solve 2020.csv --json --group mine.csv"_s).finish();
        QCOMPARE(outcome.json()[u"off_diagonal"].toDouble(), driver.lastTable().problem.offDiagonal());
    }

    void theReportRepeatsATableThatWasPreparedTwiceAndRenamed()
    {
        const WindowDriver driver;
        driver.open(u"world.csv"_s, worldTable());
        driver.waitForTables(1);
        driver.click("prepare");
        press(driver, "dropEmpty");
        make(driver);
        driver.click("prepare");
        choose(driver, "sign", u"Add its flows"_s);
        choose(driver, "regions", u"Add up by region"_s);
        make(driver);
        driver.click("triangulate");
        driver.waitForRuns();

        driver.find<SectorPanel>()->selectSector(1);
        driver.click("renameSector");
        auto* question = driver.find<QInputDialog>();
        question->setTextValue(u"Germany"_s);
        question->accept();
        QVERIFY(driver.lastTable().hasProof());
        const QJsonObject repeated = repeatByReport(driver);
        QCOMPARE(repeated[u"objective"].toDouble(), driver.lastTable().bestObjective());
        QVERIFY(QJsonDocument(repeated[u"order"].toArray()).toJson().contains("Germany"));
        driver.click("undo");
        QCOMPARE(driver.lastTable().table->sectors[1].name, u"DEU"_s);
    }
};

QTEST_MAIN(PrepareTest)
#include "prepare_test.moc"

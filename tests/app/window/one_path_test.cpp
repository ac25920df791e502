#include "app/window/panels/sector_panel.h"
#include "tests/support/programs.h"
#include "tests/support/tables.h"
#include "tests/support/window_driver.h"

#include <QDoubleSpinBox>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QJsonValue>
#include <QPushButton>
#include <QSpinBox>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

/// Without the times, and the points of the curves, which a clock picks.
QJsonValue timeless(const QJsonValue& json)
{
    if (json.isArray()) {
        QJsonArray items;
        for (const auto& item : json.toArray())
            items.append(timeless(item));
        return items;
    }
    if (!json.isObject())
        return json;
    QJsonObject object = json.toObject();
    object.remove(u"curve");
    for (const QString& key : object.keys())
        object[key] = key == u"seconds" && object.contains(u"objective") ? QJsonValue() : timeless(object.value(key));
    return object;
}

/// The tables of a study file, with the ticks and their remark.
QByteArray contentOf(const WindowDriver& driver, const QString& name)
{
    const QJsonDocument study = QJsonDocument::fromJson(readAll(driver.folder.filePath(name)).split('\n').value(1));
    return QJsonDocument(QJsonArray{timeless(study[u"tables"]), study[u"view"][u"ticked"], study[u"view"][u"remark"]})
        .toJson();
}

void openYear(const WindowDriver& driver, int year)
{
    const std::size_t before = driver.window->study().tables().size();
    driver.open(u"%1.csv"_s.arg(year),
                readAll(QStringLiteral(SOURCE_FOLDER "/resources/examples/arcadia_%1.csv").arg(year)));
    driver.waitForTables(before + 1);
}

/// With one thread a run repeats exactly.
void setOptions(const WindowDriver& driver)
{
    driver.click("options");
    driver.find<QSpinBox>("threads")->setValue(1);
    driver.find<QDoubleSpinBox>("time-limit")->setValue(500);
    QTest::keyClick(driver.find<QSpinBox>("threads")->window(), Qt::Key_Return);
}

void save(const WindowDriver& driver)
{
    driver.waitForRuns();
    driver.click("save");
    driver.typePath(driver.folder.filePath(u"window"_s));
    WindowDriver::waitFor([&] { return driver.window->files().isSafe(); }, "the study to be saved");
}

} // namespace

/// The window and the command line make the same study from the same steps.
class OnePathTest : public QObject
{
    Q_OBJECT

private slots:
    void aConstrainedRunWithRankRanges()
    {
        const WindowDriver driver;
        openYear(driver, 2020);
        setOptions(driver);
        driver.find<SectorPanel>()->selectSector(2);
        driver.click("pinFirst");
        driver.click("triangulate");
        driver.waitForRuns();
        driver.click("rank-ranges");
        save(driver);

        const QString words =
            uR"(solve "%1/2020.csv" --threads 1 --time-limit 500 --first Fishing --rank-ranges --save shell.triangulum)"_s;
        QCOMPARE(Program(driver.folder, words.arg(driver.folder.path())).finish().status, 0);
        const QByteArray content = contentOf(driver, u"shell.triangulum"_s);
        QVERIFY(content.contains("rank-ranges") && content.contains("Automatic, constrained"));
        QCOMPARE(contentOf(driver, u"window.triangulum"_s), content);
    }

    void twoYearsAligned()
    {
        const WindowDriver driver;
        openYear(driver, 2000);
        openYear(driver, 2020);
        setOptions(driver);
        driver.click("triangulateAll");
        driver.waitForRuns();
        driver.showTab("Compare");
        QTest::mouseClick(driver.find<QPushButton>("align"), Qt::LeftButton);
        save(driver);

        const QString words =
            uR"(compare "%1/2000.csv" "%1/2020.csv" --threads 1 --time-limit 500 --align --save shell.triangulum)"_s;
        QCOMPARE(Program(driver.folder, words.arg(driver.folder.path())).finish().status, 0);
        const QByteArray content = contentOf(driver, u"shell.triangulum"_s);
        QCOMPARE(content.count("\"name\": \"Aligned\""), 2);
        QCOMPARE(contentOf(driver, u"window.triangulum"_s), content);
    }
};

QTEST_MAIN(OnePathTest)

#include "one_path_test.moc"

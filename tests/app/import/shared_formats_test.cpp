#include "tests/support/reference_data.h"
#include "tests/support/tables.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

Workbook archive(const QString& file)
{
    return readWorkbook(dataPath(u"archives/"_s + file), {});
}

void addRowsWith(const QString& key)
{
    QTest::addColumn<QJsonObject>("expected");
    for (const auto& entry : QJsonDocument::fromJson(readAll(dataPath(u"archives/expected.json"_s))).array())
        if (const QJsonObject expected = entry.toObject(); expected.contains(key))
            QTest::newRow(qPrintable(expected[u"file"].toString())) << expected;
}

} // namespace

/// Archives and binary workbooks that other people's programs wrote.
class SharedFormatsTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase()
    {
        if (!hasData())
            QSKIP("The reference data is absent. Set TRIANGULUM_DATA.");
    }

    void binaryWorkbooksHoldTheirCells_data() { addRowsWith(u"cells"_s); }
    void binaryWorkbooksHoldTheirCells()
    {
        QFETCH(QJsonObject, expected);
        const Workbook workbook = archive(expected[u"file"].toString());
        const QJsonObject sheets = expected[u"cells"].toObject();
        for (const QString& name : sheets.keys()) {
            const auto grid = std::ranges::find(workbook.sheets, name, &Grid::name);
            QVERIFY(grid != workbook.sheets.end());
            const QJsonObject cells = sheets[name].toObject();
            for (const QString& address : cells.keys()) {
                const CellRange at = CellRange::parse(address).value();
                const QJsonValue value = cells[address];
                if (address.startsWith(u'A') && expected[u"holds"].toString().startsWith(u"date"_s))
                    QCOMPARE(grid->kind(at.top, at.left), CellKind::Text);
                else if (value.isDouble())
                    QCOMPARE(grid->value(at.top, at.left), value.toDouble());
                else
                    QCOMPARE(grid->text(at.top, at.left),
                             value.isBool() ? value.toVariant().toString().toUpper() : value.toString());
            }
        }
    }

    void archivesOfferTheirTableFirst_data() { addRowsWith(u"member"_s); }
    void archivesOfferTheirTableFirst()
    {
        QFETCH(QJsonObject, expected);
        const TablePtr table = findTables(archive(expected[u"file"].toString()), {}).front().get();
        QCOMPARE(table->provenance.sheet, expected[u"member"].toString());
        QCOMPARE(table->provenance.range, expected[u"block"].toString());
        double above = 0;
        for (int i = 0; i < table->size(); ++i)
            for (int j = i + 1; j < table->size(); ++j)
                above += (*table->flows)(i, j);
        QCOMPARE(above, expected[u"above_diagonal"].toDouble());
    }

    void eorasLabelsAreJoined()
    {
        const Workbook workbook = archive(u"eora26_mock.zip"_s);
        QCOMPARE(workbook.labelsBeside.size(), 1U);
        QCOMPARE(findTables(workbook, {}).front().get()->sectors.at(9).code, u"reg2 mining"_s);
    }

    void everyWorkbookOfAnArchiveIsRead()
    {
        const Workbook workbook = archive(u"brazil_ibge_tru68_2010_2019.zip"_s);
        QSet<QString> members;
        for (const Grid& sheet : workbook.sheets)
            members << sheet.name.section(u'/', 0, 0);
        QCOMPARE(members.size(), 38);
        QVERIFY(members.contains(u"68_tab2_2019.xls"_s));
    }
};

QTEST_GUILESS_MAIN(SharedFormatsTest)
#include "shared_formats_test.moc"

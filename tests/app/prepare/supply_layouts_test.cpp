#include "app/import/importer.h"
#include "app/prepare/supply_use.h"

#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;

namespace {

constexpr int products = 12;

int cellOf(bool isSupply, int product, int industry, int industries)
{
    const int spread = 20 + (product * 37 + industry * industry * 53 + product * industry * 7) % 89;
    if (!isSupply || product == products)
        return spread;
    return industry == product * industries / products ? 2000 + 9 * spread : spread % 7;
}

/// The sum where the product or the industry is -1, and final demand or value added past the last.
int figureOf(bool isSupply, int product, int industry, int industries)
{
    int sum = 0;
    for (int i = std::max(product, 0); i <= (product < 0 ? products - 1 : product); ++i)
        for (int j = std::max(industry, 0); j <= (industry < 0 ? industries - 1 : industry); ++j)
            sum += cellOf(isSupply, i, j, industries);
    return sum;
}

QString labelOf(const char* stem, int line)
{
    return QString::fromUtf8(stem) + QChar(u'a' + line);
}

Contents contentsOf(const QString& text, const ImportOptions& options = {})
{
    return findContents(parseWorkbook(text.toUtf8(), {}), options);
}

/// Twelve products by five industries, then two columns of imports or exports, and a row of taxes.
QString wideTable(bool isSupply, bool hasLeadingTotals)
{
    const int first = hasLeadingTotals ? -1 : 0;
    QString text = isSupply ? u"Supply table\n"_s : u"Use table\n"_s;
    for (int j = first; j < 7; ++j)
        text += u',' + (j < 0 ? u"Total"_s : labelOf(j < 5 ? "Trade " : isSupply ? "Imports " : "Exports ", j));
    for (int i = first; i <= products; ++i) {
        text += u'\n' + (i < 0 ? u"Total"_s : i < products ? labelOf("Good ", i) : u"Taxes"_s);
        for (int j = first; j < 7; ++j)
            text += u',' + QString::number(figureOf(isSupply, i, j, 5));
    }
    return text + u'\n';
}

void compareWithSource(const Rectangle& found, bool isSupply, int industries)
{
    QCOMPARE(found.provenance.kind, isSupply ? TableKind::Supply : TableKind::Use);
    QCOMPARE(std::ssize(found.products), products);
    QCOMPARE(std::ssize(found.industries), industries);
    QCOMPARE(found.total(), figureOf(isSupply, -1, -1, industries));
    QCOMPARE(found(3, 1), cellOf(isSupply, 3, 1, industries));
}

} // namespace

class SupplyLayoutsTest : public QObject
{
    Q_OBJECT

private slots:
    void totalsMayLeadOrBeAbsent()
    {
        for (const bool isSupply : {false, true}) {
            for (const bool hasTotals : {false, true}) {
                const RectanglePtr found = contentsOf(wideTable(isSupply, hasTotals)).rectangles.at(0).rectangle;
                compareWithSource(*found, isSupply, 5);
                QCOMPARE(found->provenance.warnings.isEmpty(), hasTotals);
            }
        }
    }

    void anOblongRangeIsARectangle()
    {
        for (const bool isSupply : {false, true}) {
            ImportOptions options;
            options.range = CellRange::parse(u"B2:F13"_s);
            const Contents contents = contentsOf(wideTable(isSupply, false).section(u'\n', 1), options);
            compareWithSource(*contents.rectangles.at(0).rectangle, isSupply, 5);
        }
    }

    void aListHoldsBothTables()
    {
        for (const bool sharesCodes : {false, true}) {
            const int industries = sharesCodes ? products : 5;
            const QString productPattern = sharesCodes ? u"CPA_C%1"_s : u"Good %1 [MPG%1]"_s;
            const QString industryPattern = sharesCodes ? u"C%1"_s : u"Trade %1 [BS%1]"_s;
            QString text = sharesCodes ? u"table,induse,prod_na,value\n"_s : u"table,Industry,Product,value\n"_s;
            for (const bool isSupply : {false, true})
                for (int j = -1; j <= industries; ++j)
                    for (int i = -1; i < products; ++i)
                        text += u"%1,%2,%3,%4\n"_s
                                    .arg(isSupply ? u"T15"_s : u"T16"_s,
                                         j < 0            ? u"Total"_s
                                         : j < industries ? industryPattern.arg(10 + j)
                                                          : u"Exports"_s,
                                         i < 0 ? u"Total"_s : productPattern.arg(10 + i))
                                    .arg(figureOf(isSupply, i, j, industries));
            const Contents contents = contentsOf(text);
            QCOMPARE(contents.rectangles.size(), 2U);
            compareWithSource(*contents.rectangles[0].rectangle, false, industries);
            compareWithSource(*contents.rectangles[1].rectangle, true, industries);
            QVERIFY(fitTogether(*contents.rectangles[0].rectangle, *contents.rectangles[1].rectangle));
        }
    }
};

QTEST_GUILESS_MAIN(SupplyLayoutsTest)
#include "supply_layouts_test.moc"

#include "app/base/user_error.h"
#include "app/prepare/supply_use.h"
#include "tests/support/tables.h"

#include <QTest>

#include <cmath>
#include <random>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

/// From "01=Farms|02=Mines", or "A|B".
std::vector<Sector> linesOf(const QString& labels)
{
    std::vector<Sector> lines;
    for (const QString& label : labels.split(u'|'))
        lines.push_back({label.section(u'=', 0, 0), label.section(u'=', -1)});
    return lines;
}

Rectangle rectangleOf(TableKind kind, const QString& products, const QString& industries, std::vector<double> values)
{
    return {nameOf(kind), linesOf(products), linesOf(industries), std::move(values), {.kind = kind}};
}

Rectangle useTable()
{
    return rectangleOf(TableKind::Use, u"01=Grain|02=Flour|03=Bread"_s, u"A=Farms|B=Bakers"_s, {4, 8, 2, 6, 1, 3});
}

Rectangle supplyTable(const QString& products = u"01=Grain|02=Flour|03=Bread"_s)
{
    return rectangleOf(TableKind::Supply, products, u"A=Farms|B=Bakers"_s, {30, 10, 10, 10, 0, 20});
}

QString faultOf(const Rectangle& use, const Rectangle& supply)
{
    try {
        symmetricTable(use, supply, SymmetricModel::Industry);
        return {};
    } catch (const UserError& error) {
        return error.message();
    }
}

double lineSum(const Rectangle& rectangle, bool isProduct, std::size_t line)
{
    double sum = 0;
    for (std::size_t i = 0; i < (isProduct ? rectangle.industries : rectangle.products).size(); ++i)
        sum += isProduct ? rectangle(line, i) : rectangle(i, line);
    return sum;
}

Rectangle randomRectangle(TableKind kind, unsigned products, unsigned industries, std::mt19937& random)
{
    Rectangle rectangle{.provenance = {.kind = kind}};
    for (unsigned i = 0; i < products + industries; ++i)
        (i < products ? rectangle.products : rectangle.industries).push_back({u"c%1"_s.arg(i), u"c%1"_s.arg(i)});
    for (unsigned i = 0; i < products * industries; ++i)
        rectangle.values.push_back(kind == TableKind::Use        ? static_cast<double>(random() % 20) - 2
                                   : i == 0 || random() % 3 == 0 ? static_cast<double>(2000 + random() % 900)
                                                                 : 0);
    return rectangle;
}

} // namespace

class SourcesTest : public QObject
{
    Q_OBJECT

private slots:
    void bothModelsGiveTheirFlows()
    {
        const SymmetricTable byIndustry = symmetricTable(useTable(), supplyTable(), SymmetricModel::Industry);
        QCOMPARE(flowsText(*byIndustry.table.flows), u"4 9 / 3 8"_s);
        QCOMPARE(byIndustry.table.provenance.kind, TableKind::Flows);
        QVERIFY(byIndustry.warnings.isEmpty());
        const SymmetricTable byProduct = symmetricTable(useTable(), supplyTable(), SymmetricModel::Product);
        QCOMPARE(flowsText(*byProduct.table.flows), u"5 3 4 / 3 2 3 / 1.5 1 1.5"_s);
        QCOMPARE(sectorsText(byProduct.table), u"01=Grain; 02=Flour; 03=Bread"_s);
    }

    void bothModelsKeepTheirMargins()
    {
        for (unsigned seed = 0; seed < 200; ++seed) {
            std::mt19937 random(seed);
            const Rectangle use = randomRectangle(TableKind::Use, 1 + seed % 9, 1 + seed % 7, random);
            const Rectangle supply = randomRectangle(TableKind::Supply, 1 + seed % 9, 1 + seed % 7, random);
            for (const bool byProduct : {false, true}) {
                const SymmetricTable result =
                    symmetricTable(use, supply, byProduct ? SymmetricModel::Product : SymmetricModel::Industry);
                const Matrix& flows = *result.table.flows;
                double all = 0;
                for (int sector = 0; sector < flows.size(); ++sector) {
                    double margin = 0;
                    for (int other = 0; other < flows.size(); ++other)
                        margin += byProduct ? flows(sector, other) : flows(other, sector);
                    all += margin;
                    for (std::size_t line = 0; line < (byProduct ? use.industries : use.products).size(); ++line)
                        if (lineSum(supply, !byProduct, line) == 0)
                            margin += byProduct ? use(sector, line) : use(line, sector);
                    QVERIFY(std::abs(margin - lineSum(use, byProduct, sector)) < 1e-9);
                    QCOMPARE(result.table.output[sector], lineSum(supply, byProduct, sector));
                }
                QVERIFY(std::abs(all + result.lostUse - use.total()) < 1e-9);
            }
        }
    }

    void linesAreMatchedByTheirLabels()
    {
        for (const QString& products : {u"CPA_03|CPA_02|CPA_01"_s, u"3|2|1=Grain"_s, u"x=BREAD|y=flour|z=Grain"_s,
                                        u"01=Bread|02=Flour|03=Grain"_s}) {
            const Rectangle supply = rectangleOf(TableKind::Supply, products, u"B|A"_s, {20, 0, 10, 10, 10, 30});
            const SymmetricTable result = symmetricTable(useTable(), supply, SymmetricModel::Industry);
            QCOMPARE(flowsText(*result.table.flows), u"4 9 / 3 8"_s);
            QVERIFY(result.warnings.isEmpty());
        }
        const auto warningFor = [](const QString& products) {
            return symmetricTable(useTable(), supplyTable(products), SymmetricModel::Industry).warnings.join(u' ');
        };
        QVERIFY(warningFor(u"1|2|3"_s).contains(u"by position"_s));
        QVERIFY(warningFor(u"01=Grain|02=Coal|03=Bread"_s).contains(u"“02 Flour” = “02 Coal”"_s));
        QVERIFY(!fitTogether(useTable(), supplyTable(u"Ore|Coal|Steel"_s)));
        QVERIFY(faultOf(useTable(), supplyTable(u"Ore|Coal|Steel"_s)).contains(u"“Coal”"_s));
    }

    void oneTableMayHaveMoreLines()
    {
        const Rectangle fewer = rectangleOf(TableKind::Supply, u"01|03"_s, u"A|B|C"_s, {30, 10, 0, 0, 10, 10});
        const SymmetricTable result = symmetricTable(useTable(), fewer, SymmetricModel::Industry);
        QCOMPARE(flowsText(*result.table.flows), u"3 6 0 / 1.5 3.5 0 / 0.5 1.5 0"_s);
        QCOMPARE(result.lostUse, 8.0);
        QCOMPARE(result.causes, QStringList{u"02 Flour"_s});
        QCOMPARE(result.warnings.size(), 2);
    }

    void anUnlikelyPairIsNamed()
    {
        Rectangle use = useTable();
        Rectangle supply = supplyTable();
        std::tie(use.unit, use.provenance.sheet) = std::pair{u"£ million"_s, u"Use 2018"_s};
        std::tie(supply.unit, supply.provenance.file) = std::pair{u"£ thousand"_s, u"supply_2019.csv"_s};
        const QString warnings = symmetricTable(use, supply, SymmetricModel::Product).warnings.join(u' ');
        QVERIFY(warnings.contains(u"“£ thousand”"_s) && warnings.contains(u"of 2018, and the supply table of 2019"_s));
        QVERIFY(faultOf(supplyTable(), useTable()).contains(u"cannot be a pair"_s));
        QVERIFY(faultOf(use, use).contains(u"same numbers"_s));
    }
};

QTEST_GUILESS_MAIN(SourcesTest)
#include "sources_test.moc"

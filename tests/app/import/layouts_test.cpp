#include "tests/support/tables.h"

#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

// Every layout below holds these flows.
const QString flows = u"5 20 1 / 7 3 40 / 11 2 9"_s;

void addLayout(const char* name, const char* text, const char* range, const char* sectors, const char* note = "")
{
    QTest::newRow(name) << QByteArray(text) << QString::fromUtf8(range) << QString::fromUtf8(sectors)
                        << QString::fromUtf8(note);
}

} // namespace

class LayoutsTest : public QObject
{
    Q_OBJECT

private slots:
    void aFirstRowWithoutItsColumnIsNamed()
    {
        const TablePtr table =
            tablesIn(",,Farms,Mines,Total\nMills,,1,0.5,10.5\nFarms,,9,3,20\nMines,,2,9,18\nTotal,,12,12.5,48.5\n")[0]
                .get();
        QVERIFY2(table->provenance.notes.join(u' ').contains(u"Mills"_s), qPrintable(sectorsText(*table)));
    }

    void theUnitIsQuotedFromTheTitles()
    {
        const auto unitUnder = [](const QByteArray& titles, const ImportOptions& options = {}) {
            return tablesIn(titles + "\n|X|Y\nX|5|20\nY|7|3\n", options)[0].get()->unit;
        };
        QCOMPARE(unitUnder("Use table (basic prices), £ million"), u"£ million"_s);
        QCOMPARE(unitUnder("Values are in tens of thousands of yuan."), u"tens of thousands of yuan"_s);
        QCOMPARE(unitUnder("Matriz / Miles de millones de pesos a precios de 2013"), u"Miles de millones de pesos"_s);
        QCOMPARE(unitUnder("Inländische Produktion in Mill. EUR"), u"Mill. EUR"_s);
        QCOMPARE(unitUnder("||（単位：100万円）"), u"100万円"_s);
        QCOMPARE(unitUnder("Flows (10,000 yuan)"), u"10,000 yuan"_s);
        QCOMPARE(unitUnder("Camiones and mills"), QString());
        QCOMPARE(unitUnder("Made up. Millions of U.S. dollars"), u"Millions of U.S. dollars"_s);
        QCOMPARE(unitUnder("kg/million EUR; population 5.4 million"), QString());
        QCOMPARE(unitUnder("Flows: $m\nEmployment: thousands"), QString());
        QCOMPARE(unitUnder("$m", {.adjustments = {.unit = u"AUD million"_s}}), u"AUD million"_s);
    }

    void theBlockIsFound_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("range");
        QTest::addColumn<QString>("sectors");
        QTest::addColumn<QString>("note");

        addLayout("no labels", "5,20,1\n7,3,40\n11,2,9\n", "A1:C3", "1; 2; 3", "by position");
        addLayout("a title and no labels", "Flows\n2019\n5,20,1\n7,3,40\n11,2,9\n", "A3:C5", "1; 2; 3");
        addLayout("a header only", "X,Y,Z\n5,20,1\n7,3,40\n11,2,9\n", "A2:C4", "X; Y; Z");
        addLayout("a header of numbers only", "0,1,2\n5,20,1\n7,3,40\n11,2,9\n", "A2:C4", "0; 1; 2");
        addLayout("row labels only", "X,5,20,1\nY,7,3,40\nZ,11,2,9\n", "B1:D3", "X; Y; Z");
        addLayout("a header and a row of output", "X,Y,Z\n5,20,1\n7,3,40\n11,2,9\n90,80,70\n", "A2:C4", "X; Y; Z",
                  "row 5");
        addLayout("codes that look like numbers", ",01,02,10\n01,5,20,1\n02,7,3,40\n10,11,2,9\n", "B2:D4",
                  "01; 02; 10");
        addLayout("zeros lost on one axis", ",0101,0102,0201\n101,5,20,1\n102,7,3,40\n201,11,2,9\n", "B2:D4",
                  "101; 102; 201");
        addLayout("NA and None as labels", ",NA,None,EU\nNA,5,20,1\nNone,7,3,40\nEU,11,2,9\n", "B2:D4", "NA; None; EU");
        addLayout("prefixes",
                  ",D01,D02,D05T09,HFCE,EXPO\nTTL_01,5,20,1,8,8\nTTL_02,7,3,40,6,1\nTTL_05T09,11,2,9,4,4\nTTL_INT_FNL,"
                  "25,27,52,19,14\nVALU,9,9,9,0,0\n",
                  "B2:D4", "TTL_01; TTL_02; TTL_05T09", "“TTL_INT_FNL”");
        addLayout("codes and names",
                  ",,11,21,22,F01\nCode,Name,Farms,Mines,Mills,Homes\n11,Farms,5,20,1,4\n21,Mines,7,3,40,4\n22,Mills,"
                  "11,2,9,4\nV1,Wages,3,3,3,\n",
                  "C3:E5", "11=Farms; 21=Mines; 22=Mills");
        addLayout("a code within the label", ",1,2,3\n1. Farms,5,20,1\n2. Mines,7,3,40\n3. Mills,11,2,9\n", "B2:D4",
                  "1=Farms; 2=Mines; 3=Mills");
        addLayout("a column that has lost its number", ",,?,2,3\n1,Farms,5,20,1\n2,Mines,7,3,40\n3,Mills,11,2,9\n",
                  "C2:E4", "1=Farms; 2=Mines; 3=Mills", "by position");
        addLayout("totals in any language",
                  ",X,Y,Z,Iomlan\nX,5,20,1,26\nY,7,3,40,50\nZ,11,2,9,22\nIomlan,23,25,50,98\n", "B2:D4", "X; Y; Z",
                  "“Iomlan”");
        addLayout("a total that has no prefix",
                  ",D1,D2,D3,Iomlan\nTTL_1,5,20,1,26\nTTL_2,7,3,40,50\nTTL_3,11,2,9,22\nIomlan,23,25,50,98\n", "B2:D4",
                  "TTL_1; TTL_2; TTL_3");
        addLayout("totals first", ",Alle,X,Y,Z\nAlle,98,23,25,50\nX,26,5,20,1\nY,50,7,3,40\nZ,22,11,2,9\n", "C3:E5",
                  "X; Y; Z");
        addLayout(
            "subtotals",
            ",X,Y,XY,Z,All\nX,5,20,25,1,26\nY,7,3,10,40,50\nXY,12,23,35,41,76\nZ,11,2,13,9,22\nAll,23,25,48,50,98\n",
            "B2:E5", "X; Y; Z", "“XY”");
        addLayout("totals without labels", "5,20,1,26\n7,3,40,50\n11,2,9,22\n23,25,50,98\n", "A1:C3", "1; 2; 3");
        addLayout("the textbook's layout",
                  ",X,Y,Z,Demand,Total\nX,5,20,1,74,100\nY,7,3,40,30,80\nZ,11,2,9,48,70\nValue "
                  "added,77,55,20,0,152\nTotal,100,80,70,152,402\n",
                  "B2:D4", "X; Y; Z");
        addLayout("the same without labels",
                  "5,20,1,74,100\n7,3,40,30,80\n11,2,9,48,70\n77,55,20,0,152\n100,80,70,152,402\n", "A1:C3", "1; 2; 3");
        addLayout("the same without totals", "5,20,1,74\n7,3,40,30\n11,2,9,48\n77,55,20,0\n", "A1:C3", "1; 2; 3");
        addLayout("a code that final demand and value added share",
                  ",1,2,3,71,72\n1,5,20,1,4,9\n2,7,3,40,4,9\n3,11,2,9,4,9\n71,3,3,3,,\n91,8,8,8,,\n", "B2:D4",
                  "1; 2; 3");
        addLayout("columns numbered in brackets",
                  ",(1),(2),(3),(4)\nX,5,20,1,26\nY,7,3,40,50\nZ,11,2,9,22\nAll,23,25,50,98\n", "B2:D4", "X; Y; Z");
        addLayout("imports on both axes",
                  ",X,Y,Z,Homes,Abroad,Imports\nX,5,20,1,9,9,-4\nY,7,3,40,9,9,-4\nZ,11,2,9,9,9,-4\nImports,1,1,1,2,0,"
                  "0\nWages,8,8,8,0,0,0\n",
                  "B2:D4", "X; Y; Z");
        addLayout("numbering that runs on",
                  ",1,2,3,4,5\n1,5,20,1,26,70\n2,7,3,40,50,60\n3,11,2,9,22,50\n4,23,25,50,98,180\n5,30,30,30,90,0\n",
                  "B2:D4", "1; 2; 3");
        addLayout("final demand and no value added", ",X,Y,Z,Households\nX,5,20,1,8\nY,7,3,40,6\nZ,11,2,9,4\n", "B2:D4",
                  "X; Y; Z", "“Households”");
        addLayout("labels on the right", "All,Z,Y,X,\n26,1,20,5,X\n50,40,3,7,Y\n22,9,2,11,Z\n98,50,25,23,All\n",
                  "B2:D4", "X; Y; Z");
        addLayout("spacers", ",X,,Y,Z\n,,,,\nX,5,,20,1\nY,7,,3,40\n\nZ,11,,2,9\n", "B3:E6", "X; Y; Z");
        addLayout("columns in another order", ",Z,X,Y\nX,1,5,20\nY,40,7,3\nZ,9,11,2\n", "B2:D4", "X; Y; Z",
                  "realigned");
        addLayout("a code on one axis only", ",C1,C2,C3\nC1,5,20,1\nC2,7,3,40\nC9,1,1,0\nC3,11,2,9\n", "B2:D5",
                  "C1; C2; C3", "“C9”, with 2.00");
        addLayout("a lone pair of odd labels", ",44,44a,45\n44,5,20,1\n44 b.,7,3,40\n45,11,2,9\n", "B2:D4",
                  "44; 44 b.; 45", "“44 b.”");
        addLayout("an odd first label", ",Agric.,Mines,Mills\nFarms,5,20,1\nMines,7,3,40\nMills,11,2,9\n", "B2:D4",
                  "Farms; Mines; Mills", "by position");
        addLayout("an odd last label", ",Farms,Mines,Other serv.\nFarms,5,20,1\nMines,7,3,40\nOther services,11,2,9\n",
                  "B2:D4", "Farms; Mines; Other services");
        addLayout("a last label that shares nothing",
                  ",Farms,Mines,Rest\nFarms,5,20,1\nMines,7,3,40\nServices,11,2,9\n", "B2:D4",
                  "Farms; Mines; Services");
        addLayout("unrelated labels, closed by totals",
                  "code,no,group,u,v,w,sum,fd\nP1,1,x,5,20,1,26,4\nP2,2,y,7,3,40,50,5\nP3,3,z,11,2,9,22,6\nT,4,t,23,25,"
                  "50,98,15\nW,5,w,9,9,9,27,\n",
                  "D2:F4", "P1=x; P2=y; P3=z");
    }
    void theBlockIsFound()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, range);
        QFETCH(QString, sectors);
        QFETCH(QString, note);
        QCOMPARE(faultIn(bytes), QString());
        const std::vector<FoundTable> tables = tablesIn(bytes);
        QCOMPARE(tables.size(), 1U);
        const Table& table = *tables[0].table;
        QCOMPARE(flowsText(*table.flows), flows);
        QCOMPARE(table.provenance.range, range);
        QCOMPARE(sectorsText(table), sectors);
        const QString notes = table.provenance.notes.join(u' ');
        QVERIFY2(note.isEmpty() || notes.contains(note), qPrintable(notes));
    }

    void plainTablesStayWhole_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("expected");
        QTest::newRow("one sector") << QByteArray(",A\nA,5\n") << u"5"_s;
        QTest::newRow("one number") << QByteArray("5\n") << u"5"_s;
        QTest::newRow("all zero") << QByteArray(",A,B,C\nA,0,0,0\nB,0,0,0\nC,0,0,0\n") << u"0 0 0 / 0 0 0 / 0 0 0"_s;
        QTest::newRow("symmetric") << QByteArray("0,5,3,8\n5,0,2,1\n3,2,0,7\n8,1,7,0\n")
                                   << u"0 5 3 8 / 5 0 2 1 / 3 2 0 7 / 8 1 7 0"_s;
        QTest::newRow("a last sector without flows")
            << QByteArray(",A,B,C\nA,1,2,\nB,3,4,\nC,,,\n") << u"1 2 0 / 3 4 0 / 0 0 0"_s;
        QTest::newRow("an empty diagonal")
            << QByteArray(",A,B,C\nA,,2,5\nB,3,,1\nC,7,4,\n") << u"0 2 5 / 3 0 1 / 7 4 0"_s;
        QTest::newRow("one empty cell, the last")
            << QByteArray(",A,B,C\nA,1,2,5\nB,3,6,1\nC,7,4,\n") << u"1 2 5 / 3 6 1 / 7 4 0"_s;
    }
    void plainTablesStayWhole()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, expected);
        QCOMPARE(flowsText(*tablesIn(bytes)[0].get()->flows), expected);
    }

    void regionsAreCarriedForwardAndAligned()
    {
        const TablePtr table =
            tablesIn(
                ",,S,,N,\n,,farm,mill,farm,mill\nN,farm,3,4,1,2\n,mill,7,80,5,6\nS,farm,11,12,9,10\n,mill,1,16,30,14\n")
                [0]
                    .get();
        QCOMPARE(sectorsText(*table), u"N farm; N mill; S farm; S mill"_s);
        QCOMPARE(flowsText(*table->flows), u"1 2 3 4 / 5 6 7 80 / 9 10 11 12 / 30 14 1 16"_s);
    }

    void severalTablesAreAllOfferedByName_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("names");
        QTest::newRow("years under one header")
            << QByteArray("year,code,A,B\n2010,A,5,20\n2010,B,7,3\n2015,A,6,9\n2015,B,4,8\n") << u"2010; 2015"_s;
        QTest::newRow("prefixes") << QByteArray(",D1,D2\nDOM_1,5,20\nDOM_2,7,3\nIMP_1,6,9\nIMP_2,4,8\n")
                                  << u"DOM; IMP"_s;
        QTest::newRow("titles") << QByteArray("North\n,A,B\nA,5,20\nB,7,3\n\nSouth\n,A,B\nA,6,9\nB,4,8\n")
                                << u"North; South"_s;
        QTest::newRow("coefficients come later")
            << QByteArray("Shares\n,A,B\nA,0.1,0.2\nB,0.3,0.1\n\nFlows\n,A,B\nA,5,20\nB,7,3\n") << u"Flows; Shares"_s;
        QTest::newRow("side by side") << QByteArray(",A,B,A,B\nA,5,20,6,9\nB,7,3,4,8\n") << u"Table 1; Table 2"_s;
    }
    void severalTablesAreAllOfferedByName()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, names);
        const std::vector<FoundTable> tables = tablesIn(bytes);
        QCOMPARE(tables.size(), 2U);
        QCOMPARE(tables[0].name + u"; "_s + tables[1].name, names);
        QCOMPARE(flowsText(*tables[0].get()->flows), u"5 20 / 7 3"_s);
    }

    void anUnclearBlockAsksForARange()
    {
        const QByteArray bytes = "p,u,v,w,x,y\na,5,20,1,4,4\nb,7,3,40,9,1\nc,11,2,9,3,3\nd,1,1,1,1,8\n";
        QVERIFY(faultIn(bytes).contains(u"B2:F5"_s));
        const TablePtr table = tablesIn(bytes, {.range = CellRange::parse(u"b2:d4")})[0].get();
        QCOMPARE(flowsText(*table->flows), flows);
        QCOMPARE(sectorsText(*table), u"a; b; c"_s);
        QVERIFY(faultIn(bytes, {.range = CellRange::parse(u"B2:D5")}).contains(u"4 products by 3 industries"_s));
        QVERIFY(faultIn(bytes, {.range = CellRange::parse(u"B2:H8")}).contains(u"past the last cell"_s));
        QVERIFY(faultIn(bytes, {.range = CellRange::parse(u"A2:C4")}).contains(u"Cell A2"_s));
    }

    void aHeaderOutOfStepIsRefused()
    {
        const QByteArray bytes =
            ",,A,B,C,D,E\nA,5,20,1,4,4,34\nB,7,3,40,9,1,60\nC,11,2,9,3,3,28\nD,1,1,1,1,8,12\nE,6,9,2,7,1,25\n";
        QVERIFY(faultIn(bytes).contains(u"Column G adds up"_s));
    }

    void totalOutputIsKeptWhereTheFileShowsIt()
    {
        const auto outputOf = [](const char* text, const ImportOptions& options = {}) {
            return tablesIn(text, options)[0].get()->output;
        };
        const std::vector<double> output{100, 40};
        QCOMPARE(outputOf(",X,Y\nX,5,20\nY,10,4\nTaxes on production,50,30\nTotal output,100,40\n"), output);
        QCOMPARE(outputOf(",X,Y,Eileamh,Aschur\nX,5,20,75,100\nY,10,4,26,40\nPa,85,16,,\nIonchur,100,40,,\n"), output);
        QCOMPARE(outputOf(",X,Y\nX,5,20\nY,10,4\nAschur,100,40\n"), std::vector<double>());
        QCOMPARE(outputOf(",X,Y\nX,5,20\nY,10,4\nAschur,100,40\n", {.totalOutput = Line::parse(u"4"_s)}), output);
        QCOMPARE(outputOf(",Y,X,Aschur\nX,20,5,100\nY,4,10,40\nPa,1,1,\n", {.totalOutput = Line::parse(u"d"_s)}),
                 output);
        QVERIFY(faultIn(",X,Y\nX,5,20\nY,10,4\n", {.totalOutput = Line::parse(u"9"_s)}).contains(u"row 9"_s));
    }

    void aRangeIsTakenAsGiven()
    {
        const QByteArray bytes = ",X,Y,All\nX,5,20,25\nY,7,3,10\nAll,12,23,35\n";
        QCOMPARE(tablesIn(bytes)[0].get()->size(), 2);
        QCOMPARE(tablesIn(bytes, {.range = CellRange::parse(u"B2:D4")})[0].get()->size(), 3);
    }

    void cellsAreNamedAsInASpreadsheet()
    {
        QCOMPARE(CellRange::parse(u"$BU$78:c8"), std::optional(CellRange{7, 2, 77, 72}));
        QCOMPARE(cellName(0, 702), u"AAA1"_s);
        QVERIFY(!CellRange::parse(u"A0:B2") && !CellRange::parse(u"8C"));
    }
};

QTEST_GUILESS_MAIN(LayoutsTest)
#include "layouts_test.moc"

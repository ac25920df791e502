#include "tests/support/tables.h"

#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

/// One record for each of the flows 5 20 1 / 7 3 40 / 11 2 9 among A, B and C. In the pattern, %1 is the supplier,
/// %2 the user and %3 the value; %4 and %5 are their numbers.
QByteArray records(const char* pattern)
{
    constexpr std::array flows{5, 20, 1, 7, 3, 40, 11, 2, 9};
    QByteArray text;
    for (int k = 0; k < 9; ++k)
        text += QByteArray(pattern)
                    .replace("%1", QByteArray(1, "ABC"[k / 3]))
                    .replace("%2", QByteArray(1, "ABC"[k % 3]))
                    .replace("%3", QByteArray::number(flows[k]))
                    .replace("%4", QByteArray::number(k / 3 + 1))
                    .replace("%5", QByteArray::number(k % 3 + 1)) +
                '\n';
    return text;
}

const QString flows = u"5 20 1 / 7 3 40 / 11 2 9"_s;

} // namespace

class LongFormTest : public QObject
{
    Q_OBJECT

private slots:
    void recordsMakeATable_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("sectors");
        QTest::addColumn<QString>("note");
        const auto add = [](const char* name, const QByteArray& bytes, const char* sectors, const char* note) {
            QTest::newRow(name) << bytes << QString::fromUtf8(sectors) << QString::fromUtf8(note);
        };
        add("plain", "from,to,value\n" + records("%1,%2,%3"), "A; B; C", "“from” was taken for the supplier");
        add("no header", records("%1,%2,%3"), "A; B; C", "does not say which way");
        add("a role after each label", "use;supply;v\n" + records("%2 (Use);%1 (Supply);%3"), "A; B; C",
            "“supply” was taken for the supplier");
        add("an origin after each label",
            "from,to,value\n" + records("x%1(UK),x%2(UK),%3") + "xA(UK),P3,1\nxA(UK),P5,1\nxA(UK),P6,1\n",
            "xA(UK); xB(UK); xC(UK)", "“from”");
        add("the buyer first", "buyer;seller;amount\n" + records("%2;%1;%3"), "A; B; C",
            "“seller” was taken for the supplier");
        add("the buyer known by final demand", "p,q,v\n" + records("%2,%1,%3") + "P3,A,50\nP3,B,60\n", "A; B; C",
            "“q” was taken for the supplier");
        add("numbers as codes", "i,j,z\n" + records("%4,%5,%3"), "1; 2; 3", "“i”");
        add("a title", "Flows in 2019\n\nfrom,to,value\n" + records("%1,%2,%3"), "A; B; C", "“from”");
        add("totals among the codes",
            "from,to,value\nAlle,Alle,98\nAlle,A,23\nAlle,B,25\nAlle,C,50\nA,Alle,26\nB,Alle,50\nC,Alle,22\n" +
                records("%1,%2,%3"),
            "A; B; C", "“Alle”");
        add("SDMX-CSV",
            "DATAFLOW,freq,induse,prod_na,TIME_PERIOD,OBS_VALUE,OBS_FLAG\n" +
                records("ESTAT:T(1.0),A,%2,CPA_%1,2020,%3,") + "ESTAT:T(1.0),A,A,B1G,2020,77,e\n",
            "CPA_A; CPA_B; CPA_C", "“prod_na” was taken for the supplier");
        add("names beside the codes",
            "row,row name,col,col name,value\n" + records("%1,Makers of %1,%2,Makers of %2,%3"),
            "A=Makers of A; B=Makers of B; C=Makers of C", "“row”");
        add("Eurostat's TSV", "unit,induse,prod_na,geo\\TIME_PERIOD\t2020 \n" + records("EUR,%2,%1,AT\t%3 e"),
            "A; B; C", "“prod_na” was taken for the supplier");
    }
    void recordsMakeATable()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, sectors);
        QFETCH(QString, note);
        QCOMPARE(faultIn(bytes), QString());
        const std::vector<FoundTable> tables = tablesIn(bytes);
        QCOMPARE(tables.size(), 1U);
        QCOMPARE(flowsText(*tables[0].table->flows), flows);
        QCOMPARE(sectorsText(*tables[0].table), sectors);
        const QString notes = tables[0].table->provenance.notes.join(u' ');
        QVERIFY2(notes.contains(note), qPrintable(notes));
    }

    void furtherKeysMakeSeveralTables()
    {
        const std::vector<FoundTable> tables = tablesIn("geo,year,from,to,value\n" + records("AT,2010,%1,%2,%3") +
                                                        records("AT,2015,%1,%2,%3.5") + records("BE,2010,%1,%2,1%3"));
        QCOMPARE(tables.size(), 3U);
        QCOMPARE(tables[0].name + u"; "_s + tables[1].name, u"AT, 2010; AT, 2015"_s);
        QCOMPARE(flowsText(*tables[0].table->flows), flows);
        QCOMPARE((*tables[2].table->flows)(0, 1), 120.0);
    }

    void severalFieldsOfValuesDoToo()
    {
        const std::vector<FoundTable> tables = tablesIn("from,to,domestic,imported\n" + records("%1,%2,%3,%3.5"));
        QCOMPARE(tables.at(0).name + u"; "_s + tables.at(1).name, u"domestic; imported"_s);
    }

    void regionsOnBothSidesMakeOneTable()
    {
        QByteArray bytes = "from_region,from_sector,to_region,to_sector,value\n";
        for (const char* pattern : {"N,%1,N,%2,%3", "N,%1,S,%2,1%3", "S,%1,N,%2,2%3", "S,%1,S,%2,3%3"})
            bytes += records(pattern);
        const TablePtr table = tablesIn(bytes).at(0).get();
        QCOMPARE(sectorsText(*table), u"N A; N B; N C; S A; S B; S C"_s);
        QCOMPARE((*table->flows)(0, 4), 120.0);
    }

    void theUserCanSwapTheFields()
    {
        QCOMPARE(flowsText(*tablesIn(records("%2,%1,%3"), {.adjustments = {.isTransposed = true}})[0].get()->flows),
                 flows);
    }

    void faultsNameTheirRows()
    {
        QVERIFY(faultIn("from,to,value\n" + records("%1,%2,%3") + "B,C,8\n").contains(u"Rows 7 and 11"_s));
        QVERIFY(faultIn("from,to,value\n" + records("%1,%2,%3").replace("40", "secret"))
                    .contains(u"Cell C7 holds “secret”"_s));
    }
};

QTEST_GUILESS_MAIN(LongFormTest)
#include "long_form_test.moc"

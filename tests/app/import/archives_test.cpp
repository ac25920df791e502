#include "tests/support/tables.h"
#include "tests/support/workbooks.h"

#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

const QByteArray table = ",A,B\nA,5,20\nB,7,3\n"_ba;
const QByteArray bareSquare = "5\t20\t1\t0\n7\t3\t2\t9\n4\t0\t6\t1\n8\t2\t0\t3\n"_ba;
const QByteArray fourNames = "Farms\nOil, gas\nMills\nShops\n"_ba;

QByteArray twoSheets()
{
    const QByteArray cells = "<row><c><v>1</v></c><c t='inlineStr'><is><t>Ö</t></is></c></row>";
    return xlsxOf({{"Use", cells}, {"Draft", cells}});
}

QString sheetNames(const Workbook& workbook)
{
    QStringList names;
    for (const Grid& sheet : workbook.sheets)
        names << sheet.name;
    return names.join(u"; "_s);
}

/// All that a reader of the workbook can see.
QString contentOf(const Workbook& workbook)
{
    QString text = workbook.textFormat ? workbook.textFormat->encoding : QString();
    for (int sheet = 0; sheet < std::ssize(workbook.sheets); ++sheet) {
        const Grid& grid = workbook.sheets[sheet];
        text += grid.name + workbook.notesOn(sheet).join(u' ');
        for (int row = 0; row < grid.rowCount(); ++row)
            for (int column = 0; column < grid.width(row); ++column)
                text += cellName(row, column) + grid.text(row, column);
    }
    return text;
}

/// Empty if none were joined.
QString labelsOf(const Workbook& workbook, const QString& sheet)
{
    const auto index =
        static_cast<int>(std::ranges::find(workbook.sheets, sheet, &Grid::name) - workbook.sheets.begin());
    const auto labels = workbook.labelsBeside.find(index);
    return labels == workbook.labelsBeside.end() ? QString() : sectorsText({.sectors = labels->second});
}

} // namespace

class ArchivesTest : public QObject
{
    Q_OBJECT

private slots:
    void aPackedFileReadsAsTheFileDoes()
    {
        const QByteArray eurostat = "unit,induse,prod_na,geo\\TIME_PERIOD\t2019 \nMIO,A,B,DE\t12.3 e\n";
        for (const QByteArray& file : {table,
                                       ";P\xea"
                                       "che;B\nP\xea"
                                       "che;1;1.234\nB;30;0\n"_ba,
                                       "2\n1 2\n3 4\n"_ba, eurostat, table.repeated(20'000), twoSheets()}) {
            const QString plain = contentOf(parseWorkbook(file, {}));
            for (const QByteArray& packed : {gzipOf(file), bzip2Of(file), xzOf(file), gzipOf(gzipOf(file)),
                                             QByteArray(gzipOf(file.left(9)) + gzipOf(file.mid(9)) + "\0\0"_ba)})
                QCOMPARE(contentOf(parseWorkbook(packed, {})), plain);
        }
    }

    void membersBecomeSheets()
    {
        const QByteArray longName = "2019/" + QByteArray(120, 'x');
        const QList<std::pair<const char*, QByteArray>> members{{"io/a.csv", table},
                                                                {"io/book.xlsx", twoSheets()},
                                                                {"io/more/b.csv.gz", gzipOf(table)},
                                                                {"io/inner.zip", zipOf({{"c.csv", table}})},
                                                                {"io/A.CSV", table}};
        for (const QByteArray& bytes : {zipOf(members), gzipOf(tarOf(members))}) {
            const Workbook workbook = parseWorkbook(bytes, {});
            QCOMPARE(sheetNames(workbook),
                     u"a.csv; book.xlsx/Use; book.xlsx/Draft; more/b.csv.gz; inner.zip/c.csv; A.CSV (2)"_s);
            QVERIFY(workbook.sheets[2].isHidden);
            QCOMPARE(tablesIn(bytes, {.sheet = u"inner.zip/c.csv"_s}).at(0).get()->provenance.range, u"B2:C3"_s);
        }
        QCOMPARE(sheetNames(parseWorkbook(tarOf({{longName.constData(), table}, {"b", table}}), {})),
                 QString::fromLatin1(longName + "; b"));
    }

    void eachMemberHasItsOwnDialectAndNotes()
    {
        const Workbook workbook =
            parseWorkbook(zipOf({{"a", table}, {"b", ";\x94\x5f\x8b\xc6;B\n\x94\x5f\x8b\xc6;1,5;2\nB;0,5;4\n"}}), {});
        QCOMPARE(workbook.sheets.at(1).text(1, 0), u"農業"_s);
        QCOMPARE(workbook.sheets[1].value(1, 1), 1.5);
        QCOMPARE(workbook.notesOn(0), QStringList());
        QVERIFY(workbook.notesOn(1).join(u' ').contains(u"Shift_JIS"_s, Qt::CaseInsensitive));
    }

    void namesMayBeInADosCodePage()
    {
        QCOMPARE(sheetNames(parseWorkbook(zipOf({{"N\xa1vel\\a.csv", table}, {"b.csv", table}}), {})),
                 u"Nível/a.csv; b.csv"_s);
        QCOMPARE(sheetNames(parseWorkbook(zipOf({{"\x8e\xe6\x88\xf8\x95\x5c.csv", table}}), {})), u"取引表.csv"_s);
    }

    void whatIsNoTableIsPassedOver()
    {
        const Workbook workbook = parseWorkbook(zipOf({{"io/notes", "Tables for 2019.\nSee the manual.\n"},
                                                       {"io/manual", "%PDF-1.4\n1 0 obj\n2 0 obj\n"},
                                                       {"io/logo", "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\1\2\3\4\5"_ba},
                                                       {"io/flows.pdf", table},
                                                       {"io/cut.csv", ",A,B\nA,1,2\nB,3,\"4"},
                                                       {"io/flows.dta", "<stata_dta>"},
                                                       {"__MACOSX/io/._flows.pdf", "\0\5\26\7\0\2\0\0"_ba}}),
                                                {});
        QCOMPARE(sheetNames(workbook), u"flows.pdf"_s);
        QCOMPARE(workbook.notes.size(), 3);
        QVERIFY(workbook.notes[0].contains(u"cut.csv” in the archive was not read. The quotation mark"_s));
        QVERIFY(workbook.notes[1].contains(u"In Stata"_s));
        QCOMPARE(workbook.notes[2], u"Files in the archive that hold no table: “notes”, “manual”, “logo”."_s);
    }

    void labelsBesideTheNumbersAreJoined_data()
    {
        QTest::addColumn<QByteArray>("list");
        QTest::addColumn<QString>("sectors");
        const auto add = [](const char* name, const QByteArray& list, const char* sectors) {
            QTest::newRow(name) << list << QString::fromUtf8(sectors);
        };
        add("names", fourNames, "Farms; Oil, gas; Mills; Shops");
        add("regions, as in Eora",
            "Chile\tCHL\tIndustries\tFarms\t\nChile\tCHL\tIndustries\tMills\t\nPeru\tPER\tIndustries\tFarms\t\n"
            "Peru\tPER\tIndustries\tMills\t\n",
            "CHL Farms; CHL Mills; PER Farms; PER Mills");
        add("a heading and codes", "Nr;Bereich\n01;Farms\n02;Mines\n03;Mills\n04;Shops\n",
            "01=Farms; 02=Mines; 03=Mills; 04=Shops");
        add("beside quantities", "Farms,9\nMines,4\nMills,7\nShops,5\n", "Farms; Mines; Mills; Shops");
        add("one too few", "Farms\nMines\nMills\n", "");
        add("one too many", fourNames + "Banks\n", "");
        add("one too few, with a heading", "Sector\nFarms\nMines\nMills\n", "");
        add("a label twice", "Farms\nMines\nFarms\nShops\n", "");
        add("prose", "Flows for 2019.\nUnit: crowns\nBy the office\nAll rights reserved.\n", "");
        add("numbers", "1\n2\n3\n4\n", "");
    }
    void labelsBesideTheNumbersAreJoined()
    {
        QFETCH(QByteArray, list);
        QFETCH(QString, sectors);
        const Workbook workbook =
            parseWorkbook(zipOf({{"one", bareSquare}, {"two", list}, {"three", "Wages\nTaxes\n"}}), {});
        QCOMPARE(labelsOf(workbook, u"one"_s), sectors);
        QCOMPARE(workbook.notesOn(0).join(u' ').contains(u"taken, line by line, from “two”"_s), !sectors.isEmpty());
        QCOMPARE(workbook.sheets[0].value(0, 1), 20.0);
    }

    void labelsAreNotJoinedOnAGuess()
    {
        const QByteArray others = "Homes\nState\nStocks\nExports\n";
        const Workbook rivals = parseWorkbook(zipOf({{"T", bareSquare}, {"labels_T", fourNames}, {"b", others}}), {});
        QVERIFY(rivals.labelsBeside.empty());
        QVERIFY(rivals.notesOn(0).front().contains(u"several would fit: “labels_T”, “b”"_s));

        const Workbook folders =
            parseWorkbook(zipOf({{"1/T", bareSquare}, {"1/a", fourNames}, {"2/T", bareSquare}, {"2/a", others}}), {});
        QCOMPARE(labelsOf(folders, u"2/T"_s), u"Homes; State; Stocks; Exports"_s);

        for (const char* labelled :
             {"x,A,B,C\nA,1,2,3\nB,4,5,6\nC,7,8,2\n", "0,1,2,3\n1,1,2,3\n2,4,5,6\n3,7,8,2\n", "1,2\n3,4\n5,6\n7,8\n"})
            QVERIFY(parseWorkbook(zipOf({{"T", labelled}, {"a", fourNames}}), {}).labelsBeside.empty());
    }

    void damageAndExcessAreNamed_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* name, const QByteArray& bytes, const char* message) {
            QTest::newRow(name) << bytes << QString::fromUtf8(message);
        };
        add("gzip cut short", gzipOf(table).chopped(3), "gzip, and is damaged or cut short");
        add("gzip with more behind it", gzipOf(table) + "B,1,2", "gzip, and is damaged");
        add("bzip2 cut short", bzip2Of(table).chopped(3), "bzip2, and is damaged");
        add("xz cut short", xzOf(table).chopped(3), "xz, and is damaged");
        add("zip cut short", zipOf({{"a", table}}).chopped(30), "cut short");
        add("tar cut short", tarOf({{"a", table}, {"b", table}}).left(1024), "cut short");
        add("a wrong checksum", zipOf({{"a", table}}, false).replace("A,5", "A,6"), "“a” in the archive was not read");
        add("no table", zipOf({{"readme", "Hello"}}), "No file in the archive holds a table: “readme”");

        // Each is within the limit, and together they are not.
        const QByteArray much = gzipOf(QByteArray(60'000'000, '\0'));
        add("gzip of much", gzipOf(much + much), "more than 100 MB");
        add("members of much", zipOf({{"a", table}, {"b", much}, {"c", much}}), "more than 100 MB");
        const QByteArray book = zipOf({{"content.xml", "<a/>"}, {"picture", QByteArray(60'000'000, '\0')}});
        add("workbooks of much", zipOf({{"a", table}, {"b", book}, {"c", book}}), "unpacks to 120 MB");

        QByteArray zips = table;
        QByteArray gzips = table;
        for (int depth = 0; depth < 5; ++depth) {
            zips = zipOf({{"a", zips}});
            gzips = gzipOf(gzips);
        }
        add("zip within zip", zips, "more than 4 times");
        add("gzip within gzip", gzips, "more than 4 times");
    }
    void damageAndExcessAreNamed()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        const QString fault = faultIn(bytes);
        QVERIFY2(fault.contains(message), qPrintable(fault));
    }

    void readingCanBeCancelled()
    {
        const std::stop_source stop;
        const JobControl control{stop.get_token(), [&](double) { stop.request_stop(); }};
        QVERIFY_THROWS_EXCEPTION(Cancelled, parseWorkbook(zipOf({{"a", table}, {"b", table}}), {}, control));
    }
};

QTEST_GUILESS_MAIN(ArchivesTest)
#include "archives_test.moc"

#include "app/base/user_error.h"
#include "app/import/formats/number_text.h"
#include "app/import/reading.h"
#include "tests/support/encodings.h"
#include "tests/support/tables.h"
#include "tests/support/workbooks.h"

#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

class TextFormatsTest : public QObject
{
    Q_OBJECT

private slots:
    void numbersAreReadAsWritten()
    {
        const std::vector<std::tuple<const char*, char, double>> numbers{{"1,234,567.5", '.', 1234567.5},
                                                                         {"1.234.567,5", ',', 1234567.5},
                                                                         {"1 234,5", ',', 1234.5},
                                                                         {"1\u202f234", '.', 1234},
                                                                         {"1\u00a0234\u2009567", ',', 1234567},
                                                                         {"1'234.5", '.', 1234.5},
                                                                         {"12,34,567", '.', 1234567},
                                                                         {"\u22127", '.', -7},
                                                                         {"(1,200)", '.', -1200},
                                                                         {"+3", '.', 3},
                                                                         {"９１４．２", '.', 914.2},
                                                                         {"5-", '.', -5},
                                                                         {"1,5E-3", ',', 0.0015},
                                                                         {".5", '.', 0.5},
                                                                         {"\u25b312", '.', -12}};
        for (const auto& [text, decimal, value] : numbers)
            QVERIFY2(parseNumber(text, decimal) == value, text);
        for (const char* text :
             {"", "-", "inf", "nan", "1e999", "1,23", "12 3", "0,123", "1.2.3", "--1", "0x10", "12%", "1e", "()"})
            QVERIFY2(!parseNumber(text, '.'), text);
    }

    void everyDialectGivesTheSameTable_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const auto add = [](const char* name, const char* text) { QTest::newRow(name) << QByteArray(text); };
        add("comma", ",A,B\nA,1,1234.5\nB,-3,0\n");
        add("no final line end", ",A,B\nA,1,1234.5\nB,-3,0");
        add("CR LF", ",A,B\r\nA,1,1234.5\r\nB,-3,0\r\n");
        add("bare CR", ",A,B\rA,1,1234.5\rB,-3,0\r");
        add("CR CR LF", ",A,B\r\r\nA,1,1234.5\r\r\nB,-3,0\r\r\n");
        add("mark before a quote", "\xef\xbb\xbf\"\",\"A\",\"B\"\n\"A\",\"1\",\"1,234.5\"\n\"B\",\"-3\",NA\n");
        add("tabs", "\tA\tB\nA\t1\t1,234.5\nB\t(3)\t\n");
        add("semicolons and decimal commas", ";A;B\nA;1;1.234,5\nB;-3;-\n");
        add("bars", "|A|B\nA|1|1234.5\nB|\u22123|...\n");
        add("spaces", "     A       B\nA    1  1234.5\nB   -3       0\n");
        add("padding", " , A , B\n A , 1 , 1234.5\n B , -3 , :\n");
        add("semicolons and grouping commas", ";A;B\nA;1;1,234.5\nB;-3;0\n");
        add("sep line", "sep=;\n;A;B\nA;1;1 234,5\nB;-3;0\n");
        add("no corner, as R writes it", "\"A\",\"B\"\n\"A\",1,1234.5\n\"B\",-3,0\n");
        add("titles and a footnote", "Flows, in crowns\n2019\n\n,A,B\nA,1,1234.5\nB,-3,0\n\nSource: invented, 2020\n");
        add("separator at the end", ",A,B,\nA,1,1234.5,\nB,-3,0,\n");
    }
    void everyDialectGivesTheSameTable()
    {
        QFETCH(QByteArray, bytes);
        const std::vector<FoundTable> tables = tablesIn(bytes);
        QCOMPARE(tables.size(), 1U);
        QCOMPARE(flowsText(*tables[0].get()->flows), u"1 1234.5 / -3 0"_s);
        QCOMPARE(sectorsText(*tables[0].table), u"A; B"_s);
    }

    void quotedFieldsHoldAnything()
    {
        const TablePtr table =
            tablesIn(",\"Oil, \"\"raw\"\"\",\"Two\nlines\"\n\"Oil, \"\"raw\"\"\",1,2\n\"Two\nlines\",3,4\n")[0].get();
        QCOMPARE(sectorsText(*table), u"Oil, \"raw\"; Two lines"_s);
    }

    void aDoubtfulDecimalMarkIsNotedAndCanBeSet()
    {
        const QByteArray bytes = ";A;B\nA;1;1.234\nB;30;0\n";
        const TablePtr guessed = tablesIn(bytes)[0].get();
        QCOMPARE(flowsText(*guessed->flows), u"1 1234 / 30 0"_s);
        QVERIFY(guessed->provenance.warnings.join(u' ').contains(u"“1.234” was read as 1234"_s));
        const TablePtr set = tablesIn(bytes, {.format = {.decimal = '.'}})[0].get();
        QCOMPARE(flowsText(*set->flows), u"1 1.234 / 30 0"_s);
        QVERIFY(set->provenance.notes.isEmpty());
    }

    void codesDoNotSettleTheDecimalMarkUnseen()
    {
        const QByteArray bytes = ";10,1;10,2;10,3\n10,1;5;1,234;70\n10,2;2,500;0;8\n10,3;12,345;600;9\n";
        QVERIFY(parseWorkbook(bytes, {}).notesOn(0).join(u' ').contains(u"“1,234” was read as"_s));
        QCOMPARE(parseWorkbook(";A;B\nA;1,5;1,234\nB;0,25;7,75\n", {}).notesOn(0), QStringList());
    }

    void theDecimalMarkMayShowLate()
    {
        const QByteArray wholes = QByteArray("a;b;0;12\n").repeated(30'000);
        QCOMPARE(parseWorkbook(wholes + "a;b;1,5;0,25\n", {}).sheets[0].value(30'000, 2), 1.5);
        QVERIFY(parseWorkbook(wholes + "a;b;1,234;0\n", {}).notesOn(0).join(u' ').contains(u"“1,234” was read as"_s));
    }

    void marksCountAsZeroOnRequest()
    {
        const ImportOptions options{.format = {.blanks = {u"[c]"_s, u"x"_s, u"[d]"_s}}};
        for (const char* bytes : {",A,B,C\nA,[c],2,7\nB,4,x, [c]\nC,7,8,2\n", "3\n[c] 2 7\n4 x [c]\n7 8 2\n"}) {
            const TablePtr table = tablesIn(bytes, options)[0].get();
            QCOMPARE(flowsText(*table->flows), u"0 2 7 / 4 0 0 / 7 8 2"_s);
            QVERIFY(table->provenance.notes.contains(u"Cells that hold “[c]” and count as zero: 2."_s));
            QVERIFY(table->provenance.notes.contains(u"No cell holds “[d]”, which was to count as zero."_s));
        }
    }

    void otherMarksHaveTheCellsReadAgain()
    {
        const Reading refused = Reading{.pasted = ",A,B,C\nA,1,2,7\nB,4,[c],6\nC,7,8,2\n"}.with({}, {});
        QVERIFY(refused.fault.contains(u"“[c]”"_s));
        const Reading read = refused.with({.format = {.blanks = {u"[c]"_s}}}, {});
        QCOMPARE(read.tables.size(), 1U);
        QCOMPARE(read.with({}, {}).fault, refused.fault);
    }

    void filesOfOtherProgramsAreRefusedByName_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        const QByteArray rds = "X\n\0\0\0\3\0\4\2\2\0\3\5\0"_ba;
        QTest::newRow("rds") << rds << u"In R, save the table as CSV: write.csv(readRDS("_s;
        QTest::newRow("rds as text") << "A\n3\n262658\n197888\n5\nUTF-8\n"_ba << u"readRDS"_s;
        QTest::newRow("rds in gzip") << gzipOf(rds) << u"readRDS"_s;
        QTest::newRow("RData in bzip2") << bzip2Of("RDX2\n" + rds) << u"in load("_s;
        QTest::newRow("RData in xz") << xzOf("RDX3\n" + rds) << u"in load("_s;
        QTest::newRow("Stata 14") << "<stata_dta><header><release>118"_ba
                                  << u"In Stata, save the table as CSV: export"_s;
        QTest::newRow("Stata 12") << "\x73\2\1\0\5\0"_ba << u"export delimited"_s;
        QTest::newRow("MATLAB 5") << "MATLAB 5.0 MAT-file, Platform: GLNXA64"_ba << u"writematrix"_s;
        QTest::newRow("MATLAB 7.3") << "MATLAB 7.3 MAT-file, Platform: PCWIN64"_ba << u"In MATLAB"_s;
        QTest::newRow("MATLAB 4") << QByteArray(doubleWords({0, 1, 1, 0, 2}) + "Z\0"_ba + real(1)) << u"In MATLAB"_s;
        QTest::newRow("GAMS") << QByteArray('\2' + words({0x1234}) + '\4' + doubleWords({0x12345678}) + '\x08' +
                                            real(3.14) + "{\7GAMSGDX")
                              << u"gdxdump"_s;
        QTest::newRow("7z") << "7z\xbc\xaf\x27\x1c\0\4"_ba << u"packed with 7z. Unpack it"_s;
    }
    void filesOfOtherProgramsAreRefusedByName()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        QVERIFY2(faultIn(bytes).contains(message), qPrintable(faultIn(bytes)));
    }

    void encodingsAreDetected_data()
    {
        QTest::addColumn<QStringList>("names");
        const QStringList french{u"Pêche et aquaculture"_s, u"Électricité, gaz et déchets"_s,
                                 u"Activités immobilières"_s};
        for (const char* encoding : {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
            QTest::newRow(encoding) << french;
        QTest::newRow("windows-1251") << QStringList{u"Сельское хозяйство"_s, u"Добыча полезных ископаемых"_s,
                                                     u"Строительство"_s};
        QTest::newRow("Shift_JIS") << QStringList{u"農林水産業"_s, u"電力・ガス・水道"_s, u"対事業所サービス"_s};
        QTest::newRow("GBK") << QStringList{u"农林牧渔业"_s, u"电力和热力的生产和供应业"_s, u"交通运输及仓储业"_s};
        QTest::newRow("Big5") << QStringList{u"農林漁牧業"_s, u"電子零組件製造業"_s, u"公共行政及其他服務業"_s};
        QTest::newRow("EUC-KR") << QStringList{u"농림수산품"_s, u"전력 가스 및 증기"_s, u"금융 및 보험 서비스"_s};
    }
    void encodingsAreDetected()
    {
        QFETCH(QStringList, names);
        QString text = u'\t' + names.join(u'\t');
        for (const QString& name : names)
            text += u'\n' + name + u"\t1\t20\t5"_s;
        const QByteArray bytes = inEncoding(QTest::currentDataTag(), text);
        QCOMPARE(sectorsText(*tablesIn(bytes)[0].get()), names.join(u"; "_s));
        QCOMPARE(sectorsText(*tablesIn(bytes, {.format = {QString::fromLatin1(QTest::currentDataTag())}})[0].get()),
                 names.join(u"; "_s));
    }

    void aFewForeignBytesAreEnough()
    {
        const auto firstName = [](const QByteArray& name) {
            return tablesIn(",A,B\n" + name + ",1,2\nB,3,9\n")[0].get()->sectors[0].name;
        };
        QCOMPARE(firstName("\xb9\xa4\xd2\xb5"), u"工业"_s);
        QCOMPARE(firstName("\xb3\xf3\xbe\xf7"), u"농업"_s);
        QCOMPARE(firstName("\x94\x5f\x8b\xc6"), u"農業"_s);
        QCOMPARE(firstName("\xca\xdf\xd9\xcc\xdf\x81\x45\x8e\x86\x90\xbb\x95\x69"), u"ﾊﾟﾙﾌﾟ・紙製品"_s);
        QCOMPARE(firstName("P\xc3\xaa"
                           "ch\xc3\xa9 \xc3\xa0 l'\xc3\xa9t\xe9"),
                 u"Pêché à l'ét\ufffd"_s);
    }

    void instancesAreKnownByContent_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("bare") << QByteArray("3\n1 2 3\n1 5 6\n2 7 9\n");
        QTest::newRow("title, twice") << QByteArray(
            " TABLE 1975, (TOTAL)\n3\n 1 2 3 1\n 5 6 2 7\n 9\n TABLE 1975, (TOTAL)\n");
        QTest::newRow("a title like R's mark") << QByteArray("A\n3\n1 2 3\n1 5 6\n2 7 9\n");
        QTest::newRow("tabs") << QByteArray("3\r\n1\t2\t3\r\n1\t5\t6\r\n2\t7\t9\r\n");
        QTest::newRow("Mitchell") << QByteArray(" MATSIZE is 3\n Seed is 1\n Permutation:\n 2 1 3\n The entries of the "
                                                "matrix:\n 1\n 2\n 3\n 1\n 5\n 6\n 2\n 7\n 9\n");
    }
    void instancesAreKnownByContent()
    {
        // Its last row and column look like totals, and are not.
        QFETCH(QByteArray, bytes);
        QCOMPARE(flowsText(*tablesIn(bytes)[0].get()->flows), u"1 2 3 / 1 5 6 / 2 7 9"_s);
    }

    void badInputNamesTheCauseAndThePlace_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* name, const QByteArray& bytes, const char* message) {
            QTest::newRow(name) << bytes << QString::fromUtf8(message);
        };
        add("empty", "", "empty");
        add("only spaces", " \n\r\n", "empty");
        add("prose", "Dear all,\nthe 2 tables for 2019 follow, as promised.\nYours, Ann\n", "No table was found");
        add("binary", QByteArray("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\x01\x02\x03\x04\x05", 21), "not text");
        add("word", ",A,B,C\nA,1,2,7\nB,4,oops,6\nC,7,8,2\n", "Cell C3 holds “oops”");
        add("word without labels", "1,2,7\n4,oops,6\n7,8,2\n", "Cell B2 holds “oops”");
        add("word in the first cell", "oops,2,7\n4,1,6\n7,8,2\n", "Cell A1 holds “oops”");
        add("word in a table of two", ",A,B\nA,1,oops\nB,4,5\n", "Cell C2 holds “oops”");
        add("infinity", ",A,B,C\nA,1,2,7\nB,4,5,6\nC,7,inf,2\n", "Cell C4 holds “inf”");
        add("overflow", ",A,B,C\nA,1,2,1e999\nB,4,5,6\nC,7,1,2\n", "Cell D2 holds “1e999”");
        add("too large", ",A,B\nA,1,1e300\nB,4,5\n", "Cell C2 holds “1e300”");
        add("cut within a row", ",A,B,C\nA,1,2,7\nB,4,5,6\nC,7", "cut short: its last line, row 4");
        add("cut after a row", ",A,B,C,D\nA,1,2,7,1\nB,4,5,6,2\n", "cut short");
        add("cut after a row of names", ",Farms,Mines,Mills\nFarms,1,2,7\nMines,4,5,6\n", "cut short");
        add("cut without labels", "1,2,7,1\n4,5,6,2\n", "2 rows and 4 columns");
        add("cut within quotes", ",A,B\nA,1,2\nB,3,\"4,0", "cell C3 is never closed");
        add("short row", ",A,B,C\nA,1,2,7\nB,4,6\nC,7,8,2\n", "Row 3 has only 3 fields");
        add("long row", ",A,B,C\nA,1,2,7\nB,4,1,500,6\nC,7,8,2\n", "Row 3 has 5 fields");
        add("instance cut short", "3\n1 2 3\n4 5", "ends on line 3");
        add("instance with a word", "title\n2\n1 2\n3 x\n", "Line 4 holds “x”");
        add("instance too long", "2\n1 2\n3 4\n5 6\n", "from line 4");
        add("too many sectors", QByteArray("1,").repeated(13'000) + QByteArray("\n1").repeated(13'000),
            "the limit is 12");
        add("a million sectors", "1000000\n1 2 3\n", "the limit is");
    }
    void badInputNamesTheCauseAndThePlace()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        QVERIFY2(faultIn(bytes).contains(message), qPrintable(faultIn(bytes)));
    }

    void readingCanBeCancelled()
    {
        const std::stop_source stop;
        stop.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled, parseWorkbook(",A,B\nA,1,2\nB,3,4\n", {}, {stop.get_token()}));
    }
};

QTEST_GUILESS_MAIN(TextFormatsTest)
#include "text_formats_test.moc"

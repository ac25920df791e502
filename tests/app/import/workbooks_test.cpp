#include "app/import/formats/cell_format.h"
#include "tests/support/tables.h"
#include "tests/support/workbooks.h"

#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

QByteArray text(const char* words)
{
    return "<c t='inlineStr'><is><t>" + QByteArray(words) + "</t></is></c>";
}

QByteArray number(double value)
{
    return "<c><v>" + QByteArray::number(value) + "</v></c>";
}

/// Sectors A and B, with the flows 5, 20, 7 and the given cell.
QByteArray sheetEndingIn(const QByteArray& cell)
{
    return "<sheetData><row><c/>" + text("A") + text("B") + "</row><row>" + text("A") + number(5) + number(20) +
           "</row><row>" + text("B") + number(7) + cell + "</row></sheetData>";
}

QByteArray odsText(const char* words, const char* attributes = "")
{
    return "<table:table-cell office:value-type='string' " + QByteArray(attributes) + "><text:p>" + words +
           "</text:p></table:table-cell>";
}

/// The same table as sheetEndingIn().
QByteArray odsTableEndingIn(const QByteArray& cell, const QByteArray& attributes = {})
{
    return "<table:table " + attributes + "><table:table-row><table:table-cell/>" + odsText("A") + odsText("B") +
           "</table:table-row><table:table-row>" + odsText("A") + odsText("5") + odsText("20") +
           "</table:table-row><table:table-row>" + odsText("B") + odsText("7") + cell +
           "</table:table-row></table:table>";
}

/// Likewise. The last cell is in row 2 and column 2.
QByteArray recordsEndingIn(const QByteArray& cell)
{
    const auto label = [](int row, int column, char letter) {
        return biffRecord(0x204, words({row, column, 0, 1}) + '\0' + letter);
    };
    return label(0, 1, 'A') + label(0, 2, 'B') + label(1, 0, 'A') + label(2, 0, 'B') +
           biffRecord(0x203, words({1, 1, 0}) + real(5)) + biffRecord(0x203, words({1, 2, 0}) + real(20)) +
           biffRecord(0x203, words({2, 1, 0}) + real(7)) + cell;
}

QString warningsOn(const QByteArray& bytes)
{
    QString warnings;
    for (const SheetNote& note : parseWorkbook(bytes, {}).sheetNotes)
        warnings += note.isWarning ? note.text : QString();
    return warnings;
}

} // namespace

class WorkbooksTest : public QObject
{
    Q_OBJECT

private slots:
    void xlsxCellsComeInEveryKind()
    {
        const QByteArray shared =
            "<si><r><t>Far</t></r><r><t>ms</t></r><rPh><t>ファーム</t></rPh></si><si><t>Mi_x000D_n_x00E9_s</t></si>";
        const QByteArray sheet =
            "<sheetData><row r='3'><c r='D3' s='1'><v>101</v></c><c t='str'><f>\"0102\"</f><v>0102</v></c></row>"
            "<row r='5'><c r='B5' s='1'><v>101</v></c><c t='s'><v>0</v></c><c><f>2+3</f><v>5</v></c>" +
            text("1,200.5") +
            "</row>"
            "<row><c r='B6' s='1'><v>102</v></c><c t='s'><v>1</v></c><c r='E6'><v>1E-3</v></c><c r='XFD6' "
            "s='1'/></row></sheetData>";
        const std::vector<FoundTable> tables = tablesIn(
            xlsxOf({{"Notes", "<sheetData><row>" + text("Read me") + "</row></sheetData>"}, {"IOT", sheet}}, shared));
        QCOMPARE(tables.size(), 1U);
        QCOMPARE(flowsText(*tables[0].get()->flows), u"5 1200.5 / 0 0.001"_s);
        QCOMPARE(sectorsText(*tables[0].table), u"0101=Farms; 0102=Mi nés"_s);
        QCOMPARE(describeSource(*tables[0].table), u"2 sector(s) from cells D5:E6 of sheet “IOT”"_s);
    }

    void mergedLabelsCountForEachCellThatTheyCover()
    {
        const QByteArray sheet = "<sheetData><row><c/><c/>" + text("A") + text("B") + "</row><row>" + text("A") +
                                 "<c/>" + number(5) + number(20) + "</row><row><c/>" + text("B") + number(7) +
                                 number(3) + "</row></sheetData><mergeCells><mergeCell ref='A2:B2'/></mergeCells>";
        const TablePtr table = tablesIn(xlsxOf({{"S", sheet}}))[0].get();
        QCOMPARE(sectorsText(*table), u"A; B"_s);
        QVERIFY(table->provenance.notes.isEmpty());
    }

    void numbersStoredAsTextMayHaveADecimalComma()
    {
        QCOMPARE(flowsText(*tablesIn(xlsxOf({{"S", sheetEndingIn(text("3,5"))}}))[0].get()->flows), u"5 20 / 7 3.5"_s);
    }

    void sheetsAreOfferedAndCanBeChosen()
    {
        const QByteArray bytes = xlsxOf({{"2010", sheetEndingIn(number(3))}, {"2015", sheetEndingIn(number(4))}});
        const std::vector<FoundTable> tables = tablesIn(bytes);
        QCOMPARE(tables.at(0).name + tables.at(1).name, u"20102015"_s);
        QCOMPARE(flowsText(*tablesIn(bytes, {.sheet = u"2015"_s}).at(0).get()->flows), u"5 20 / 7 4"_s);
        QVERIFY(faultIn(bytes, {.sheet = u"2020"_s}).contains(u"“2010”, “2015”"_s));
        QVERIFY(faultIn(bytes, {.range = CellRange::parse(u"B2:C3")}).contains(u"which sheet"_s));
    }

    void odsRepeatsFilledCellsAndNotEmptyOnes()
    {
        const QByteArray bytes =
            odsOf("<table:table table:name='T'><table:table-row table:number-rows-repeated='2'><table:table-cell "
                  "table:number-columns-repeated='1024'/></table:table-row>"
                  "<table:table-row><table:table-cell/>" +
                  odsText("Big<text:s/>farms") + odsText("Mines") + "</table:table-row><table:table-row>" +
                  odsText("Big <text:span>farms</text:span>") +
                  "<table:table-cell office:value-type='percentage' office:value='0.125' "
                  "table:number-columns-repeated='2'><office:annotation><text:p>9</text:p>"
                  "</office:annotation><text:p>13%</text:p></table:table-cell></table:table-row><table:table-row>" +
                  odsText("Mines") +
                  "<table:table-cell table:formula='of:=3+4' office:value-type='currency' "
                  "office:value='7'/><table:covered-table-cell/></table:table-row>"
                  "<table:table-row table:number-rows-repeated='1048570'><table:table-cell "
                  "table:number-columns-repeated='16384'/></table:table-row></table:table>");
        const TablePtr table = tablesIn(bytes)[0].get();
        QCOMPARE(flowsText(*table->flows), u"0.125 0.125 / 7 0"_s);
        QCOMPARE(sectorsText(*table), u"Big farms; Mines"_s);
        QCOMPARE(table->provenance.range, u"B4:C5"_s);
    }

    void theTextOfADrawingIsNoValue()
    {
        const QByteArray bytes =
            odsOf("<table:table><table:table-row><table:table-cell/>" + odsText("A") + odsText("B") +
                  "</table:table-row><table:table-row>" + odsText("A") +
                  odsText("5<draw:line><text:p>1</text:p></draw:line>") +
                  "<table:table-cell><draw:rect><text:p>2019</text:p></draw:rect></table:table-cell></"
                  "table:table-row><table:table-row>" +
                  odsText("B") + "<table:table-cell office:value-type='string' office:string-value='900'/>" +
                  odsText("3") + "</table:table-row></table:table>");
        QCOMPARE(flowsText(*tablesIn(bytes)[0].get()->flows), u"5 0 / 900 3"_s);
    }

    void aPlaceholderForAFormulaIsNoZero()
    {
        const QByteArray sheet = sheetEndingIn("<c><f>500+400</f><v>0</v></c>");
        QVERIFY(faultIn(xlsxOf({{"S", sheet}})).contains(u"C3 is a formula without"_s));
        QVERIFY(faultIn(xlsxOf({{"S", sheet + "<sheetCalcPr fullCalcOnLoad='true'/>"}}, {}, "<calcPr/>"))
                    .contains(u"C3 is a formula without"_s));
        QVERIFY(
            warningsOn(xlsxOf({{"S", sheet}}, {}, "<calcPr/>")).contains(u"Every formula in the workbook stores 0"_s));
        QCOMPARE(
            tablesIn(xlsxOf({{"S", sheet}, {"T", "<row><c><f>1+1</f><v>2</v></c></row>"}}))[0].get()->provenance.notes,
            QStringList());
        QVERIFY(
            faultIn(xlsxOf({{"S", sheet}}, {}, "<calcPr fullCalcOnLoad='1'/>")).contains(u"C3 is a formula without"_s));
        const TablePtr trusted = tablesIn(xlsxOf({{"S", sheet}, {"T", "<row><c><f>1+1</f><v>2</v></c></row>"}}, {},
                                                 "<calcPr fullCalcOnLoad='1'/>"))[0]
                                     .get();
        QCOMPARE(flowsText(*trusted->flows), u"5 20 / 7 0"_s);
        QVERIFY(trusted->provenance.notes.join(u' ').contains(u"taken on trust: 1"_s));

        const QByteArray cells = recordsEndingIn(biffRecord(0x06, words({2, 2, 0, 3, 0, 0, 0xffff, 0, 0, 0, 0})));
        QVERIFY(faultIn(xlsOf({}, cells)).contains(u"C3 is a formula without"_s));
        QCOMPARE(faultIn(xlsOf({}, cells + biffRecord(0x06, words({1, 1, 0}) + real(5) + words({0, 0, 0, 0})))),
                 QString());
    }

    void resultsThatMayBeStaleAreWarnedOf()
    {
        const QByteArray sheet = sheetEndingIn("<c><f>100+200</f><v>7</v></c>");
        QVERIFY(warningsOn(xlsxOf({{"S", sheet}}, {}, "<calcPr calcCompleted='0'/>")).contains(u"stale"_s));
        QCOMPARE(warningsOn(xlsxOf({{"S", sheet}}, {}, "<calcPr calcMode='manual'/>")), QString());
    }

    void aNumberThatAMergeHidesIsNoFlow()
    {
        const QByteArray inXlsx = xlsxOf({{"S", sheetEndingIn(number(900)) + "<mergeCell ref='B3:C3'/>"}});
        const QByteArray inXls = xlsOf({}, biffRecord(0xe5, words({1, 2, 2, 1, 2})) +
                                               recordsEndingIn(biffRecord(0x203, words({2, 2, 0}) + real(900))));
        const QByteArray inOds =
            odsOf(odsTableEndingIn("<table:covered-table-cell office:value-type='float' office:value='900'/>")
                      .replace(odsText("7"), odsText("7", "table:number-columns-spanned='2'")));
        for (const QByteArray& bytes : {inXlsx, inXls, inOds}) {
            const TablePtr table = tablesIn(bytes)[0].get();
            QCOMPARE(flowsText(*table->flows), u"5 20 / 7 0"_s);
            QVERIFY(table->provenance.notes.contains(u"Numbers that merged cells hide were not read: C3."_s));
        }
    }

    void marksCountAsZeroOnRequest()
    {
        for (const QByteArray& bytes :
             {xlsxOf({{"S", sheetEndingIn(text("[c]"))}}), xlsxOf({{"S", sheetEndingIn(number(-999))}}),
              odsOf(odsTableEndingIn(odsText("[c]")))}) {
            const TablePtr table = tablesIn(bytes, {.format = {.blanks = {u"[c]"_s, u"-999"_s}}})[0].get();
            QCOMPARE(flowsText(*table->flows), u"5 20 / 7 0"_s);
        }
    }

    void oddButSoundCellsAreRead()
    {
        for (const QByteArray& bytes :
             {odsOf(
                  odsTableEndingIn("<table:table-cell office:value-type='float' office:value='0'><text:p>#####</text:p>"
                                   "</table:table-cell>")),
              odsOf(odsTableEndingIn("<table:table-cell table:formula='of:=A1'><text:p/></table:table-cell>"))})
            QCOMPARE(flowsText(*tablesIn(bytes)[0].get()->flows), u"5 20 / 7 0"_s);

        QByteArray xls =
            xlsOf({}, recordsEndingIn(biffRecord(0x406, words({2, 2, 0}) + real(3) + words({0, 0, 0, 0}))));
        xls.replace(words({'W', 'o', 'r'}), words({'w', 'O', 'r'}));
        QCOMPARE(flowsText(*tablesIn(xls)[0].get()->flows), u"5 20 / 7 3"_s);
    }

    void partsAreFoundHoweverTheyAreSpelt()
    {
        const QByteArray bytes =
            zipOf({{"_rels\\.rels", "<Relationship Type='a/officeDocument' Target='xl/book.xml'/>"},
                   {"xl\\Book.xml", "<sheet name='S' id='1'/>"},
                   {"xl\\_rels\\book.xml.rels", "<Relationship Id='1' Type='a/worksheet' Target='my%20sheet.xml'/>"},
                   {"xl\\my%20sheet.xml", sheetEndingIn(number(3))}});
        QCOMPARE(flowsText(*tablesIn(bytes)[0].get()->flows), u"5 20 / 7 3"_s);
    }

    void aDoubtfulNumberConcernsOnlyItsSheet()
    {
        const Workbook workbook =
            parseWorkbook(xlsxOf({{"S", sheetEndingIn(number(3))}, {"T", "<row>" + text("9,442") + "</row>"}}), {});
        QCOMPARE(workbook.notesOn(0), QStringList());
        QVERIFY(workbook.notesOn(1).join(u' ').contains(u"“9,442” was read as"_s));
    }

    void formatsTellDatesAndCodesFromQuantities()
    {
        for (const char16_t* code :
             {u"General", u"0.00E+00", u"#,##0.0 \"m\"", u"[Red]0", u"_-* #,##0\\ _D_M_-", u"0\\m", u"Standard"})
            QVERIFY(!NumberFormat(QString::fromUtf16(code)).isDate());
        QCOMPARE(NumberFormat(u"[$-409]mm\\-dd;@"_s).dateText(45577, false), u"10-12"_s);
        QCOMPARE(NumberFormat(u"yyyy"_s).dateText(1, true), u"1904"_s);
        QVERIFY(NumberFormat(u"[h]:mm:ss.00"_s).isDate() && NumberFormat::builtIn(57).isDate());

        QCOMPARE(NumberFormat(u"00.00"_s).codeText(1.1), "01.10");
        QCOMPARE(NumberFormat(u"00\\.00"_s).codeText(111), "01.11");
        QCOMPARE(NumberFormat(u"0000_ "_s).codeText(111), "0111");
        QCOMPARE(NumberFormat(u"00"_s).codeText(123), "123");
        QCOMPARE(NumberFormat(u"00"_s).codeText(1.5), "");
    }

    void aHiddenSheetComesLastAndSaysSo()
    {
        const QByteArray hiding =
            "<style:style style:name='h'><style:table-properties table:display='false'/></style:style>";
        for (const QByteArray& bytes :
             {xlsxOf({{"Draft", sheetEndingIn(number(1))}, {"Final", sheetEndingIn(number(3))}}),
              odsOf(odsTableEndingIn(odsText("1"), "table:style-name='h'") + odsTableEndingIn(odsText("3")) +
                        odsTableEndingIn(odsText("9"), "table:name=\"'file:///old.ods'#Flows\""),
                    hiding)}) {
            const std::vector<FoundTable> tables = tablesIn(bytes);
            QCOMPARE(tables.size(), 2U);
            QCOMPARE(flowsText(*tables[0].get()->flows), u"5 20 / 7 3"_s);
            QVERIFY(tables[1].get()->provenance.notes.front().contains(u"hides this sheet"_s));
        }
    }

    void oneCodeDoesNotSettleTheDecimalMarkUnseen()
    {
        for (const char* code : {"02,03", "12,13", "2.1"}) {
            const QByteArray bytes =
                xlsxOf({{"S", sheetEndingIn(text("1,234"))}, {"T", "<row>" + text(code) + "</row>"}});
            QVERIFY(tablesIn(bytes)[0].get()->provenance.warnings.join(u' ').contains(u"“1,234” was read as"_s));
        }
    }

    void xlsCellsComeInEveryKind()
    {
        // The second string runs on into a further record, and changes to wide characters there.
        const QByteArray strings = biffRecord(0xfc, words({2, 0, 2, 0, 5}) + '\0' + "Farms" + words({3}) + '\0' + "M") +
                                   biffRecord(0x3c, '\1' + words({0xfc, 0x5c71}));
        const QByteArray formulaTail = words({0, 0, 0, 0});
        const QByteArray sheet = biffRecord(0x06, words({2, 2, 0}) + real(2.5) + formulaTail) +
                                 biffRecord(0x203, words({2, 1, 0}) + real(-7.25)) +
                                 biffRecord(0xfd, words({0, 1, 0, 0, 0})) + biffRecord(0xfd, words({0, 2, 0, 1, 0})) +
                                 biffRecord(0x06, words({1, 0, 0, 0, 0, 0, 0xffff}) + formulaTail) +
                                 biffRecord(0x207, words({5}) + '\0' + "Farms") +
                                 biffRecord(0xbd, words({1, 1, 0, 5 << 2 | 2, 0, 0, 1234 << 2 | 3, 0, 2})) +
                                 biffRecord(0xfd, words({2, 0, 0, 1, 0})) + biffRecord(0x809, words({0x600, 0x20})) +
                                 biffRecord(0x203, words({1, 1, 0}) + real(999)) + biffRecord(0x0a, {});
        const TablePtr table = tablesIn(xlsOf(strings, sheet))[0].get();
        QCOMPARE(flowsText(*table->flows), u"5 12.34 / -7.25 2.5"_s);
        QCOMPARE(sectorsText(*table), u"Farms; Mü山"_s);
        QCOMPARE(table->provenance.sheet, u"Flows"_s);
    }

    void damageIsNamed_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* name, const QByteArray& bytes, const char* message) {
            QTest::newRow(name) << bytes << QString::fromUtf8(message);
        };
        add("error cell", xlsxOf({{"S", sheetEndingIn("<c t='e'><v>#REF!</v></c>")}}),
            "Sheet “S”: Cell C3 holds “#REF!”");
        add("truth value", xlsxOf({{"S", sheetEndingIn("<c t='b'><v>1</v></c>")}}), "Cell C3 holds “TRUE”");
        add("no saved result", xlsxOf({{"S", sheetEndingIn("<c><f>A1</f><v/></c>")}}),
            "Cell C3 is a formula without a saved result");
        add("date", xlsxOf({{"S", sheetEndingIn("<c s='2'><v>45413</v></c>")}}), "Cell C3 holds “1-May”");
        add("date in xls",
            xlsOf(biffRecord(0xe0, words({0, 0})) + biffRecord(0xe0, words({0, 16})),
                  recordsEndingIn(biffRecord(0x203, words({2, 2, 1}) + real(45413)))),
            "Cell C3 holds “1-May”");
        add("date in ods",
            odsOf(odsTableEndingIn("<table:table-cell office:value-type='date' "
                                   "office:date-value='2024-05-01'><text:p>01.05</text:p></table:table-cell>")),
            "Cell C3 holds “01.05”");
        add("infinity in ods",
            odsOf(odsTableEndingIn("<table:table-cell office:value-type='float' office:value='INF'/>")),
            "Cell C3 holds “INF”");
        add("footnote",
            xlsxOf({{"S", sheetEndingIn("<c t='inlineStr'><is><r><t>13</t></r><r><rPr><vertAlign "
                                        "val='superscript'/></rPr><t>2</t></r></is></c>")}}),
            "Cell C3 holds “13²”");
        add("footnote in xls",
            xlsOf(biffRecord(0x31, words({0, 0, 0, 0, 0})) + biffRecord(0x31, words({0, 0, 0, 0, 1})) +
                      biffRecord(0xfc, words({1, 0, 1, 0, 3}) + '\x08' + words({1}) + "132" + words({2, 1})),
                  recordsEndingIn(biffRecord(0xfd, words({2, 2, 0, 0, 0})))),
            "Cell C3 holds “13²”");
        add("footnote in ods",
            odsOf(odsTableEndingIn(odsText("13<text:span text:style-name='up'>2</text:span>")),
                  "<style:style style:name='up'><style:text-properties style:text-position='33% 58%'/></style:style>"),
            "Cell C3 holds “13²”");
        add("two lines", xlsxOf({{"S", sheetEndingIn(text("13\n250"))}}), "Cell C3 holds");
        add("two paragraphs", odsOf(odsTableEndingIn(odsText("13</text:p><text:p>250"))), "Cell C3 holds");
        add("placeholder in xls",
            xlsOf({}, recordsEndingIn(biffRecord(0x06, words({2, 2, 0}) + real(0) + words({2, 0, 0, 0})))),
            "C3 is a formula without");
        add("placeholder in ods",
            odsOf(odsTableEndingIn(
                "<table:table-cell table:formula='of:=9' office:value-type='float' office:value='0'/>")),
            "C3 is a formula without");
        add("blank placeholder",
            xlsxOf({{"S", sheetEndingIn("<c t='str'><f>9</f><v></v></c>")}}, {}, "<calcPr fullCalcOnLoad='1'/>"),
            "C3 is a formula without");
        add("a web page", "\n<html><table><tr><td>1</td></tr></table></html>", "web page");
        add("Excel 4", biffRecord(0x409, words({0, 0x10, 0})), "older than Excel 5");
        add("missing string", xlsxOf({{"S", sheetEndingIn("<c t='s'><v>9</v></c>")}}), "cell C3 is missing");
        add("broken XML", xlsxOf({{"S", "<sheetData>"}}), "not valid XML");
        add("xlsx cut short", xlsxOf({{"S", sheetEndingIn(number(3))}}).chopped(100), "cut short");
        add("a letter", zipOf({{"content.xml", "<office:text/>"}}), "without any sheet");
        add("xls with a password", xlsOf(biffRecord(0x2f, words({1})), {}), "password");
        add("xls with a short record", xlsOf({}, biffRecord(0x203, words({1, 1}))), "damaged");
        add("xls cut short", xlsOf({}, {}).left(700), "damaged");
    }
    void damageIsNamed()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        const QString fault = faultIn(bytes);
        QVERIFY2(fault.contains(message), qPrintable(fault));
    }
};

QTEST_GUILESS_MAIN(WorkbooksTest)
#include "workbooks_test.moc"

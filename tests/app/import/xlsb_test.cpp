#include "tests/support/tables.h"
#include "tests/support/workbooks.h"

#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

// The numbers of the records are those of MS-XLSB, section 2.3.2.

QByteArray row(int index)
{
    return xlsbRecord(0, doubleWords({index}) + QByteArray(13, '\0'));
}

QByteArray cell(int type, int column, const QByteArray& value, int style = 0)
{
    return xlsbRecord(type, doubleWords({column, style}) + value);
}

/// With its flags and an empty expression.
QByteArray formula(int type, int column, const QByteArray& result)
{
    return cell(type, column, result + QByteArray(10, '\0'));
}

QByteArray calculation(int flags)
{
    return xlsbRecord(157, doubleWords({0, 1, 100}) + real(0.001) + doubleWords({1}) + words({flags}));
}

/// Sectors A and B, with the flows 5, 20, 7 and the given cell in column 2.
QByteArray sheetEndingIn(const QByteArray& last)
{
    const QByteArray a = xlsbText(u"A"_s);
    const QByteArray b = xlsbText(u"B"_s);
    return row(0) + cell(6, 1, a) + cell(6, 2, b) + row(1) + cell(6, 0, a) + cell(5, 1, real(5)) +
           cell(5, 2, real(20)) + row(2) + cell(6, 0, b) + cell(5, 1, real(7)) + last;
}

QByteArray bookEndingIn(const QByteArray& last, const QByteArray& settings = {})
{
    return xlsbOf({{u"S"_s, sheetEndingIn(last)}}, {}, settings);
}

} // namespace

class XlsbTest : public QObject
{
    Q_OBJECT

private slots:
    void aFlowComesInEveryKind_data()
    {
        QTest::addColumn<QByteArray>("last");
        QTest::addColumn<double>("value");
        QTest::newRow("real") << cell(5, 2, real(-0.1)) << -0.1;
        QTest::newRow("whole RK") << cell(2, 2, doubleWords({-9 * 4 + 2})) << -9.0;
        QTest::newRow("RK in hundredths") << cell(2, 2, doubleWords({1234 * 4 + 3})) << 12.34;
        QTest::newRow("RK, top of a double") << cell(2, 2, real(2.5).mid(4)) << 2.5;
        QTest::newRow("formula") << formula(9, 2, real(3)) << 3.0;
        QTest::newRow("text") << cell(6, 2, xlsbText(u"3,5"_s)) << 3.5;
        QTest::newRow("rich text") << cell(62, 2, '\0' + xlsbText(u"44"_s)) << 44.0;
        QTest::newRow("formula with text") << formula(8, 2, xlsbText(u"8"_s)) << 8.0;
        QTest::newRow("formula with no text") << formula(8, 2, xlsbText({})) << 0.0;
        QTest::newRow("blank") << cell(1, 2, {}) << 0.0;
        QTest::newRow("without its column") << xlsbRecord(16, doubleWords({0}) + real(6)) << 6.0;
        QTest::newRow("phonetic flag beside the style") << cell(5, 2, real(4), 1 << 24) << 4.0;
        QTest::newRow("after a long unknown record")
            << QByteArray(xlsbRecord(3000, QByteArray(200'000, '\5')) + cell(5, 2, real(1))) << 1.0;
        QTest::newRow("under a merge") << QByteArray(cell(5, 2, real(9)) + xlsbRecord(176, doubleWords({2, 2, 1, 2})))
                                       << 0.0;
    }
    void aFlowComesInEveryKind()
    {
        QFETCH(QByteArray, last);
        QFETCH(double, value);
        const TablePtr table = tablesIn(bookEndingIn(last))[0].get();
        QCOMPARE(sectorsText(*table), u"A; B"_s);
        QCOMPARE((*table->flows)(1, 1), value);
    }

    void labelsAreSharedPaddedAndMerged()
    {
        // The second has a phonetic reading.
        const QByteArray strings =
            xlsbRecord(19, '\0' + xlsbText(u"Pêche 🐟"_s)) +
            xlsbRecord(19, '\2' + xlsbText(u"鉱業"_s) + xlsbText(u"コウギョウ"_s) + doubleWords({0}));
        const QByteArray sheet = row(4) + cell(7, 1, doubleWords({1})) + cell(7, 3, doubleWords({0})) +
                                 cell(5, 4, real(101), 1) + xlsbRecord(176, doubleWords({4, 5, 1, 2}));
        const Grid grid = parseWorkbook(xlsbOf({{u"表"_s, sheet}}, strings), {}).sheets.at(0);
        QCOMPARE(grid.name, u"表"_s);
        QCOMPARE(grid.text(4, 1) + grid.text(4, 3) + grid.text(4, 4), u"鉱業Pêche 🐟0101"_s);
        QCOMPARE(grid.anchorOf(4, 2), std::pair(4, 1));
        QCOMPARE(grid.anchorOf(5, 1), std::pair(4, 1));
    }

    void sheetsKeepTheirOrderAndMayBeHidden()
    {
        const Workbook workbook = parseWorkbook(xlsbOf({{u"Draft"_s, sheetEndingIn(cell(5, 2, real(1)))},
                                                        {u"Final"_s, sheetEndingIn(cell(5, 2, real(3)))}}),
                                                {});
        QVERIFY(workbook.sheets.at(0).isHidden && !workbook.sheets.at(1).isHidden);
        QCOMPARE(workbook.sheets[1].value(2, 2), 3.0);
    }

    void recordsMayStraddleThePiecesOfTheArchive()
    {
        constexpr int side = 150;
        QByteArray sheet;
        for (int i = 0; i < side; ++i) {
            sheet += row(i);
            for (int j = 0; j < side; ++j)
                sheet += cell(5, j, real(i + j / 1000.0));
        }
        const Grid grid = parseWorkbook(xlsbOf({{u"S"_s, sheet}}), {}).sheets.at(0);
        for (int i = 0; i < side; ++i)
            for (int j = 0; j < side; ++j)
                QCOMPARE(grid.value(i, j), i + j / 1000.0);
    }

    void resultsThatMayBeStaleAreWarnedOf()
    {
        const auto notes = [](int flags) {
            return parseWorkbook(bookEndingIn(formula(9, 2, real(3)), calculation(flags)), {}).notesOn(0).join(u' ');
        };
        QCOMPARE(notes(0x6a), QString());
        QVERIFY(notes(0x7a).contains(u"stale"_s));
    }

    void badCellsAndDamageAreNamed_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("message");
        const auto add = [](const char* name, const QByteArray& bytes, const char* message) {
            QTest::newRow(name) << bytes << QString::fromUtf8(message);
        };
        add("error", bookEndingIn(cell(3, 2, "\x17")), "Cell C3 holds “#REF!”");
        add("error of a formula", bookEndingIn(formula(11, 2, "\x07")), "Cell C3 holds “#DIV/0!”");
        add("truth value", bookEndingIn(cell(4, 2, "\1")), "Cell C3 holds “TRUE”");
        add("truth of a formula", bookEndingIn(formula(10, 2, "\0"_ba)), "Cell C3 holds “FALSE”");
        add("infinity", bookEndingIn(cell(5, 2, real(qInf()))), "Cell C3 holds “#NUM!”");
        add("date", bookEndingIn(cell(5, 2, real(45413), 2)), "Cell C3 holds “1-May”");
        add("date from 1904", bookEndingIn(cell(5, 2, real(1), 2), xlsbRecord(153, doubleWords({1, 0, 0}))),
            "Cell C3 holds “2-Jan”");
        add("footnote", bookEndingIn(cell(62, 2, '\1' + xlsbText(u"132"_s) + doubleWords({1}) + words({2, 1}))),
            "Cell C3 holds “13²”");
        add("placeholder", bookEndingIn(formula(9, 2, real(0)), calculation(1)), "C3 is a formula without");
        add("placeholder on a sheet", bookEndingIn(formula(9, 2, real(0)) + xlsbRecord(651, "\1")),
            "C3 is a formula without");
        add("blank placeholder", bookEndingIn(formula(8, 2, xlsbText({})), calculation(1)), "C3 is a formula without");
        add("missing string", bookEndingIn(cell(7, 2, doubleWords({4}))), "cell C3 is missing");
        add("short record", bookEndingIn(cell(5, 2, "abc")), "is cut short");
        add("text longer than its record", bookEndingIn(cell(6, 2, doubleWords({0x7fff'ffff}))), "is cut short");
        add("record longer than its part", bookEndingIn("\5\xff\xff\x7f"), "“book/z.bin” is cut short");
        add("out of order", bookEndingIn(cell(5, 0, real(1))), "cell A3 is out of order");
        add("cell before any row", xlsbOf({{u"S"_s, cell(5, 0, real(1))}}), "out of order");
        add("past the last column", bookEndingIn(cell(5, -1, real(1))), "past the limit");
    }
    void badCellsAndDamageAreNamed()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, message);
        const QString fault = faultIn(bytes);
        QVERIFY2(fault.contains(message), qPrintable(fault));
    }
};

QTEST_GUILESS_MAIN(XlsbTest)
#include "xlsb_test.moc"

#include "app/import/audit/checks.h"
#include "app/import/layout/positional_block.h"
#include "app/table/regions.h"
#include "solverlib/model/random.h"
#include "tests/support/tables.h"

#include <QTest>

#include <algorithm>
#include <array>
#include <cmath>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

/// A row or a column: its labels, and the accounts that it adds up.
struct Heading {
    QStringList labels;
    std::vector<int> accounts;
};

/// A random economy in which each sector sells what it spends, laid out as some office might.
class Publication
{
public:
    enum class Labels { SameCodes, SameNames, RunningNumbers, OtherWords, CodesAcross, None };

    explicit Publication(std::uint64_t seed)
        : m_random(seed),
          sectors(6 + m_random.below(30)),
          labels(static_cast<Labels>(m_random.below(6))),
          hasSubtotals(flip()),
          hasOutput(flip()),
          m_extras{2 + m_random.below(3), 1 + m_random.below(4)},
          m_values(sectors + 4)
    {
        invent();
        m_isEnglish = flip();
        m_isRounded = flip();
        m_hasEmptyCorner = flip();
        for (const Axis axis : bothAxes)
            m_headings[static_cast<std::size_t>(axis)] = headingsOf(axis);
        top = m_random.below(3) + (labels == Labels::None ? 0 : 1);
        left = static_cast<int>(m_headings[0].front().labels.size());
    }

private:
    Random m_random;

public:
    int sectors;
    Labels labels;
    bool hasSubtotals;
    bool hasOutput;
    int top = 0;
    int left = 0;

    Matrix flows() const
    {
        Matrix flows(sectors);
        for (int i = 0; i < sectors; ++i)
            for (int j = 0; j < sectors; ++j)
                flows(i, j) = valueAt(m_headings[0][i], m_headings[1][j]);
        return flows;
    }

    QByteArray csv() const
    {
        QString text = u"Invented\n"_s.repeated(top - (labels == Labels::None ? 0 : 1));
        QStringList header(left);
        for (const Heading& column : m_headings[1])
            header << column.labels.value(0);
        text += labels == Labels::None ? QString() : header.join(u',') + u'\n';
        for (const Heading& row : m_headings[0]) {
            QStringList fields = row.labels;
            for (const Heading& column : m_headings[1]) {
                const bool isCorner = row.accounts.front() >= sectors && column.accounts.front() >= sectors;
                fields << (isCorner && m_hasEmptyCorner ? QString() : QString::number(valueAt(row, column), 'f', 2));
            }
            text += fields.join(u',') + u'\n';
        }
        return text.toUtf8();
    }

private:
    bool flip() { return m_random.below(2) == 0; }

    /// In hundredths. Sectors differ in size, and the last row and column make them balance.
    void invent()
    {
        const auto [inputs, demands] = m_extras;
        std::vector<int> sizes(sectors);
        std::ranges::generate(sizes, [&] { return 2 + m_random.below(12); });
        for (int i = 0; i < sectors; ++i)
            for (int j = 0; j < sectors; ++j)
                m_values(i, j) =
                    i != j && m_random.below(6) == 0 ? 0 : sizes[i] * sizes[j] * (100 + m_random.below(9000));
        for (int i = 0; i < sectors; ++i) {
            const auto extra = [&] { return sizes[i] * sectors * (2000 + m_random.below(20'000)); };
            for (int k = 0; k < 4; ++k) {
                m_values(sectors + k, i) = k < inputs ? extra() : 0;
                m_values(i, sectors + k) = k < demands ? extra() : 0;
            }
            double surplus = 0;
            for (int k = 0; k < sectors + 4; ++k)
                surplus += m_values(i, k) - m_values(k, i);
            (surplus > 0 ? m_values(sectors + inputs - 1, i) : m_values(i, sectors + demands - 1)) += std::abs(surplus);
        }
    }

    double valueAt(const Heading& row, const Heading& column) const
    {
        double sum = 0;
        for (const int i : row.accounts)
            for (const int j : column.accounts)
                sum += m_values(i, j);
        return m_isRounded ? std::rint(sum / 100) : sum / 100;
    }

    QStringList labelsFor(Axis axis, int place, const QString& word) const
    {
        const bool isRows = axis == Axis::Rows;
        const QString letters = QString(QChar(u'a' + place % 26)).repeated(3) + QChar(u'k' + place / 26);
        const QString name =
            !word.isEmpty() ? word
                            : (isRows || labels != Labels::OtherWords ? letters + u"ware"_s : u"Makers o"_s + letters);
        const QString code = word.isEmpty() ? u"C%1"_s.arg(3 * place + 10) : word;
        switch (labels) {
        case Labels::SameCodes:
            return isRows ? QStringList{code, name} : QStringList{code};
        case Labels::RunningNumbers:
            return isRows && m_isEnglish ? QStringList{QString::number(place + 1), name}
                                         : QStringList{QString::number(place + 1)};
        case Labels::CodesAcross:
            return {isRows ? name : code};
        case Labels::None:
            return {};
        default:
            return {name};
        }
    }

    std::vector<Heading> headingsOf(Axis axis) const
    {
        const bool isRows = axis == Axis::Rows;
        const QStringList words =
            (m_isEnglish ? (isRows ? u"Total inputs;Imports;Wages;Taxes;Surplus;Output"_s
                                   : u"Total sales;Households;Investment;Stocks;Exports;Total use"_s)
                         : (isRows ? u"Fo-iomlan;Allmhairi;Pa;Cain;Brabus;Aschur"_s
                                   : u"Fo-iomlan;Teaghlaigh;Infheistiocht;Stoic;Onnmhairi;Usaid"_s))
                .split(u';');
        std::vector<Heading> headings;
        const auto add = [&](const QString& word, int first, int last) {
            headings.push_back({labelsFor(axis, static_cast<int>(headings.size()), word), linesFromTo(first, last)});
        };
        for (int i = 0; i < sectors; ++i)
            add({}, i, i);
        if (hasSubtotals)
            add(words.front(), 0, sectors - 1);
        for (int k = 0; k < m_extras[isRows ? 0 : 1]; ++k)
            add(words[k + 1], sectors + k, sectors + k);
        if (hasOutput)
            add(words.back(), 0, sectors + 3);
        return headings;
    }

    std::array<int, 2> m_extras; ///< Rows of value added, and columns of final demand.
    Matrix m_values;
    bool m_isEnglish = false;
    bool m_isRounded = false;
    bool m_hasEmptyCorner = false;
    std::array<std::vector<Heading>, 2> m_headings;
};

Contents contentsOf(const QByteArray& bytes, const ImportOptions& options = {})
{
    return findContents(parseWorkbook(bytes, options.format), options);
}

QByteArray figures(int rows, int columns, const QByteArray& rowWord, const QByteArray& columnWord, bool isSupply)
{
    Random random(rows);
    QByteArray text = ",";
    for (int j = 1; j <= columns; ++j)
        text += ',' + columnWord + QByteArray::number(j);
    text += ",All\n";
    std::vector<int> totals(columns + 1);
    for (int i = 1; i <= rows + 1; ++i) {
        text += i > rows ? ",All" : QByteArray::number(i) + ',' + rowWord + static_cast<char>('a' + i);
        int sum = 0;
        for (int j = 0; j < columns; ++j) {
            const int value = i > rows                       ? totals[j]
                              : isSupply && j != i % columns ? random.below(9)
                                                             : 100 + random.below(900);
            totals[j] += value;
            sum += value;
            text += ',' + QByteArray::number(value);
        }
        text += ',' + QByteArray::number(sum) + '\n';
    }
    return text;
}

} // namespace

class AuditTest : public QObject
{
    Q_OBJECT

private slots:
    void aBalancedEconomyIsReadRightOrContradicted()
    {
        constexpr int rounds = 1500;
        QStringList wrong;
        int verified = 0;
        for (int seed = 1; seed <= rounds; ++seed) {
            const Publication file(seed);

            const QString fault = faultIn(file.csv());
            const TablePtr table = fault.isEmpty() ? tablesIn(file.csv()).front().table : nullptr;
            const bool isRight = table && *table->flows == file.flows();
            verified += isRight && table->provenance.audit.verdict == Verdict::Verified ? 1 : 0;
            if (!isRight && (!table || table->provenance.audit.verdict != Verdict::Contradicted))
                wrong << u"seed %1, labels %2, totals %3%4, %5 sectors: %6"_s.arg(seed)
                             .arg(static_cast<int>(file.labels))
                             .arg(file.hasSubtotals)
                             .arg(file.hasOutput)
                             .arg(file.sectors)
                             .arg(table ? describeSource(*table) : fault.left(60));
        }
        QVERIFY2(wrong.isEmpty(), qPrintable(u"%1 wrong\n"_s.arg(wrong.size()) + wrong.mid(0, 12).join(u'\n')));
        QVERIFY2(verified > rounds * 95 / 100, qPrintable(QString::number(verified)));
    }

    void aDamagedBlockIsNoticed()
    {
        // How far each side of the range moves: top, left, bottom, right.
        constexpr std::array<std::array<int, 4>, 6> damages{
            {{0, 0, 1, 1}, {0, 0, -1, -1}, {1, 1, 0, 0}, {1, 1, 1, 1}, {1, 0, 1, 0}, {0, 1, 0, 1}}};
        QStringList missed;
        for (int seed = 1; seed <= 1000; ++seed) {
            const Publication file(seed);
            const Workbook workbook = parseWorkbook(file.csv(), {});
            const auto verdictOn = [&](const std::array<int, 4>& moves) {
                const Block block =
                    blockOf({file.top + moves[0], file.left + moves[1], file.top + file.sectors - 1 + moves[2],
                             file.left + file.sectors - 1 + moves[3]});
                return audit(Accounts(workbook.sheets.front(), block)).verdict;
            };
            if (verdictOn({}) == Verdict::Contradicted)
                missed << u"seed %1: the right block is contradicted"_s.arg(seed);
            for (std::size_t kind = 0; kind < damages.size() && (file.hasSubtotals || file.hasOutput); ++kind)
                if (verdictOn(damages[kind]) != Verdict::Contradicted)
                    missed << u"seed %1, labels %2, totals %3%4: damage %5"_s.arg(seed)
                                  .arg(static_cast<int>(file.labels))
                                  .arg(file.hasSubtotals)
                                  .arg(file.hasOutput)
                                  .arg(kind);
        }
        QVERIFY2(missed.isEmpty(), qPrintable(u"%1 missed\n"_s.arg(missed.size()) + missed.mid(0, 14).join(u'\n')));
    }

    void totalsMayBeMissedByALittle()
    {
        const auto auditWith = [](const char* first) {
            return tablesIn(",A,B,C,D,Total\nA," + QByteArray(first) +
                            ",2000,100,300,2900\nB,700,300,4000,900,5900\nC,1100,200,900,400,2600\nD,600,800,500,200,"
                            "2100\nTotal,2900,3300,5500,1800,13500\n")[0]
                .get()
                ->provenance.audit;
        };
        QCOMPARE(auditWith("500").verdict, Verdict::Verified);
        QCOMPARE(auditWith("560").verdict, Verdict::Verified);
        QVERIFY(auditWith("560").checks.front().text.contains(u"a little in F2"_s));
        QCOMPARE(auditWith("5000").verdict, Verdict::Contradicted);
    }

    void tablesSideBySideWithTheSameCodesStayApart()
    {
        const QByteArray band = ",A,B,C,,,A,B,C\nA,5,20,1,,A,6,21,2\nB,7,3,40,,B,8,4,41\nC,11,2,9,,C,12,3,10\n";
        const std::vector<FoundTable> tables = tablesIn(band + '\n' + band);
        QCOMPARE(tables.size(), 4U);
        QCOMPARE(flowsText(*tables[1].get()->flows), u"6 21 2 / 8 4 41 / 12 3 10"_s);
    }

    void labelsThatAPrintRepeatsArePassedOver()
    {
        const QByteArray header = "No,1,2,No,3,4\n";
        const TablePtr table =
            tablesIn(header + "1,50,20,1,10,4\n2,7,30,2,40,9\n" + header + "3,11,12,3,90,30\n4,60,8,4,5,20\n")[0].get();
        QCOMPARE(flowsText(*table->flows), u"50 20 10 4 / 7 30 40 9 / 11 12 90 30 / 60 8 5 20"_s);
    }

    void theSectorsOfASocialAccountingMatrixComeFirst()
    {
        const std::vector<FoundTable> tables =
            tablesIn(",Farms,Mines,Mills,Labour,Homes\nFarms,5,20,1,0,74\nMines,7,3,40,0,30\nMills,11,2,9,0,48\nLabour,"
                     "77,55,20,0,0\nHomes,0,0,0,152,0\n");
        QCOMPARE(tables.size(), 2U);
        QCOMPARE(flowsText(*tables[0].get()->flows), u"5 20 1 / 7 3 40 / 11 2 9"_s);
        QCOMPARE(tables[0].get()->output, (std::vector{100.0, 80.0, 70.0}));
        QVERIFY(tables[1].id == u"1" && tables[1].get()->provenance.kind == TableKind::SocialAccounts);
    }

    void aColumnOfLabourIsNoSectorThoughItsRowHasNoLabel()
    {
        const QByteArray bytes =
            "Farms,Mines,Mills,Labour,Households\n5,20,1,0,74\n7,3,40,0,30\n11,2,9,0,48\n77,55,20,0,0\n0,0,0,152,0\n";
        QCOMPARE(flowsText(*tablesIn(bytes)[0].get()->flows), u"5 20 1 / 7 3 40 / 11 2 9"_s);
    }

    void productsAndIndustriesAreNotPairedByTheirNumbers()
    {
        for (const bool isSupply : {false, true}) {
            const Contents contents =
                contentsOf((isSupply ? "Supply table\n" : "Use table\n") + figures(14, 8, "Good ", "", isSupply));
            QVERIFY(contents.tables.empty() && contents.rectangles.size() == 1);
            const Rectangle& found = *contents.rectangles.front().rectangle;
            QCOMPARE(found.provenance.range, u"C3:J16"_s);
            QCOMPARE(found.provenance.kind, isSupply ? TableKind::Supply : TableKind::Use);
            QCOMPARE(found.provenance.audit.verdict, Verdict::Verified);
        }
        const Contents make = contentsOf("Make table\n" + figures(8, 14, "Trade ", "P", true));
        QCOMPARE(make.rectangles.at(0).rectangle->products.size(), 14U);
    }

    void aRegionSpeltTwoWaysTakesTheColumnsThatAreLeft()
    {
        const TablePtr table =
            tablesIn(",,BE,BE,AT,AT,ROM,ROM\n,,x,y,x,y,x,y\nAT,x,13,14,11,12,15,16\nAT,y,23,24,21,92,25,26\nBE,x,33,34,"
                     "31,32,35,36\nBE,y,43,44,41,42,45,46\nRO,x,53,54,51,52,55,56\nRO,y,63,4,61,62,65,66\n")[0]
                .get();
        QVERIFY(flowsText(*table->flows).startsWith(u"11 12 13 14 15 16 /"_s));
        QCOMPARE(regionsOf(table->sectors).size(), 3);
        QVERIFY(
            regionsOf(
                tablesIn(",C_1,C_2,D_3,E_4\nC_1,1,9,3,4\nC_2,7,1,8,2\nD_3,5,6,1,9\nE_4,2,3,4,1\n")[0].get()->sectors)
                .isEmpty());
    }

    void thePrefixOfRMayStandOnSomeCodesOnly()
    {
        const TablePtr table =
            tablesIn(",X11A,X21,HS,GF,X22\n11A,1,2,4,3,5\n21,9,7,1,8,6\nGF,5,3,8,2,9\nHS,4,6,2,7,1\n22,8,1,6,9,3\n")[0]
                .get();
        QVERIFY(flowsText(*table->flows).startsWith(u"1 2 3 4 5 /"_s));
    }

    void aListKeepsTheSectorsThatOnlyBuyOrSell()
    {
        QCOMPARE(sectorsText(*tablesIn("from,to,value\nSand,Glass,5\nGas,Glass,3\nGlass,Panes,4\nPanes,Houses,6\nPanes,"
                                       "Glass,1\nGlass,Houses,2\n")[0]
                                  .get()),
                 u"Glass; Panes; Sand; Gas; Houses"_s);
        QByteArray bytes = "from,to,value\n";
        for (const char* from : {"CPA_A", "CPA_F", "CPA_G"})
            for (const char* to : {"CPA_A", "CPA_C10", "CPA_F", "CPA_G", "P3"})
                bytes += QByteArray(from) + ',' + to + ',' + QByteArray::number(bytes.size() * 37 % 101) + '\n';
        QCOMPARE(sectorsText(*tablesIn(bytes)[0].get()), u"CPA_A; CPA_F; CPA_G; CPA_C10"_s);
    }

    void repeatedRecordsAreAddedOnRequest()
    {
        const QByteArray bytes = "from,to,value\nA,A,1\nA,B,20\nB,A,3\nB,B,4\nA,B,5\nB,A,7\n";
        QVERIFY(faultIn(bytes).contains(u"--add-repeats"_s));
        QCOMPARE(flowsText(*tablesIn(bytes, {.addsRepeats = true})[0].get()->flows), u"1 25 / 10 4"_s);
    }

    void outputIsFoundWhereImportsMakeSalesExceedIt()
    {
        QCOMPARE(tablesIn(",X,Y,Households,Abroad,Output\nX,5,200,20,-125,100\nY,10,4,300,86,400\n")[0].get()->output,
                 (std::vector{100.0, 400.0}));
        QCOMPARE(tablesIn(",X,Y\nX,5,20\nY,10,4\nWages,50,10\nSurplus,35,6\n")[0].get()->output,
                 (std::vector{100.0, 40.0}));
    }

    void namesAreNeitherCodesNorPrefixes()
    {
        const TablePtr table = tablesIn(",,,Farms,Mines\n1,001001,Farms,5,20\n2,002001,Mines,7,3\n")[0].get();
        QCOMPARE(sectorsText(*table), u"001001=Farms; 002001=Mines"_s);
        QCOMPARE(sectorsText(*tablesIn(",industry/a,industry/b\nindustry/a,5,20\nindustry/b,7,3\n")[0].get()),
                 u"industry/a=a; industry/b=b"_s);
    }

    void ordinaryStatisticsHoldNoTable()
    {
        for (const char* mark : {"[c]", "x", "0"})
            QVERIFY2(!faultIn(smallCounts(1000, mark)).isEmpty(), mark);
    }
};

QTEST_GUILESS_MAIN(AuditTest)

#include "audit_test.moc"

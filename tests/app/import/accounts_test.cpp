#include "solverlib/model/random.h"
#include "tests/support/tables.h"

#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

/// A row or a column: its labels, and the accounts that it adds up.
struct Heading {
    QStringList labels;
    std::vector<int> accounts;
};
using Headings = std::vector<Heading>;

/// Random accounts in which each sector sells what it spends. After the sectors come three rows (imports, wages and
/// profits) and three columns (households, investment and exports).
class Economy
{
public:
    explicit Economy(int sectors, std::uint64_t seed = 1) : m_sectors(sectors), m_values(sectors + 3)
    {
        Random random(seed);
        const int profits = sectors + 2;
        for (int i = 0; i < profits; ++i)
            for (int j = 0; j < sectors + 3; ++j)
                m_values(i, j) = j < sectors ? 1 + random.below(200) : i <= sectors ? 150 + random.below(900) : 0;
        for (int i = 0; i < sectors; ++i)
            for (int k = 0; k < sectors + 3; ++k)
                m_values(profits, i) += m_values(i, k) - (k < profits ? m_values(k, i) : 0);
    }

    Matrix flows() const { return m_values.select(accounts(0, m_sectors)); }

    static std::vector<int> accounts(int first, int count)
    {
        std::vector<int> accounts(count);
        std::iota(accounts.begin(), accounts.end(), first);
        return accounts;
    }

    /// One account each, under these names, after the sectors.
    Headings headings(const QString& sectorWord, const QStringList& others) const
    {
        Headings headings;
        for (int i = 0; i < m_sectors + others.size(); ++i)
            headings.push_back({{i < m_sectors ? sectorWord + u' ' + QChar(u'A' + i) : others[i - m_sectors]}, {i}});
        return headings;
    }

    double valueAt(const Heading& row, const Heading& column) const
    {
        double sum = 0;
        for (const int i : row.accounts)
            for (const int j : column.accounts)
                sum += m_values(i, j);
        return sum;
    }

    QByteArray csv(const Headings& rows, const Headings& columns) const
    {
        QString text;
        for (qsizetype level = 0; level < columns.front().labels.size(); ++level) {
            text += QString(rows.front().labels.size() - 1, u',');
            for (const Heading& column : columns)
                text += u',' + column.labels[level];
            text += u'\n';
        }
        for (const Heading& row : rows) {
            text += row.labels.join(u',');
            for (const Heading& column : columns)
                text += u',' + QString::number(valueAt(row, column), 'f', 0);
            text += u'\n';
        }
        return text.toUtf8();
    }

private:
    int m_sectors;
    Matrix m_values;
};

const QStringList inputs{u"Imports"_s, u"Wages"_s, u"Profits"_s};
const QStringList demand{u"Households"_s, u"Investment"_s, u"Exports"_s};

Headings withTotal(Headings headings, const QString& name = u"Total"_s)
{
    headings.push_back({{name}, Economy::accounts(0, static_cast<int>(headings.size()))});
    return headings;
}

Headings numbered(Headings headings, bool keepsNames)
{
    for (std::size_t i = 0; i < headings.size(); ++i)
        headings[i].labels = QStringList{QString::number(i + 1)} + (keepsNames ? headings[i].labels : QStringList());
    return headings;
}

QString notesOf(const QByteArray& bytes)
{
    const Provenance source = tablesIn(bytes)[0].get()->provenance;
    return (source.warnings + source.notes).join(u'\n');
}

} // namespace

/// Layouts in which only the accounts themselves show where the sectors end.
class AccountsTest : public QObject
{
    Q_OBJECT

private slots:
    void numberingThatRunsOnMakesNoSectors()
    {
        for (int seed = 0; seed < 40; ++seed) {
            const Economy economy(6 + seed / 2, seed);
            Headings rows = economy.headings(u"Product"_s, inputs);
            Headings columns = economy.headings(u"Branch"_s, demand);
            if (seed % 4 > 0) {
                rows = withTotal(rows);
                columns = withTotal(columns);
            }
            const QByteArray bytes = economy.csv(numbered(rows, true), numbered(columns, seed % 2 == 0));
            QVERIFY2(*tablesIn(bytes)[0].get()->flows == economy.flows(), bytes.constData());
            QVERIFY(notesOf(bytes).contains(u" Imports”"_s));
        }
    }

    void aNameOnBothAxesIsASectorUnlessWagesFollow()
    {
        const Economy economy(8);
        const auto sizeWith = [&](const QStringList& rows, const QStringList& columns) {
            const QByteArray bytes = economy.csv(withTotal(economy.headings(u"Sector"_s, rows)),
                                                 withTotal(economy.headings(u"Sector"_s, columns)));
            return tablesIn(bytes)[0].get()->size();
        };
        const QStringList others{u"Abroad"_s, u"Homes"_s, u"Firms"_s};
        QCOMPARE(sizeWith(others, others), 8);
        QCOMPARE(
            sizeWith({u"Household goods"_s, u"Wages"_s, u"Profits"_s}, {u"Household goods"_s, u"Homes"_s, u"Stocks"_s}),
            9);
    }

    void aTriangularTableHasNoRowOfWages()
    {
        QByteArray bytes = ",,,,,,,,Investment banking\n,S0,S1,S2,S3,S4,S5,S6,S7,S8,S9\n";
        for (int i = 0; i < 10; ++i) {
            bytes += 'S' + QByteArray::number(i);
            for (int j = 0; j < 10; ++j)
                bytes += ',' + QByteArray::number(j < i ? 10 + (i * 37 + j * j * 11) % 23 : 0);
            bytes += '\n';
        }
        QCOMPARE(tablesIn(bytes)[0].get()->size(), 10);
    }

    void aLastSectorUnderTwoNamesIsKnownByItsBalance()
    {
        const Economy economy(8);
        Headings columns = economy.headings(u"Sector"_s, demand);
        columns[7].labels = {u"Odd jobs"_s};
        const QByteArray bytes = economy.csv(withTotal(economy.headings(u"Sector"_s, inputs)), withTotal(columns));
        QVERIFY(*tablesIn(bytes)[0].get()->flows == economy.flows());
        QVERIFY(notesOf(bytes).contains(u"by position"_s));
    }

    void aPartOfASectorIsLeftOut()
    {
        const Economy economy(8);
        Headings headings = economy.headings(u"Sector"_s, {});
        headings[3].accounts = {3, 4};
        headings[4].labels = {u"of which: rents"_s};
        const TablePtr table = tablesIn(economy.csv(headings, headings))[0].get();
        QCOMPARE(table->size(), 7);
        QVERIFY(!sectorsText(*table).contains(u"rents"_s));

        headings.insert(headings.begin() + 4, {{u"of which: offices"_s}, {3}});
        QVERIFY(*tablesIn(economy.csv(headings, headings))[0].get()->flows == economy.flows());
    }

    void theSumOfAllRegionsIsNoRegion()
    {
        const Economy economy(12);
        Headings regions;
        Headings whole;
        for (int i = 0; i < 12; ++i) {
            regions.push_back(
                {{std::array{u"North"_s, u"Mid"_s, u"South"_s}[i / 4], u"Sector "_s + QChar(u'A' + i % 4)}, {i}});
            if (i < 4)
                whole.push_back({{u"Nation"_s, regions.back().labels[1]}, {i, i + 4, i + 8}});
        }
        for (const bool isLast : {true, false}) {
            Headings headings = regions;
            headings.insert(isLast ? headings.end() : headings.begin(), whole.begin(), whole.end());
            QVERIFY(*tablesIn(economy.csv(headings, headings))[0].get()->flows == economy.flows());
        }
    }

    void linesBetweenAllTheSectorsAreShownAsLeftOut()
    {
        const Economy economy(8);
        Headings rows;
        for (const Heading& sector : economy.headings(u"Sector"_s, {}))
            rows.insert(rows.end(), {sector, {{u"imported"_s}, {8}}});
        const FoundTable found = tablesIn(economy.csv(rows, economy.headings(u"Sector"_s, demand)))[0];
        QVERIFY(*found.get()->flows == economy.flows() && found.isDoubtful);
    }

    void thePagesOfAPrintAreJoined()
    {
        const Economy economy(12);
        const Headings all = economy.headings(u"Sector"_s, {});
        const QByteArray whole = economy.csv(all, all);
        const QByteArray pages = economy.csv(all, {all.begin(), all.begin() + 6}) + "\nContinued\n" +
                                 economy.csv(all, {all.begin() + 6, all.end()});
        QCOMPARE(tablesIn(pages).size(), 1U);
        QVERIFY(*tablesIn(pages)[0].get()->flows == economy.flows() && notesOf(pages).contains(u"joined"_s));
        QCOMPARE(tablesIn(whole + whole).size(), 2U);
    }

    void totalsInAListNeedNoRecordsWhereTheyMeet()
    {
        const Economy economy(8);
        Headings headings = economy.headings(u"部門"_s, {});
        headings.push_back({{u"内生部門計"_s}, Economy::accounts(0, 8)});
        headings.push_back({{u"県内生産額"_s}, Economy::accounts(0, 11)});
        QString text = u"列コード,行コード,生産者価格,列部門名,行部門名\n"_s;
        for (int i = 0; i < 10; ++i)
            for (int j = 0; j < (i < 8 ? 10 : 8); ++j)
                text += u"%1,%2,%3,%4,%5\n"_s.arg(10 + j)
                            .arg(10 + i)
                            .arg(economy.valueAt(headings[i], headings[j]))
                            .arg(headings[j].labels[0], headings[i].labels[0]);
        const std::vector<FoundTable> tables = tablesIn(text.toUtf8());
        QCOMPARE(tables.size(), 1U);
        QVERIFY(*tables[0].get()->flows == economy.flows());
    }

    void amountsAreNotTakenForNumericCodes()
    {
        const Economy economy(25);
        QString text = u"ROW,COLUMN,PURCHASER\n"_s;
        for (int i = 0; i < 25; ++i)
            for (int j = 0; j < 28; ++j)
                text += u"%1,%2,%3\n"_s.arg(i + 1).arg(j + 1).arg(economy.valueAt({{}, {i}}, {{}, {j}}));
        QVERIFY(*tablesIn(text.toUtf8())[0].get()->flows == economy.flows());
    }

    void outputIsNotTotalSupply()
    {
        const Economy economy(8);
        Headings rows = economy.headings(u"Sector"_s, {u"Podatki"_s, u"Place"_s});
        rows = withTotal(rows, u"Produkcja globalna"_s);
        rows.push_back({{u"Import"_s}, {10}});
        rows.push_back({{u"Podaz"_s}, Economy::accounts(0, 11)});
        QVERIFY(notesOf(economy.csv(rows, withTotal(economy.headings(u"Sector"_s, demand))))
                    .contains(u"row 12, “Produkcja globalna”"_s));
    }

    void accountsThatMayBeNoSectorsAreNoted()
    {
        QVERIFY(notesOf(",Farms,Mills,Households\nFarms,5,20,1\nMills,7,3,40\nHouseholds,11,2,9\n")
                    .contains(u"count as sectors: “Households”"_s));
        QVERIFY(notesOf(",A,B,C,D,E\nA,0,9,1,0,0\nB,0,0,9,1,0\nC,0,0,0,9,1\nD,1,0,0,0,9\nE,9,1,0,0,0\n")
                    .contains(u"social accounting matrix"_s));
    }
};

QTEST_GUILESS_MAIN(AccountsTest)
#include "accounts_test.moc"

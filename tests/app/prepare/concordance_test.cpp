#include "app/base/user_error.h"
#include "app/prepare/concordance.h"
#include "app/table/regions.h"
#include "tests/support/tables.h"
#include "tests/support/workbooks.h"

#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

const std::vector<Sector> economy{
    {u"0111"_s, u"Farms"_s}, {u"01.10"_s, u"Forests"_s}, {u"01.1"_s, u"Mills"_s}, {u"0450"_s, u"Trade"_s}};

Concordance read(const QByteArray& bytes)
{
    const QTemporaryDir folder;
    return readConcordance(writeFile(folder, u"groups"_s, bytes));
}

/// Each sector's group, then the warnings; or else the error.
QString outcome(const QByteArray& bytes, ConcordanceColumns columns = {}, const std::vector<Sector>& sectors = economy)
{
    try {
        QStringList warnings;
        const Concordance concordance = read(bytes);
        const Grouping grouping = groupedBy(sectors, concordance, columns, warnings);
        QStringList labels;
        for (const int group : grouping.groupOf)
            labels << grouping.groups[group].label();
        if (QStringList ignored; groupedBy(sectors, concordance, columns, ignored) != grouping)
            return u"The detected columns give another grouping."_s;
        return (labels + warnings).join(u'|');
    } catch (const UserError& error) {
        return error.message();
    }
}

Concordance throughFile(const Concordance& concordance)
{
    QString text = concordance.headings.join(u',') + u'\n';
    for (QStringList line : concordance.lines)
        text += u'"' + line.replaceInStrings(u"\""_s, u"\"\""_s).join(u"\",\""_s) + u"\"\n"_s;
    return read(text.toUtf8());
}

QByteArray sheetOf(const QByteArray& text)
{
    QByteArray xml = "<sheetData>";
    for (const QByteArray& line : text.split('\n')) {
        xml += "<row>";
        for (const QByteArray& cell : line.split(','))
            xml += "<c t=\"inlineStr\"><is><t>" + cell + "</t></is></c>";
        xml += "</row>";
    }
    return xml + "</sheetData>";
}

} // namespace

class ConcordanceTest : public QObject
{
    Q_OBJECT

private slots:
    void aFileGivesGroups_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("expected");
        const auto add = [](const char* name, const QByteArray& bytes, const char* expected = "P|P|M|S") {
            QTest::newRow(name) << bytes << QString::fromUtf8(expected);
        };
        add("headings", "code,group\n0450,S\n0111,P\n01.10,P\n01.1,M\n");
        add("no headings", "0111\tP\n01.10\tP\n01.1\tM\n0450\tS\n");
        add("no numbers", "Farms;P\nFORESTS;P\nMills;M\ntrade;S\n");
        add("spaces", "Farms P\nForests P\nMills M\nTrade S\n");
        add("titles", "Groups, 2019\nSource:,Office,\n\ngroup,code,year\nP,0111,2019\nP,01.10,2019\nM,01.1,2019\n"
                      "S,0450,2019\nProvisional\n");
        add("lost zeros and repeats", "a,b\n111,P\n111,P\n1.10,P\n1.1,M\n450,S\n9,X\n");
        add("a prefix", "a,b\nD0111,P\nD01.10,P\nD01.1,M\nD0450,S\n");
        add("labels", "a,b\n0111 Farms,P\n01.10 - Forests,P\n01.1 Milling,M\n0450 Trade,S\n");
        add("separators at the ends", "code,group\n0111,P,\n01.10,P,\n01.1,M,\n0450,S,\n");
        add("codes and names",
            "code,name,label,group,note\n0111,Farming,Primary,P,\n01.10,Forestry,Primary,P,new\n01.1,Milling,Making,M,"
            "\n"
            "0450,Shops,Services,S,\n",
            "P Primary|P Primary|M Making|S Services");
        add("sheets", xlsxOf({{"About", sheetOf("Author,Office\nYear,2019")},
                              {"Map", sheetOf("Groups\ncode,group\n0111,P\n01.10,P\n01.1,M\n0450,S")}}));
        add("missing and blank", "code,group\n0111,Trade\n01.10,Trade\n01.1,\n",
            "Trade|Trade|01.1 Mills|0450 Trade|The concordance gives no group for these, so each stays on its own: "
            "“01.1 Mills”, “0450 Trade”.");
        add("two groups", "Title\ncode,group\n0111,P\n01.10,P\n01.1,M\n0111,S\n",
            "The concordance puts “0111 Farms” into two groups: “P” in line 3, and “S” in line 6.");
    }
    void aFileGivesGroups()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, expected);
        QCOMPARE(outcome(bytes), expected);
    }

    void whatIsNotPlainIsRefused()
    {
        const QByteArray two = "code,fine,coarse\n0111,P,G\n01.10,P,G\n01.1,M,G\n0450,S,S\n";
        QVERIFY(outcome(two).contains(u"“fine”, “coarse”. Choose one"_s));
        for (const QString& column : {u"Coarse"_s, u"C"_s, u"3"_s})
            QCOMPARE(outcome(two, {{}, column}), u"G|G|G|S"_s);
        QVERIFY(outcome(two, {{}, u"other"_s}).contains(u"no column “other”"_s));
        QVERIFY(outcome("code,group\n0111,P\n7,P\n8,S\n").contains(u"names 1 of the 4"_s));
        QVERIFY(outcome("0111\n0450\n").contains(u"two columns"_s));
        QVERIFY(outcome("").contains(u"groups: The file is empty"_s));
    }

    void aLooseSpellingTakesNoOtherSectorsLine()
    {
        const std::vector<Sector> sectors{{u"011"_s, u"011"_s}, {u"11"_s, u"11"_s}, {u"12"_s, u"12"_s}};
        QVERIFY(outcome("11,X\n12,X\n", {}, sectors).startsWith(u"011|X|X|"_s));
        const std::vector<Sector> prefixed{{u"TTL_01"_s, u"Farms"_s}, {u"TTL_02"_s, u"Mines"_s}};
        QCOMPARE(outcome("01,X\n02,Y\n", {}, prefixed), u"X|Y"_s);
        QCOMPARE(countNamed(prefixed, read("01,X\n03,Y\n"), {}), 1);
    }

    void theSectorsAreLookedUpWhereEachHasOneLine()
    {
        std::vector<Sector> regions;
        for (const QString& code : u"AUT BEL CAN DEU ESP ROW"_s.split(u' '))
            regions.push_back({code, code});
        QByteArray bytes = "name,world,ISO3,EU27\nAustria,AUT,AUT,EU27\nBelgium,BEL,BEL,EU27\nCanada,CAN,CAN,\n"
                           "Germany,DEU,DEU,EU27\nSpain,ESP,ESP,EU27\n";
        for (char c = 'A'; c <= 'Z'; ++c)
            bytes += QByteArray("Land ?,RoW,XX?,\n").replace('?', c);
        bytes += "Malta,RoW,MLT,EU27\n";
        QVERIFY(outcome(bytes, {{}, u"EU27"_s}, regions).startsWith(u"EU27|EU27|CAN|EU27|EU27|ROW|"_s));
    }

    void aFileGivesNames()
    {
        const std::vector<Sector> renamed =
            renamedBy(economy, read("code;name;de\n111;Farms;Höfe\n450;Trade;Handel\n"));
        QCOMPARE(sectorsText({.sectors = renamed}), u"0111=Höfe; 01.10=Forests; 01.1=Mills; 0450=Handel"_s);
        const std::vector<Sector> world{inRegion(economy[0], u"AUS"_s), inRegion(economy[0], u"BRA"_s)};
        const std::vector<Sector> named = renamedBy(world, read("0111,Höfe\nBRA 0111,Fazendas\n"));
        QCOMPARE(named[0].title() + named[1].title(), u"Höfe, AUSFazendas, BRA"_s);
        QVERIFY_THROWS_EXCEPTION(UserError, renamedBy(economy, read("7,Höfe\n8,Handel\n")));
    }

    void whatIsWrittenReadsTheSame()
    {
        std::vector<Sector> national = awkwardSectors();
        national.erase(national.begin() + 3); // A file has to guard its apostrophe.
        national.push_back(national.front());
        std::vector<Sector> world;
        for (const QString& region : {u"Upper valley"_s, u"NA"_s})
            for (const Sector& sector : economy)
                world.push_back({sector.code, sector.name, region});
        for (const std::vector<Sector>& sectors : {national, world, economy}) {
            for (const std::size_t groups : {std::size_t{1}, std::size_t{3}, sectors.size()}) {
                Grouping grouping;
                std::vector<Sector> renamed = sectors;
                for (std::size_t i = 0; i < sectors.size(); ++i) {
                    if (i < groups)
                        grouping.groups.push_back({u"0%1"_s.arg(i), sectors[i].name, sectors[i].region});
                    grouping.groupOf.push_back(static_cast<int>(i % groups));
                    renamed[i].name = sectors[(i + 1) % groups].name;
                }
                const Concordance written = concordanceOf(sectors, grouping);
                QVERIFY(throughFile(written) == written);
                ConcordanceColumns columns;
                QStringList warnings;
                QVERIFY(groupedBy(sectors, written, columns, warnings) == grouping);
                QVERIFY(groupedBy(sectors, written, columns, warnings) == grouping);
                QVERIFY(warnings.isEmpty());
                QVERIFY(renamedBy(sectors, throughFile(namesOf(renamed))) == renamed);
            }
        }
    }
};

QTEST_GUILESS_MAIN(ConcordanceTest)
#include "concordance_test.moc"

#include "app/base/user_error.h"
#include "app/prepare/classification.h"
#include "app/prepare/common_sectors.h"
#include "app/prepare/group_suggestions.h"
#include "app/table/labels.h"

#include <QRegularExpression>
#include <QSet>
#include <QTest>

#include <algorithm>
#include <random>
#include <tuple>

using namespace Qt::StringLiterals;
using namespace triangulum;

namespace {

using Sectors = std::vector<Sector>;

/// "code=name|label|...".
Sectors sectorsOf(const QString& text)
{
    Sectors sectors;
    for (const QString& item : text.split(u'|'))
        sectors.push_back({item.section(u'=', 0, 0), item.section(u'=', -1), {}});
    return sectors;
}

Sectors numbered(const QString& pattern, int count, int width = 1)
{
    Sectors sectors;
    for (int number = 1; number <= count; ++number)
        sectors.push_back({pattern.arg(number, width, 10, QChar(u'0')), pattern.arg(number), {}});
    return sectors;
}

/// The code of each sector's group.
QString placesIn(const Grouping& grouping)
{
    QStringList codes;
    for (const int group : grouping.groupOf)
        codes << grouping.groups[group].code;
    return codes.join(u'|');
}

QString placesBy(const QString& list, ClassificationLevel level = ClassificationLevel::Divisions)
{
    QStringList warnings;
    return placesIn(classified(sectorsOf(list), level, warnings));
}

/// Of what stands between sectors that prove both lists to be classified.
QString commonPlaces(const QString& first, const QString& second)
{
    const QString frame = u"A01|O84|P85|"_s;
    const auto common = commonSectors({sectorsOf(frame + first), sectorsOf(frame + second)});
    return placesIn(common.value()[0]).section(u'|', 3) + u" = "_s + placesIn(common.value()[1]).section(u'|', 3);
}

/// Each division's number and section, written down apart from the code under test.
std::vector<std::pair<int, QChar>> allDivisions()
{
    std::vector<std::pair<int, QChar>> divisions;
    const QString sections = u"A0103 B0509 C1033 D3535 E3639 F4143 G4547 H4953 I5556 J5863 K6466 L6868 M6975 N7782 "
                             "O8484 P8585 Q8688 R9093 S9496 T9798 U9999"_s;
    for (const QString& section : sections.split(u' ')) {
        for (int number = section.mid(1, 2).toInt(); number <= section.right(2).toInt(); ++number)
            divisions.emplace_back(number, section[0]);
    }
    return divisions;
}

/// A random partition of the divisions into runs, in one office's spelling, and the sector of each division.
std::pair<Sectors, std::vector<int>> randomList(std::mt19937& random)
{
    // A single division, and a run; the arguments are a letter and a number for either end.
    const QStringList styles{u"Dn|DnTN"_s, u"TTL_n|TTL_nTN"_s, u"CPA_ln|CPA_ln-LN"_s, u"ln|lnTN"_s,
                             u"n|n_N"_s,   u"ln|ln_LN"_s,      u"n Goods|n-N Goods"_s};
    const QStringList style = styles[static_cast<qsizetype>(random() % styles.size())].split(u'|');
    const auto divisions = allDivisions();
    const auto digits = [&](std::size_t place) { return u"%1"_s.arg(divisions[place].first, 2, 10, QChar(u'0')); };
    Sectors sectors;
    std::vector<int> sectorOf;
    for (std::size_t first = 0; first < divisions.size(); first = sectorOf.size()) {
        const std::size_t last = std::min(first + (random() % 3 == 0 ? random() % 4 : 0), divisions.size() - 1);
        QString code = style[first == last ? 0 : 1];
        code.replace(u"LN"_s, divisions[last].second + digits(last));
        code.replace(u"ln"_s, divisions[first].second + digits(first));
        code.replace(QRegularExpression(uR"((?<=[-_T])N(?!\d))"_s), digits(last)).replace(u'n', digits(first));
        sectorOf.resize(last + 1, static_cast<int>(sectors.size()));
        sectors.push_back({code, code, {}});
    }
    return {sectors, sectorOf};
}

} // namespace

class ClassificationTest : public QObject
{
    Q_OBJECT

private slots:
    void readsSpellings_data()
    {
        QTest::addColumn<QString>("code");
        QTest::addColumn<QString>("divisions");
        const Sectors cases = sectorsOf(
            u"C10-C12=10-12|C10-12=10-12|C10T12=10-12|c10t12=10-12|C10_12=10-12|C31_C32=31-32|C10.C12=10-12|"
            "C10.12=10-12|02.2-3=02|R_S=90-96|RTS=90-96|B=05-09|B-E=05-39|L68A=68|L68BXL683=68|68A=68|68.2IMP=68|"
            "C11.01-6 & C12=11-12|C1101T1106 & C12=11-12|C20A=20|C241_3=24|H491_2=49|F41, F42 & F43=41-43|"
            "19, 20B=19-20|B05, B07=05, 07|K65.1-2 & K65.3=65|CA=10-12|FZ=41-43|MN=69-82|C 10–12=10-12|"
            "M72 - R&D=72|C13 to C15 Textiles=13-15|C20.11/13/15=20"_s);
        for (const Sector& one : cases)
            QTest::newRow(qPrintable(one.code)) << one.code << one.name;
    }
    void readsSpellings()
    {
        QFETCH(QString, code);
        QFETCH(QString, divisions);
        QCOMPARE(placesBy(u"A01|O84|P85|"_s + code), u"01|84|85|"_s + divisions);
    }

    void leavesOutOfAVagueRangeWhatIsListed()
    {
        QCOMPARE(placesBy(u"A01|B05_B07|B06|P85"_s), u"01|05, 07|06|85"_s);
        QCOMPARE(placesBy(u"A01|J58-63, except 61|J61|P85"_s), u"01|58-60, 62-63|61|85"_s);
    }

    void takesALeadingDForNoSection()
    {
        QCOMPARE(placesBy(u"D01T03|D05T09|D10T12|D13T33|D35T39|D41T43|D45T56|D58T82|D84T98"_s,
                          ClassificationLevel::Sections),
                 u"A|B|C|C|D-E|F|G-I|J-N|O-T"_s);
    }

    void findsCodesInNames()
    {
        QCOMPARE(placesBy(u"1=A01 Farms|2=C10-12 Food|3=F Building|4=P85 Schools"_s), u"01|10-12|41-43|85"_s);
        QCOMPARE(
            placesBy(u"Farms [A]|Industry [B-F]|Market services [G-N]|Others [O-T]"_s, ClassificationLevel::Sections),
            u"A|B-F|G-N|O-T"_s);
    }

    void ordersAndNamesGroupsAndKeepsStrays()
    {
        QStringList warnings;
        const Grouping grouping = classified(sectorsOf(u"P85|Rest=Not allocated|C10|D35-E36|A01|C11"_s),
                                             ClassificationLevel::Sections, warnings);
        QCOMPARE(grouping.groups, sectorsOf(u"A=Agriculture, forestry and fishing|C=Manufacturing|D-E=Electricity and "
                                            "gas; Water and waste|P=Education|Rest=Not allocated"_s));
        QCOMPARE(grouping.groupOf, (std::vector{3, 4, 1, 2, 0, 1}));
        QCOMPARE(warnings.size(), 1);
        QVERIFY(warnings[0].contains(u"Rest Not allocated"_s));
    }

    void refusesRunningNumbers()
    {
        for (const int count : {0, 3, 13, 33, 35, 64, 99, 135, 400}) {
            for (const QString& pattern : {u"%1"_s, u"c%1"_s, u"r%1"_s, u"C%1"_s, u"D%1"_s, u"%1. Goods"_s}) {
                for (const int width : {1, 2, 3})
                    QVERIFY2(!isClassified(numbered(pattern, count, width)), qPrintable(pattern.arg(count)));
            }
        }
    }

    void refusesOtherSchemes_data()
    {
        QTest::addColumn<QString>("list");
        QTest::newRow("Rev. 3, mixed") << u"AtB|C|15t16|17t19|20|21t22|23|24|25|26|27t28|29|30t33|E|F|G|H|I|J|K|LtQ"_s;
        QTest::newRow("Rev. 3, OECD") << u"C01T05|C10T14|C15T16|C17T19|C20|C23|C24|C34|C40T41|C45|C50T74|C75T95"_s;
        QTest::newRow("Rev. 3, manufacturing") << u"C15T16|C17T19|C20|C21T22|C23|C24|C25|C26|C27|C28|C29|C30T33"_s;
        QTest::newRow("Rev. 3, coarse") << u"01-05|10-41|45|50-64|65-74|75-99"_s;
        QTest::newRow("Rev. 3, sections") << u"A|B|C|D|E|F|G|H|I|J|K|L|M|N|O|P|Q"_s;
        QTest::newRow("NACE Rev. 1") << u"A01|A02|B05|CA10|DA15|DB17|E40|F45|G50|H55|I60|J65|K70|L75|M80|N85|O90"_s;
        QTest::newRow("CPA 2002") << u"CPA_A01|CPA_B05|CPA_C10|CPA_D15|CPA_E40|CPA_F45|CPA_G50|CPA_L75|CPA_O90"_s;
        QTest::newRow("NACE Rev. 2.1") << u"A|B|C|D|E|F|G|H|I|J|K|L|M|N|O|P|Q|R|S|T|U|V"_s;
        QTest::newRow("NAICS") << u"111CA|113FF|211|22|23|311FT|42|481|511|521CI|61|621|722|81"_s;
        QTest::newRow("national") << u"0191|0280|0580|1091|2091|3180|4180|4680|4900|6480|8400|8691|9480|9700"_s;
        QTest::newRow("lettered") << u"A|B|C|D|E=Construction|F|G|H|I|J|K|L|M|N|O|P|Q|R|S"_s;
    }
    void refusesOtherSchemes()
    {
        QFETCH(QString, list);
        QVERIFY(!isClassified(sectorsOf(list)));
        QVERIFY_THROWS_EXCEPTION(UserError, placesBy(list));
        QVERIFY(!commonSectors({sectorsOf(list), sectorsOf(u"A01|B05|C10|F41|P85"_s)}));
    }

    void splitsADivisionOnlyWhereThatIsCertain()
    {
        QCOMPARE(commonPlaces(u"C20A|C20B"_s, u"C20"_s), u"20|20 = 20"_s);
        QCOMPARE(commonPlaces(u"C24A|C24B"_s, u"C241_3|C244_5"_s), u"24|24 = 24|24"_s);
        QCOMPARE(commonPlaces(u"L68A|L68BXL683|L683"_s, u"L68B|L68A"_s), u"L68A|L68B|L68B = L68B|L68A"_s);
        QCOMPARE(commonPlaces(u"L68|L68A"_s, u"L68"_s), u"68|68 = 68"_s);
        QCOMPARE(commonPlaces(u"C301|C303|C30OTHER"_s, u"C301|C302T309"_s),
                 u"C301|C302T309|C302T309 = C301|C302T309"_s);
        QCOMPARE(commonPlaces(u"C231|C23OTHER"_s, u"C235|C23OTHER"_s), u"23|23 = 23|23"_s);
        QCOMPARE(commonPlaces(u"C107|C108"_s, u"C107|C108|C109"_s), u"10|10 = 10|10|10"_s);
    }

    void namesCommonSectorsAndKeepsWhatOneListLacks()
    {
        const auto common =
            commonSectors({sectorsOf(u"A01=Farms|C10=Food|C11=Drink|C12=Cigars|P85=Schools|U=Embassies"_s),
                           sectorsOf(u"P85|A01|C10-11|C11-12"_s)});
        QVERIFY(common);
        QCOMPARE((*common)[0].groups,
                 sectorsOf(u"01=Farms|10-12=Food, beverages and tobacco|85=Schools|99=Embassies"_s));
        QCOMPARE((*common)[1].groups, sectorsOf(u"01=Farms|10-12=Food, beverages and tobacco|85=Schools"_s));
    }

    void matchesEqualCodesOfAnyScheme()
    {
        const auto common =
            commonSectors({sectorsOf(u"TTL_34|TTL_40|TTL_AtB"_s), sectorsOf(u"DOM_40|DOM_AtB|DOM_34"_s)});
        QVERIFY(common);
        QCOMPARE((*common)[0].groups, (*common)[1].groups);
        QCOMPARE(placesIn((*common)[1]), u"40|AtB|34"_s);

        QVERIFY(!commonSectors({numbered(u"%1"_s, 40), numbered(u"%1"_s, 42)}));
        QVERIFY(!commonSectors({sectorsOf(u"1=Rice|2=Tin|3=Boats"_s), sectorsOf(u"1=Wool|2=Coal|3=Cars"_s)}));
    }

    void matchesLevelsOfADecimalScheme()
    {
        const QString coarse = u"111|112|211|221|236|311|312|481|522|611"_s;
        const QString fine = u"1111|1112|1121|2111|2211|2361|3111|3121|4811|5221|6111"_s;
        const auto common = commonSectors({sectorsOf(coarse), sectorsOf(fine)});
        QVERIFY(common);
        QCOMPARE(placesIn((*common)[1]), u"111|"_s + coarse);
        QVERIFY(!commonSectors({sectorsOf(coarse), sectorsOf(fine + u"|3131"_s)}));
    }

    void findsTheFinestCommonCoarsening()
    {
        std::mt19937 random(15);
        for (int round = 0; round < 60; ++round) {
            std::vector<Sectors> lists;
            std::vector<std::vector<int>> sectorOf;
            for (int list = 0; list < 2 + round % 3; ++list)
                std::tie(lists.emplace_back(), sectorOf.emplace_back()) = randomList(random);
            std::vector<int> parent(88);
            for (int division = 0; division < 88; ++division) {
                const auto joins = [&](const auto& of) { return division > 0 && of[division] == of[division - 1]; };
                parent[division] = std::ranges::any_of(sectorOf, joins) ? parent[division - 1] : division;
            }

            const auto common = commonSectors(lists);
            QVERIFY2(common, qPrintable(QString::number(round)));
            for (std::size_t list = 0; list < lists.size(); ++list) {
                QCOMPARE((*common)[list].groups, common->front().groups);
                int group = -1;
                for (int division = 0; division < 88; ++division) {
                    group += parent[division] == division ? 1 : 0;
                    QCOMPARE((*common)[list].groupOf[sectorOf[list][division]], group);
                }
            }
            QSet<QString> codes;
            for (const Sector& group : common->front().groups)
                codes << foldLabel(group.code);
            QCOMPARE(codes.size(), std::ssize(common->front().groups));
        }
    }

    void suggestsGroupsFromNamesAndCodes()
    {
        const auto groups = suggestGroups(
            {sectorsOf(u"A01|C10|C11|G47|H49|I56|U"_s),
             sectorsOf(
                 u"Cattle ranching|Food and drink|Food stores|Railways, except air transport|Food services|Sundries|"
                 "Schools"_s)});
        QCOMPARE(groups[0].join(u'|'), u"Agriculture|Food, beverages and tobacco|Food, beverages and tobacco|Retail "
                                       "trade|Land transport|Food services|"_s);
        QCOMPARE(groups[1].join(u'|'),
                 u"Agriculture|Food, beverages and tobacco|Retail trade|Land transport|Food services||"_s);
    }

    void suggestsNamesakesInAnyLanguage()
    {
        const auto groups = suggestGroups({sectorsOf(u"Kalastus ja vesiviljely|Kaivokset|金属制品业"_s),
                                           sectorsOf(u"金属制品|Koulutus|Vesiviljely ja kalastus"_s)});
        QCOMPARE(groups[0].join(u'|'), u"Kalastus ja vesiviljely||金属制品业"_s);
        QCOMPARE(groups[1].join(u'|'), u"金属制品业||Kalastus ja vesiviljely"_s);
    }
};

QTEST_GUILESS_MAIN(ClassificationTest)
#include "classification_test.moc"

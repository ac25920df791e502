#include "app/table/regions.h"
#include "tests/support/tables.h"

#include <QTest>

using namespace Qt::StringLiterals;
using namespace triangulum;
using namespace triangulum::testing;

namespace {

/// %1 is the region, and %2 the sector.
QStringList labelsFor(const QString& pattern, const QString& regions, const QString& sectors)
{
    QStringList labels;
    for (const QString& region : regions.split(u'|'))
        for (const QString& sector : sectors.split(u'|'))
            labels << pattern.arg(region, sector);
    return labels;
}

std::vector<Sector> assigned(const QStringList& labels)
{
    std::vector<Sector> sectors;
    for (const QString& label : labels)
        sectors.push_back({label, label});
    assignRegions(sectors);
    return sectors;
}

/// A table whose rows and columns both have these labels, with a line for each part between semicolons.
std::vector<Sector> imported(const QStringList& labels)
{
    const qsizetype levels = labels.front().count(u';') + 1;
    QString text;
    for (qsizetype level = 0; level < levels; ++level) {
        text += QString(levels - 1, u';');
        for (const QString& label : labels)
            text += u';' + label.section(u';', level, level);
        text += u'\n';
    }
    for (qsizetype i = 0; i < labels.size(); ++i) {
        text += labels[i];
        for (qsizetype j = 0; j < labels.size(); ++j)
            text += u';' + QString::number(11 + (i * 37 + j * j * 53 + i * j * 7) % 89);
        text += u'\n';
    }
    return tablesIn(text.toUtf8()).front().get()->sectors;
}

QString plainCodes(const std::vector<Sector>& sectors)
{
    QStringList codes;
    for (const Sector& sector : sectors)
        codes << withoutRegion(sector).code;
    codes.removeDuplicates();
    return codes.join(u'|');
}

} // namespace

class RegionsTest : public QObject
{
    Q_OBJECT

private slots:
    void aLabelHoldsItsRegion_data()
    {
        QTest::addColumn<QString>("pattern");
        QTest::addColumn<QString>("regions");
        QTest::addColumn<QString>("sectors");
        const auto add = [](const char* pattern, const char* regions, const char* sectors) {
            QTest::addRow("%s of %s", pattern, regions)
                << QString::fromUtf8(pattern) << QString::fromUtf8(regions) << QString::fromUtf8(sectors);
        };
        add("%1_%2", "AUS|BRA|RoW", "c1|c2");
        add("%1.%2", "AUS|BRA", "A01|C10-C12|R_S");
        add("%2_%1", "AUS|BRA", "c1|c2|c3");
        add("%2_%1", "DEU|FIN|IND", "AGR|FIN|MAN");
        add("%1%2", "AUS|BRA", "01|02|03");
        add("%1%2", "AUS|BRA|CHN", "agr|man|ser");
        add("%2%1", "AUS|BRA", "01|02|03");
        add("%1 %2", "US|DE", "Agriculture|BUSINESS|Other services");
        add("%2 (%1)", "AUS|BRA", "Agriculture|Mining (other)");
        add("%2, %1", "Uusimaa|Lappi", "Farms|Oil, gas|Trade");
        add("%1 %2", "United States|United Kingdom|Rest of world", "Farms|Other services|Public services");
        add("%1 - %2", "Kanto|Kinki", "Farms|Mines|Trade");
        add("%1_%2", "US-CA|US-NY", "11|21|22");
        add("%1_%2", "R1|R2|R3", "S1|S2");
    }
    void aLabelHoldsItsRegion()
    {
        QFETCH(QString, pattern);
        QFETCH(QString, regions);
        QFETCH(QString, sectors);
        const std::vector<Sector> found = assigned(labelsFor(pattern, regions, sectors));
        QCOMPARE(regionsOf(found).join(u'|'), regions);
        QCOMPARE(plainCodes(found), sectors);
        for (const Sector& sector : found) {
            QCOMPARE(sector.title(), sector.name);
            QCOMPARE(withoutRegion(sector).name, withoutRegion(sector).code);
        }
    }

    void regionsMayHaveUnequalSectors()
    {
        const QStringList labels = labelsFor(u"%1_%2"_s, u"CHN|MEX|USA"_s, u"01T02|10T12|26|45T47"_s) +
                                   labelsFor(u"%1_%2"_s, u"CN1|MX1"_s, u"10T12|26"_s) + QStringList{u"ROW"_s};
        QCOMPARE(regionsOf(assigned(labels)).join(u' '), u"CHN MEX USA CN1 MX1 ROW"_s);
        QCOMPARE(regionsOf(assigned(u"c1_AUS c1_BRA c1_CHN c2_AUS c2_BRA c2_CHN"_s.split(u' '))).size(), 3);
    }

    void aNationalTableHasNone()
    {
        for (const QStringList& labels :
             {u"TTL_01|TTL_02|TTL_03|TTL_05"_s.split(u'|'),
              u"CPA_A01|CPA_A02|CPA_C10-C12|CPA_C13-C15|CPA_R_S"_s.split(u'|'),
              u"Manufacturing, food|Manufacturing, other|Services, trade|Services, other"_s.split(u'|'),
              u"01.1|01.2|02.1|02.2|03.1|03.2"_s.split(u'|'), u"A1|A2|A3|B1|B2|B3"_s.split(u'|'),
              u"CA1|CA2|DA1|DB1|DB2|DJ1|DJ2|DJ3|DL1"_s.split(u'|'),
              labelsFor(u"%1_%2"_s, u"DOM|IMP"_s, u"01|02|03|04|05|06"_s),
              labelsFor(u"%2 %1"_s, u"domestic|imported"_s, u"Farms|Mines|Trade"_s),
              labelsFor(u"%1-%2"_s, u"a|c"_s, u"agr|man|ser"_s) + QStringList{u"lab"_s, u"cap"_s},
              labelsFor(u"%1_%2"_s, u"IND|COM"_s, u"agr|man|ser"_s)})
            QVERIFY2(regionsOf(assigned(labels)).isEmpty(), qPrintable(labels.join(u'|')));
        QVERIFY(
            regionsOf(imported(labelsFor(u"%1;%2"_s, u"Industries|Commodities"_s, u"Farms|Mines|Trade"_s))).isEmpty());
    }

    void aRegionHasALineOfItsOwn()
    {
        for (const QString& regions : {u"AUS|BRA"_s, u"Upper valley|Lower valley|Coast"_s}) {
            QStringList labels = labelsFor(u"%1;%2"_s, regions, u"a1;Farms|b2;Coast guards|c3;Trade"_s);
            for (const bool isNamedOnce : {false, true}) {
                for (qsizetype i = 0; i < labels.size() && isNamedOnce; ++i)
                    labels[i].remove(0, i % 3 == 0 ? 0 : labels[i].indexOf(u';'));
                const std::vector<Sector> sectors = imported(labels);
                QCOMPARE(regionsOf(sectors).join(u'|'), regions);
                QCOMPARE(plainCodes(sectors), u"a1|b2|c3"_s);
                QCOMPARE(withoutRegion(sectors[sectors.size() - 2]).name, u"Coast guards"_s);
                QCOMPARE(sectors.front().title(), u"Farms, "_s + sectors.front().region);
            }
        }
    }

    void aListHasAColumnOfRegions()
    {
        // With more regions than sectors.
        const QString regions = u"Upper valley|Lower valley|Coast|Hills"_s;
        const QStringList parties = labelsFor(u"%1,%2"_s, regions, u"farms|mines|trade"_s);
        QString text = u"from_region,from_sector,to_region,to_sector,value\n"_s;
        int value = 0;
        for (const QString& supplier : parties)
            for (const QString& user : parties)
                text += u"%1,%2,%3.5\n"_s.arg(supplier, user).arg(value = (value * 31 + 7) % 997);
        const std::vector<Sector> sectors = tablesIn(text.toUtf8()).front().get()->sectors;
        QCOMPARE(regionsOf(sectors).join(u'|'), regions);
        QCOMPARE(plainCodes(sectors), u"farms|mines|trade"_s);
    }

    void theRegionComesOffAndGoesOnAgain()
    {
        const Sector renamed{u"US_c1"_s, u"BUSINESS"_s, u"US"_s};
        QCOMPARE(renamed.title(), u"BUSINESS, US"_s);
        QVERIFY(withoutRegion(renamed) == Sector(u"c1"_s, u"BUSINESS"_s));
        QCOMPARE(inRegion(renamed, u"EU"_s).title(), u"BUSINESS, EU"_s);

        std::vector<Sector> sectors = awkwardSectors();
        sectors.insert(sectors.end(), {{u"US"_s, u"US trade"_s}, {u"A B"_s, u"A B"_s}, {u"9"_s, u"North Sea oil"_s}});
        for (const Sector& sector : sectors)
            for (const QString& region : {u"US"_s, u"North"_s, u"Rest of world"_s, u"1"_s})
                QVERIFY2(withoutRegion(inRegion(sector, region)) == sector, qPrintable(sector.label() + region));
    }
};

QTEST_GUILESS_MAIN(RegionsTest)
#include "regions_test.moc"

#include "app/table/places.h"

#include "app/table/labels.h"

#include <QLocale>
#include <QRegularExpression>
#include <QSet>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption;

QSet<QString> countries()
{
    // ISO 3166 in three letters, which Qt does not have, and the usual departures from it.
    const QStringList codes =
        u"abw afg ago alb and are arg arm atg aus aut aze bdi bel ben bfa bgd bgr bhr bhs bih blr blz bmu bol bra brb "
        "brn btn bwa caf can che chl chn civ cmr cod cog col com cpv cri cub cym cyp cze deu dji dma dnk dom dza ecu "
        "egy eri esp est eth fin fji fra gab gbr geo gha gin gmb gnb gnq grc grd grl gtm guy hkg hnd hrv hti hun idn "
        "ind irl irn irq isl isr ita jam jor jpn kaz ken kgz khm kor kwt lao lbn lbr lby lie lka lso ltu lux lva mac "
        "mar mco mda mdg mdv mex mkd mli mlt mmr mne mng moz mrt mus mwi mys nam ncl ner nga nic nld nor npl nzl omn "
        "pak pan per phl png pol pri prk prt pry pse qat rou rus rwa sau sdn sen sgp sle slv smr som srb ssd stp sur "
        "svk svn swe swz syc syr tcd tgo tha tjk tkm tls tto tun tur twn tza uga ukr ury usa uzb ven vnm vut wsm yem "
        "zaf zmb zwe rom ger prc uk el eu"_s.split(u' ');
    QSet<QString> known(codes.begin(), codes.end());
    for (int i = QLocale::AnyTerritory + 1; i <= QLocale::LastTerritory; ++i) {
        const auto territory = static_cast<QLocale::Territory>(i);
        known << foldLabel(QLocale::territoryToString(territory));
        if (const QString code = QLocale::territoryToCode(territory); code.size() == 2)
            known << code.toLower();
    }
    return known;
}

} // namespace

bool soundsLikePlace(const QString& label)
{
    static const QSet<QString> known = countries();
    static const QRegularExpression general(
        uR"(^((north|south)?[ -]?(east|west)?(ern)?|cent(re|er|ral)|nord|süd|sud|ost|norte|sur|home|foreign|africa|asia|americas?|ro[wc]|rest (of|do|del?|der) .*|r ?\d+|(reg|regi[oó]n|country|province|state)[ _]?(\d+|\p{L}))$)"_s,
        anyCase);
    return !label.isEmpty() && (known.contains(foldLabel(label)) || general.match(label).hasMatch());
}

bool soundsLikeRole(const QString& label)
{
    static const QRegularExpression role(
        uR"(^([acdimp]|dom|imp|ttl|tot|act|ind|com|pro?d?|cpa|nace|use|sup|sme|mne|(19|20)\d\d)$)"
        uR"(|^(domesti|import|total|na[ct]ional|local\b|inl[aä]nd|einfuhr|industr|activi|ativid|commodit|produ[ckt]|goods|)"
        uR"(güter|branch|sectors?$|supply|make$|(non.?)?market|(in)?formal|public|private|small|medium|large|ordinary|)"
        uR"((in)?direct|processing|(non.?)?export|国産|輸入|国内|进口|産業|商品|국산|수입))"_s,
        anyCase);
    return role.match(label).hasMatch();
}

} // namespace triangulum

#include "app/import/layout/label_text.h"

#include <algorithm>

using namespace Qt::StringLiterals;

namespace triangulum {

QRegularExpression wordPattern(const QString& pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption |
                                           QRegularExpression::UseUnicodePropertiesOption);
}

std::optional<CodeAndName> splitLabel(const QString& label)
{
    static const QRegularExpression codeFirst(
        uR"(^((?=\S*[0-9])\S{1,16}?|[A-Z][A-Z_-]{0,6}?)[.:)]?\s+(?:[-–—:]\s+)?(\S.*)$)"_s);
    static const QRegularExpression codeLast(uR"(^(.*\S)\s*[\[(]([^\s\])]{1,12})[\])]$)"_s);
    const QString line = label.simplified();
    if (const auto match = codeFirst.match(line); match.hasMatch())
        return CodeAndName{match.captured(1), match.captured(2)};
    if (const auto match = codeLast.match(line); match.hasMatch())
        return CodeAndName{match.captured(2), match.captured(1)};
    return std::nullopt;
}

QString labelPrefix(const QString& label)
{
    static const QRegularExpression prefix(uR"(^\p{L}+(?:[_/:.-](?=.)|\s?(?=[0-9])))"_s);
    return prefix.match(label).captured();
}

bool areSiblingCodes(const QString& a, const QString& b)
{
    const auto isLetterCode = [](const QString& code) { return code.size() == 1 && code.front().isLetter(); };
    if (isLetterCode(a) && isLetterCode(b))
        return std::abs(a.front().unicode() - b.front().unicode()) <= 2;

    static const QRegularExpression numbered(uR"(^(\D{0,10})([0-9]+))"_s);
    const auto first = numbered.match(a);
    const auto second = numbered.match(b);
    return first.hasMatch() && second.hasMatch() && first.capturedView(1) == second.capturedView(1);
}

bool areAlike(const QString& a, const QString& b)
{
    const QString first = foldLabel(a);
    const QString second = foldLabel(b);
    const qsizetype shorter = std::min(first.size(), second.size());
    const qsizetype head =
        std::mismatch(first.begin(), first.end(), second.begin(), second.end()).first - first.begin();
    const qsizetype tail =
        std::mismatch(first.rbegin(), first.rend(), second.rbegin(), second.rend()).first - first.rbegin();
    return head >= 3 && (head + tail + 2 >= shorter) && shorter >= 4;
}

bool soundsLikeTotal(const QString& label)
{
    static const QRegularExpression total = wordPattern(
        uR"((^|[\s_])(sub-?)?(totals?|totale|totaal|totalt|total[ei]s|tot|sum|summ?a|summe|soma|insgesamt|gesamt|zusammen|razem|ogółem|celkem|yhteensä|toplam|jumlah|итого|всего)($|[\s_:])|合[计計]|[总總][计計]|小[计計]|部門計|합계|^計$)"_s);
    return total.match(label).hasMatch();
}

bool soundsLikePart(const QString& label)
{
    static const QRegularExpression part = wordPattern(
        uR"(^\W*(of which|darunter|davon|dont|de l[oa]s cuales|dos quais|di cui|waarvan|varav|w tym|в том числе)\b|^\W*(うち|其中))"_s);
    return part.match(label).hasMatch();
}

bool soundsLikeInstitution(const QString& label)
{
    static const QRegularExpression institution =
        wordPattern(uR"(^(households?|government|rest of (the )?world|(private )?haushalte|ménages|hogares|家計)$)"_s);
    return institution.match(label).hasMatch();
}

bool soundsLikeOutput(const QString& label)
{
    static const QRegularExpression output = wordPattern(
        uR"(output|producti(on|e|a)|producți|produktion|produkc[ejisí]|produksjon|producci[oó]n|produção|produzione|proizvodnja|kibocsátás|tuotos|üretim|выпуск|παραγωγ|^(p\.?1|go|x|vbp)$|(^|_)out(_|$)|total inputs?$|jumlah input|[总總]\s*[产產]\s*出|[总總]\s*投\s*入|生[産產][額總]|産出額|산출액|총투입)"_s);
    static const QRegularExpression other =
        wordPattern(uR"(tax|impuest|impôt|impost|steuer|belasting|podat|daně|vergi|subsid|intermedi)"_s);
    return output.match(label).hasMatch() && !other.match(label).hasMatch();
}

bool soundsLikeValueAdded(const QString& label)
{
    static const QRegularExpression valueAdded = wordPattern(
        uR"(value.?added|compensation|wages|salar|surplus|mixed income|depreciation|fixed capital|labou?r|valor (agregado|añadido|adicionado)|remunera|excedente|valeur ajout|rémunér|excédent|wertschöpf|arbeitnehmer|überschuss|valore aggiunto|upah|(^|_)(g?va|valu|vab|d\.?1|b\.?[123][agnb_].*|v00\d)(_|$)|добавленн|оплата труда|付加価値|雇用者所得|営業余剰|增加值|劳动者报酬|부가가치|피용자)"_s);
    return valueAdded.match(label).hasMatch();
}

bool soundsLikePrimaryInput(const QString& label)
{
    static const QRegularExpression other = wordPattern(
        uR"(impor|einfuhr|\btax(es)?\b|subsid|subven|impuest|impôt|impost|steuer|margin|margen|adjust|ajuste|\bcif\b|(^|_)(imp|tls|txs|d\.?[23]\d.*|p\.?7.*)(_|$)|импорт|налог|輸入|进口|間接税|수입)"_s);
    return other.match(label).hasMatch() || soundsLikeValueAdded(label);
}

bool soundsLikeFinalDemand(const QString& label)
{
    static const QRegularExpression demand = wordPattern(
        uR"(final|demand|consum|consom|konsum|household|haushalt|ménage|hogar|famíli|e[xk]spor|expor|ausfuhr|nachfrage|verwendung|invest|capital f|inventor|output|^(fd|df|hh|y|x|p\.?[356].*|f0\d+)$|(^|[_\s])([hgp]g?fce?|npish|gfcf|invnt|dpabr|cons_\w+)(_|$)|спрос|потреб|最[终終]|消[费費]|需要|需求|固定資本|在庫|[輸移]出|出口|최종|소비)"_s);
    return demand.match(label).hasMatch() || soundsLikeTotal(label);
}

bool soundsLikeNoSector(const QString& label)
{
    // Households that employ staff are the last industry of most classifications.
    static const QRegularExpression sector = wordPattern(
        uR"(employers|domestic (personnel|staff)|empleadores|doméstic[oa]|häusliche|household (services|goods|appliances)|^private households$)"_s);
    return (soundsLikeFinalDemand(label) || soundsLikePrimaryInput(label)) && !label.contains(sector);
}

} // namespace triangulum

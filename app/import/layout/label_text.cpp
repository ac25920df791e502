#include "app/import/layout/label_text.h"

#include <QRegularExpression>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QRegularExpression words(const QString& pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption |
                                           QRegularExpression::UseUnicodePropertiesOption);
}

} // namespace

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
    static const QRegularExpression total = words(
        uR"((^|[\s_])(sub-?)?(totals?|totale|totaal|totalt|total[ei]s|tot|sum|suma|summe|soma|insgesamt|gesamt|zusammen|razem|ogółem|celkem|yhteensä|toplam|jumlah|итого|всего)($|[\s_:])|合[计計]|[总總][计計]|小[计計]|部門計|합계|^計$)"_s);
    return total.match(label).hasMatch();
}

bool soundsLikePart(const QString& label)
{
    static const QRegularExpression part = words(
        uR"(^\W*(of which|darunter|davon|dont|de l[oa]s cuales|dos quais|di cui|waarvan|varav|w tym|в том числе)\b|^\W*(うち|其中))"_s);
    return part.match(label).hasMatch();
}

bool soundsLikeInstitution(const QString& label)
{
    static const QRegularExpression institution =
        words(uR"(^(households?|government|rest of (the )?world|(private )?haushalte|ménages|hogares|家計)$)"_s);
    return institution.match(label).hasMatch();
}

bool soundsLikeOutput(const QString& label)
{
    static const QRegularExpression output = words(
        uR"(output|producti(on|e|a)|producți|produktion|produkc[ejisí]|produksjon|producci[oó]n|produção|produzione|proizvodnja|kibocsátás|tuotos|üretim|выпуск|παραγωγ|^(p\.?1|go|x)$|[总總][产產]出|[总總]投入|生[産產][額總]|産出額|산출액|총투입)"_s);
    static const QRegularExpression other =
        words(uR"(tax|impuest|impôt|impost|steuer|belasting|podat|daně|vergi|subsid|intermedi)"_s);
    return output.match(label).hasMatch() && !other.match(label).hasMatch();
}

bool soundsLikeFinalDemand(const QString& label)
{
    static const QRegularExpression demand = words(
        uR"(final|demand|consum|consom|konsum|household|haushalt|ménage|hogar|famíli|e[xk]spor|expor|ausfuhr|nachfrage|verwendung|invest|capital f|inventor|output|^(fd|hh|y|x|hfce|gfcf|p\.?3.*|f0\d+)$|спрос|потреб|最[终終]|消[费費]|需要|需求|최종|소비)"_s);
    return demand.match(label).hasMatch() || soundsLikeTotal(label);
}

} // namespace triangulum

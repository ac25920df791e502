#include "app/import/formats/cell_format.h"

#include <QDateTime>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum {

NumberFormat::NumberFormat(const QString& code)
{
    // Colours, locales and padding, and the sections for negatives, zero and text.
    static const QRegularExpression decoration(uR"((\\.|"[^"]*")(*SKIP)(*FAIL)|\[(?![hms]+\])[^\]]*\]|[_*].|;.*)"_s);
    static const QRegularExpression literals(uR"(\\.|"[^"]*")"_s);
    static const QRegularExpression date(uR"(^(?=.*[ymdhs])(?:[ymdhsegabp]|[^a-z#?0]|(?<=s\.)0+)+$)"_s,
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression zeros(uR"(^00(?:0|-|\\[-. ])*(?:\.(0+))?$)"_s);
    constexpr qsizetype longestCode = 20;

    m_pattern = QString(code).remove(decoration).trimmed();
    if (date.match(QString(m_pattern).remove(literals)).hasMatch()) {
        m_kind = Kind::Date;
    } else if (const auto match = zeros.match(m_pattern.remove(u'"')); match.hasMatch() && code.size() <= longestCode) {
        m_kind = Kind::Code;
        m_decimals = static_cast<int>(match.capturedLength(1));
    }
    m_pattern.remove(u'\\').remove(u'"');
}

NumberFormat NumberFormat::builtIn(int id)
{
    const auto isIn = [id](int first, int last) { return first <= id && id <= last; };
    if (id == 16 || id == 17)
        return NumberFormat(id == 16 ? u"d-mmm"_s : u"mmm-yy"_s);
    if (isIn(18, 21) || isIn(45, 47))
        return NumberFormat(u"h:mm"_s);
    // How these look depends on the reader's country. The later ones are East Asian and Thai.
    if (isIn(14, 22) || isIn(27, 36) || isIn(50, 58) || isIn(71, 81))
        return NumberFormat(u"yyyy-mm-dd"_s);
    return {};
}

QString NumberFormat::dateText(double days, bool countsFrom1904) const
{
    constexpr double lastDay = 2'958'465;
    constexpr double secondsADay = 86'400;
    if (days < 0 || days > lastDay)
        return u"###"_s;
    // Excel takes 1900 for a leap year.
    const QDate dayZero = countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, days < 60 ? 31 : 30);
    const QDateTime moment = dayZero.startOfDay(Qt::UTC).addSecs(std::llround(days * secondsADay));
    QString pattern = m_pattern.toLower();
    if (pattern.contains(u'h') || pattern.contains(u's'))
        return moment.toString(pattern.contains(u'd') ? u"yyyy-MM-dd h:mm" : u"h:mm");
    return QLocale::c().toString(moment.date(), pattern.replace(u'm', u'M'));
}

std::string NumberFormat::codeText(double value) const
{
    if (m_kind != Kind::Code || value < 0)
        return {};
    QString digits = QString::number(value, 'f', m_decimals);
    if (digits.toDouble() != value)
        return {};
    digits.remove(u'.');
    QString text = m_pattern;
    for (qsizetype at = text.size() - 1; at >= 0 && !digits.isEmpty(); --at) {
        if (text[at] == u'0') {
            text[at] = digits.back();
            digits.chop(1);
        }
    }
    return (digits + text).toStdString();
}

QString raised(QString text)
{
    constexpr std::u16string_view superscripts = u"⁰¹²³⁴⁵⁶⁷⁸⁹";
    for (QChar& c : text)
        if (c >= u'0' && c <= u'9')
            c = superscripts[c.digitValue()];
    return text;
}

} // namespace triangulum

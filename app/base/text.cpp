#include "app/base/text.h"

#include "app/base/language.h"

#include <array>
#include <charconv>
#include <cmath>

namespace triangulum {

QString Text::ofSolver(const char* text)
{
    return QCoreApplication::translate("Solver", text);
}

QLocale Text::locale()
{
    return InEnglish::isActive() ? QLocale(QLocale::English, QLocale::UnitedKingdom) : QLocale();
}

QString Text::number(double value, int digits)
{
    // Large numbers keep all their whole digits: economists do not read 1.2e+07.
    const double size = std::abs(value);
    if (size >= std::pow(10, digits - 1) && size < 1e18)
        return Text::locale().toString(value, 'f', 0);
    return Text::locale().toString(value, 'g', digits);
}

QString Text::percent(double share, int decimals)
{
    // Only a whole share may read as 100 %.
    const double justShort = 100 - std::pow(10, -decimals);
    return tr("%1\u00a0%")
        .arg(Text::locale().toString(share < 1 ? std::min(100 * share, justShort) : 100 * share, 'f', decimals));
}

QString Text::percentAtMost(double share)
{
    if (share <= 0)
        return percent(0, 0);
    const int decimals = std::max(0, 1 - static_cast<int>(std::floor(std::log10(100 * share))));
    const double scale = 100 * std::pow(10, decimals);
    return percent(std::ceil(share * scale - 1e-9) / scale, decimals);
}

QString Text::seconds(double value)
{
    return tr("%1\u00a0s").arg(Text::locale().toString(value, 'f', value < 1 ? 3 : 1));
}

QString Text::exact(double value)
{
    std::array<char, 64> digits{};
    const double size = std::abs(value);
    const auto format =
        size == 0 || (size >= 1e-5 && size < 1e17) ? std::chars_format::fixed : std::chars_format::scientific;
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value, format).ptr;
    return QString::fromLatin1(digits.data(), end - digits.data());
}

QString Text::printable(QString text)
{
    for (QChar& c : text)
        if (c.category() == QChar::Other_Control || c.unicode() >= 0xfffe || c == QChar::LineSeparator)
            c = u' ';
    return text;
}

qsizetype Text::widthOf(const QString& text)
{
    constexpr char16_t firstWide = 0x2e80;
    return text.size() + std::ranges::count_if(text, [](QChar c) { return c.unicode() >= firstWide; });
}

QString Text::someOf(const QStringList& items)
{
    constexpr int shown = 6;
    QString first = items.mid(0, shown).join(QStringLiteral(", "));
    if (items.size() <= shown)
        return first;
    return tr("%1 and %2 more").arg(first).arg(items.size() - shown);
}

QString Text::quoted(const QString& text)
{
    constexpr int longest = 40;
    const QString line = text.simplified();
    return tr("“%1”").arg(line.size() > longest ? line.left(longest) + u'…' : line);
}

} // namespace triangulum

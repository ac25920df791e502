#include "app/import/formats/number_text.h"

#include "app/base/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <span>

namespace triangulum {
namespace {

using namespace std::string_view_literals;

constexpr std::array spaces{" "sv,      "\u00a0"sv, "\u2002"sv, "\u2003"sv, "\u2004"sv, "\u2005"sv,
                            "\u2006"sv, "\u2007"sv, "\u2008"sv, "\u2009"sv, "\u200a"sv, "\u200b"sv,
                            "\u202f"sv, "\u205f"sv, "\u3000"sv, "\ufeff"sv};

/// Unlike spaces, these stand between two numbers and never within one.
constexpr std::array breaks{"\t"sv, "\n"sv, "\r"sv};
constexpr std::array apostrophes{"'"sv, "\u2019"sv};
constexpr std::array dashes{"-"sv,      "\u2212"sv, "\u2010"sv, "\u2011"sv, "\u2012"sv,
                            "\u2013"sv, "\u2014"sv, "\u2015"sv, "\uff0d"sv, "\u2500"sv};
constexpr std::array dots{"."sv, "\u2026"sv, "\u2025"sv, "\u00b7"sv, "\u30fb"sv, "\uff0e"sv};

/// Japanese tables mark a negative with a triangle.
constexpr std::array triangles{"\u25b3"sv, "\u25b2"sv};

bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}

bool takePrefix(std::string_view& text, std::span<const std::string_view> prefixes)
{
    const auto found =
        std::ranges::find_if(prefixes, [&](std::string_view prefix) { return text.starts_with(prefix); });
    if (found != prefixes.end())
        text.remove_prefix(found->size());
    return found != prefixes.end();
}

bool takeSuffix(std::string_view& text, std::span<const std::string_view> suffixes)
{
    const auto found = std::ranges::find_if(suffixes, [&](std::string_view suffix) { return text.ends_with(suffix); });
    if (found != suffixes.end())
        text.remove_suffix(found->size());
    return found != suffixes.end();
}

std::string_view takeDigits(std::string_view& text)
{
    const std::string_view digits(text.begin(), std::ranges::find_if_not(text, isDigit));
    text.remove_prefix(digits.size());
    return digits;
}

/// With ASCII for the full-width digits and marks of East Asian text.
std::string narrowed(std::string_view text)
{
    constexpr char16_t offset = u'０' - u'0';
    QString narrow = toQString(text);
    for (QChar& c : narrow)
        if (c >= u'！' && c <= u'～')
            c = QChar(c.unicode() - offset);
    return narrow.toStdString();
}

std::optional<double> parsePlain(std::string_view text)
{
    double value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(value))
        return std::nullopt;
    return value;
}

/// Takes the digits before the decimal mark. The last group has three; earlier ones may have two, as in India.
std::optional<std::string> takeWholePart(std::string_view& text, char decimal)
{
    std::string whole(takeDigits(text));
    const bool mayGroup = !whole.empty() && whole.size() <= 3 && whole.front() != '0';
    const std::array otherMark{decimal == '.' ? ","sv : "."sv};
    std::size_t lastGroup = 3;
    while (mayGroup && (takePrefix(text, otherMark) || takePrefix(text, spaces) || takePrefix(text, apostrophes))) {
        const std::string_view group = takeDigits(text);
        lastGroup = group.size();
        if (lastGroup != 2 && lastGroup != 3)
            return std::nullopt;
        whole += group;
    }
    return lastGroup == 3 ? std::optional(whole) : std::nullopt;
}

std::optional<double> parseUnsigned(std::string_view text, char decimal)
{
    std::optional<std::string> plain = takeWholePart(text, decimal);
    if (!plain)
        return std::nullopt;
    if (text.starts_with(decimal)) {
        text.remove_prefix(1);
        *plain += '.';
        *plain += takeDigits(text);
    }
    if (!text.empty() && text.front() != 'e' && text.front() != 'E')
        return std::nullopt;
    return parsePlain(*plain += text);
}

} // namespace

std::string_view trimmed(std::string_view text)
{
    while (!text.empty() && !isDigit(text.front()) && (takePrefix(text, spaces) || takePrefix(text, breaks))) {
    }
    while (!text.empty() && !isDigit(text.back()) && (takeSuffix(text, spaces) || takeSuffix(text, breaks))) {
    }
    return text;
}

std::optional<double> parseNumber(std::string_view text, char decimal)
{
    if (decimal == '.' || text.find('.') == std::string_view::npos)
        if (const std::optional<double> plain = parsePlain(text))
            return plain;

    text = trimmed(text);

    if (text.find("\xef\xbc") != std::string_view::npos && text.size() < 100) {
        const std::string narrow = narrowed(text);
        return narrow == text ? std::nullopt : parseNumber(narrow, decimal);
    }
    bool isNegative = true;
    if (text.starts_with('(') && text.ends_with(')'))
        text = text.substr(1, text.size() - 2);
    else if (!takePrefix(text, dashes) && !takePrefix(text, triangles) && !takeSuffix(text, std::span(dashes).first(2)))
        isNegative = false;
    if (!isNegative && text.starts_with('+'))
        text.remove_prefix(1);

    const std::optional<double> size = parseUnsigned(trimmed(text), decimal);
    return size && isNegative ? -*size : size;
}

bool isNilMark(std::string_view text)
{
    constexpr std::array words{":"sv, "NA"sv, "na"sv, "n/a"sv, "N/A"sv, "n.a."sv, "N.A."sv};
    if (std::ranges::find(words, text) != words.end())
        return true;
    while (takePrefix(text, dots) || takePrefix(text, dashes) || takePrefix(text, spaces)) {
    }
    return text.empty();
}

void appendText(Grid& grid, int row, int column, std::string_view text, char decimal)
{
    text = trimmed(text);
    if (text.empty())
        grid.append(row, column, CellKind::Empty, 0, {});
    else if (const std::optional<ShortNumber> plain = ShortNumber::parse(text, decimal))
        grid.append(row, column, std::array{*plain});
    else if (const std::optional<double> number = parseNumber(text, decimal))
        grid.append(row, column, CellKind::Number, *number, text);
    else
        grid.append(row, column, isNilMark(text) ? CellKind::Nil : CellKind::Text, 0, text);
}

bool DecimalVote::count(std::string_view field)
{
    field = trimmed(field);
    const std::optional<double> withPoint = parseNumber(field, '.');
    const std::optional<double> withComma = parseNumber(field, ',');
    if (withPoint && withComma && *withPoint != *withComma) {
        Mark& mark = field.find('.') != std::string_view::npos ? m_point : m_comma;
        if (mark.doubtful++ == 0)
            mark.example = field;
        return true;
    }
    if (withPoint && withComma) {
        if (*withPoint != 0)
            ++(std::abs(*withPoint) < 1000 ? m_shortWholes : m_longWholes);
    } else if (const bool isCode = field.size() > 1 && field[0] == '0' && isDigit(field[1]);
               (withPoint || withComma) && !isCode) {
        // A code may look like 12.1, but hardly like 1,234,567.
        const bool hasTwoMarks = std::ranges::count(field, '.') + std::ranges::count(field, ',') > 1;
        (withPoint ? m_point : m_comma).certain += hasTwoMarks ? 1000 : 1;
    }
    return false;
}

QStringList DecimalVote::Verdict::notes() const
{
    const std::optional<double> number = parseNumber(doubtful, decimal);
    if (!number)
        return {};
    return {Text::tr("The file does not show which decimal mark it uses: %1 was read as %2. If that is wrong, set the "
                     "decimal mark.")
                .arg(Text::quoted(QString::fromStdString(doubtful)), Text::exact(*number))};
}

DecimalVote::Verdict DecimalVote::verdict(char separator) const
{
    // A few codes, such as 12.1, must not outvote a table full of 1.234, nor may one or two settle a small one unseen.
    const int doubtful = m_point.doubtful + m_comma.doubtful;
    const std::int64_t certain = std::max(m_point.certain, m_comma.certain);
    const Mark& mark = m_point.doubtful > m_comma.doubtful ? m_point : m_comma;
    // Marks that always have three digits after them, beside whole numbers that never have four, group thousands.
    const bool isPoint = &mark == &m_point;
    const bool looksGrouped = 10 * m_shortWholes >= mark.doubtful && 4 * m_longWholes <= mark.doubtful;
    if (m_point.certain != m_comma.certain && certain > doubtful / 20) {
        const char decimal = m_point.certain > m_comma.certain ? '.' : ',';
        // Codes such as 10,11 on both axes may be all that speaks for a table of 1,234 and 56 having decimals.
        const bool isOutnumbered =
            looksGrouped && isPoint == (decimal == '.') && certain <= 2 * std::int64_t{mark.doubtful};
        const bool isThin = (isOutnumbered || certain <= std::min(doubtful, 2)) && (separator != ',' || decimal != '.');
        return {decimal, isThin ? mark.example : std::string()};
    }
    if (doubtful == 0)
        return {};

    if (separator == ',')
        return {'.', isPoint == looksGrouped ? mark.example : std::string()};
    if (separator == ';')
        return {isPoint && !looksGrouped ? '.' : ',', mark.example};
    return {!isPoint && !looksGrouped ? ',' : '.', mark.example};
}

} // namespace triangulum

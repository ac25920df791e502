#include "app/import/short_number.h"

#include <bit>
#include <cmath>
#include <cstring>

namespace triangulum {
namespace {

/// Adds the digits at the start of the text to the number, and returns how many there were.
inline int takeDigits(std::string_view& text, std::uint64_t& number)
{
    std::size_t count = 0;
    // Eight letters at once: the end of a loop over so few is what a processor cannot foresee.
    if (std::uint64_t word = 0; std::endian::native == std::endian::little && text.size() >= sizeof word) {
        static constexpr std::array<std::uint64_t, 9> powers{1,       10,        100,        1000,       10'000,
                                                             100'000, 1'000'000, 10'000'000, 100'000'000};
        constexpr std::uint64_t each = 0x0101'0101'0101'0101;
        std::memcpy(&word, text.data(), sizeof word);
        word ^= '0' * each;
        count = std::countr_zero(((word + (0x80 - 10) * each) | word) & 0x80 * each) / 8;
        word = word << (32 - 4 * count) << (32 - 4 * count);
        word = (word * 10 + (word >> 8U)) & 0x00ff'00ff'00ff'00ff;
        word = (word * 100 + (word >> 16U)) & 0x0000'ffff'0000'ffff;
        number = number * powers[count] + ((word * 10'000 + (word >> 32U)) & 0xffff'ffff);
        if (count < sizeof word) {
            text.remove_prefix(count);
            return static_cast<int>(count);
        }
    }
    for (; count < text.size() && text[count] >= '0' && text[count] <= '9'; ++count)
        number = 10 * number + static_cast<unsigned>(text[count] - '0');
    text.remove_prefix(count);
    return static_cast<int>(count);
}

inline bool takeLetter(std::string_view& text, char letter)
{
    const bool isThere = text.starts_with(letter);
    text.remove_prefix(isThere ? 1 : 0);
    return isThere;
}

} // namespace

inline std::optional<ShortNumber> ShortNumber::take(std::string_view& text, char decimal)
{
    const std::size_t before = text.size();
    const unsigned sign = takeLetter(text, '-') ? negative : 0;
    const int mostWholes = text.starts_with('0') ? 1 : 8;
    std::uint64_t digits = 0;
    if (const int wholes = takeDigits(text, digits); wholes == 0 || wholes > mostWholes)
        return std::nullopt;
    std::uint64_t decimals = 0;
    if (takeLetter(text, decimal)) {
        decimals = takeDigits(text, digits);
        if (decimals == 0)
            return std::nullopt;
    }

    if (takeLetter(text, 'e') || takeLetter(text, 'E')) {
        const bool isSmall = takeLetter(text, '-');
        std::uint64_t exponent = 0;
        if ((!isSmall && !takeLetter(text, '+')) || takeDigits(text, exponent) == 0 ||
            before - text.size() <= longestCode || (!isSmall && exponent > decimals))
            return std::nullopt;
        decimals = isSmall ? decimals + exponent : decimals - exponent;
    }
    // More digits could have overflowed.
    constexpr std::size_t longest = 18;
    const std::size_t length = before - text.size();
    if (length > longest || digits > mostDigits || decimals > mostDecimals)
        return std::nullopt;
    const unsigned style = length > longestCode ? unspelt : decimal == ',' ? withComma : withPoint;
    return ShortNumber(sign + style + static_cast<unsigned>(decimals), static_cast<std::uint32_t>(digits));
}

std::optional<ShortNumber> ShortNumber::parse(std::string_view text, char decimal)
{
    const std::optional<ShortNumber> number = take(text, decimal);
    return text.empty() ? number : std::nullopt;
}

void ShortNumber::takeFields(std::string_view& text, char decimal, char separator, std::vector<ShortNumber>& numbers)
{
    // Spaces come in runs, and other letters might stand within a number.
    if (separator == decimal || std::string_view(",;|\t").find(separator) == std::string_view::npos)
        return;
    for (std::string_view rest = text;; text = rest) {
        const std::optional<ShortNumber> number = take(rest, decimal);
        if (!number || !takeLetter(rest, separator))
            return;
        numbers.push_back(*number);
    }
}

std::optional<ShortNumber> ShortNumber::ofWhole(double value)
{
    if (const double size = std::abs(value); size <= mostDigits && size == static_cast<std::uint32_t>(size))
        return ShortNumber((std::signbit(value) ? negative : 0) + unspelt, static_cast<std::uint32_t>(size));
    return std::nullopt;
}

std::string ShortNumber::spelling() const
{
    const unsigned form = (m_bits >> digitBits) % negative;
    if (form >= unspelt)
        return {};
    std::string text = std::to_string(m_bits & mostDigits);
    if (const std::size_t decimals = form % withComma; decimals > 0) {
        if (text.size() <= decimals)
            text.insert(0, decimals + 1 - text.size(), '0');
        text.insert(text.size() - decimals, 1, form >= withComma ? ',' : '.');
    }
    return m_bits >> digitBits >= negative ? '-' + text : text;
}

} // namespace triangulum

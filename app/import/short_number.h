#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace triangulum {

/// A number of up to seven digits in 31 bits, from which both its value and its spelling come back exactly.
/// Nearly all cells of a large table are such.
class ShortNumber
{
public:
    /// A number keeps its spelling only if it is short enough to be a code, whose zeros matter.
    static constexpr std::size_t longestCode = 10;

    explicit ShortNumber(std::uint32_t bits) : m_bits(bits) {}

    /// From plain text such as "-12.50" or "5.81234e-05". Nothing for any other, which may still be a number.
    static std::optional<ShortNumber> parse(std::string_view text, char decimal);
    /// Takes such fields from the start of the text, for as long as a separator follows each. That is taken too.
    static void takeFields(std::string_view& text, char decimal, char separator, std::vector<ShortNumber>& numbers);
    /// Nothing unless it is whole, and small enough.
    static std::optional<ShortNumber> ofWhole(double value);

    std::uint32_t bits() const { return m_bits; }

    /// Both operands are exact, so the quotient is the double nearest to the number, as any other parser's is.
    double value() const { return (m_bits & mostDigits) / divisors[m_bits >> digitBits]; }

    /// Empty if it was not kept.
    std::string spelling() const;

private:
    // Above the digits stands the form: the sign, and the count of decimals plus one of these.
    static constexpr unsigned withPoint = 0;
    static constexpr unsigned withComma = 16;
    static constexpr unsigned unspelt = 32;
    static constexpr unsigned negative = 64;

    static constexpr unsigned digitBits = 24;
    static constexpr std::uint32_t mostDigits = (1U << digitBits) - 1;
    /// Higher powers of ten are not exact.
    static constexpr int mostDecimals = 22;

    static constexpr std::array<double, 2 * negative> divisors = [] {
        std::array<double, 2 * negative> all{};
        for (unsigned form = 0; form < negative; ++form) {
            all[form] = form == withPoint || form == withComma || form == unspelt ? 1 : 10 * all[form - 1];
            all[negative + form] = -all[form];
        }
        return all;
    }();

    static std::optional<ShortNumber> take(std::string_view& text, char decimal);

    ShortNumber(unsigned form, std::uint32_t digits) : m_bits(form << digitBits | digits) {}

    std::uint32_t m_bits;
};

} // namespace triangulum

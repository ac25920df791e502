#pragma once

#include <QString>

#include <cstdint>
#include <set>
#include <string>
#include <vector>

/// What xls and xlsb store alike.
namespace triangulum {

/// A number packed into 30 bits: whole or the top of a double, and perhaps in hundredths.
double unpackRk(std::uint32_t packed);

/// "TRUE" or "#REF!".
std::string boolOrError(bool isError, unsigned value);

/// Where in a text another font begins.
struct FontChange {
    qsizetype at = 0;
    int font = 0;
};

QString withRaisedDigits(QString text, const std::vector<FontChange>& changes, const std::set<int>& raisedFonts);

} // namespace triangulum

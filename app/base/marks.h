#pragma once

#include <QString>

#include <string_view>

namespace triangulum {

// Separators and decimal marks, as flags and studies spell them.

/// "comma", "tab"; empty for 0.
QString markName(char mark);

/// One of the allowed marks, by its name or as it is; 0 for anything else.
char markNamed(const QString& text, std::string_view allowed);

} // namespace triangulum

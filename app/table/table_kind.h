#pragma once

#include <QString>

#include <array>

namespace triangulum {

/// What a block of numbers holds, from the likeliest thing to triangulate to the least.
enum class TableKind {
    Flows,
    Use,
    Imports,
    Coefficients,
    SocialAccounts,
    Supply,
    Inverse,
    Valuation,
    FinalDemand,
    Empty
};

/// As the JSON and study files spell them.
inline constexpr std::array tableKindIds{"flows",  "use",     "imports",   "coefficients", "social-accounts",
                                         "supply", "inverse", "valuation", "final-demand", "empty"};

/// "use table".
QString nameOf(TableKind kind);

/// Why it is hardly worth triangulating; empty for the kinds that are.
QString warningOn(TableKind kind);

} // namespace triangulum

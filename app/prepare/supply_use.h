#pragma once

#include "app/table/rectangle.h"

#include <array>

namespace triangulum {

/// Which symmetric table is made: Eurostat's model D, or its model B.
enum class SymmetricModel { Industry, Product };
/// As the command line spells them.
inline constexpr std::array symmetricModelIds{"industry", "product"};

struct SymmetricTable {
    Table table; ///< In the order of the use table, and with its name, unit and provenance.
    double lostUse =
        0; ///< What no flow stands for: the use of products that nobody makes, or by industries that make nothing.
    QStringList causes; ///< The labels of those products or industries.
    QStringList warnings;
};

/// True if the two have the same products and industries, so that symmetricTable() takes them.
bool fitTogether(const Rectangle& use, const Rectangle& supply);

/// Throws UserError, naming the products or industries that do not match.
SymmetricTable symmetricTable(const Rectangle& use, const Rectangle& supply, SymmetricModel model);

} // namespace triangulum

#pragma once

#include "app/table/table.h"

#include <QString>

namespace triangulum {

/// A label without its case, accents, punctuation and leading zeros, so that "0101" meets "101".
QString foldLabel(const QString& label);

/// "DEU: Agriculture", for places that cut a long name at its end.
QString regionFirst(const Sector& sector);

} // namespace triangulum

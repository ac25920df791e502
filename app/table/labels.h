#pragma once

#include <QString>

namespace triangulum {

/// A label without its case, accents, punctuation and leading zeros, so that "0101" meets "101".
QString foldLabel(const QString& label);

} // namespace triangulum

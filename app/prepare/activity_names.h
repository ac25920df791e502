#pragma once

#include "app/prepare/divisions.h"

#include <QStringList>

#include <vector>

namespace triangulum {

/// In lower case and without accents, numbers, small words, and what follows "except". Scripts that have no spaces
/// give their pairs of characters.
QStringList wordsOf(const QString& name);

/// For the names of one table, in its order, the divisions that each seems to cover; none where that is in doubt.
std::vector<DivisionSet> divisionsByName(const QStringList& names);

} // namespace triangulum

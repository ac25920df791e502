#pragma once

#include "app/table/table.h"

namespace triangulum {

enum class ClassificationLevel { Sections, Divisions };

/// True if the codes are those of ISIC Rev. 4 or NACE Rev. 2, and not running numbers or an older revision's.
bool isClassified(const std::vector<Sector>& sectors);

/// The sectors of one economy by section or division, with their names. Where a sector spans several, those form one
/// group. Adds a warning for what it cannot place. Throws UserError if the codes are not of the classification.
Grouping classified(const std::vector<Sector>& sectors, ClassificationLevel level, QStringList& warnings);

} // namespace triangulum

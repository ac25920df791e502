#pragma once

#include "app/prepare/divisions.h"
#include "app/table/table.h"

#include <optional>
#include <vector>

namespace triangulum {

/// A sector's place in ISIC Rev. 4. It has no classes if its code is not of the classification.
struct Activity {
    std::vector<int> classes; ///< All that it may hold, in rising order; see ClassRange.
    DivisionSet divisions;
    QString code; ///< Without the table's prefix.
    QString name; ///< Without the code; empty if the table gives none.
    QString part; ///< "20a" for C20A, which may hold the same classes as C20B. Empty if the classes are certain.
};

/// One for each sector, from the codes or else from codes in the names. Nothing unless the list as a whole can only be
/// of ISIC Rev. 4 or NACE Rev. 2.
std::optional<std::vector<Activity>> activitiesOf(const std::vector<Sector>& sectors);

} // namespace triangulum

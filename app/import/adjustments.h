#pragma once

#include "app/table/table.h"

namespace triangulum {

/// What the user wants changed in a table once it is read.
struct Adjustments {
    bool isTransposed = false;
    bool zeroesNegatives = false;
    QStringList leftOut; ///< Codes or names of sectors.
    QString unit;        ///< In place of the one that the file states.

    bool leavesOut(const Sector& sector) const
    {
        return leftOut.contains(sector.code) || leftOut.contains(sector.name);
    }
    bool operator==(const Adjustments&) const = default;
};

/// Applies them, with a note for each, and one on negative cells. Throws UserError if no sector is left.
void adjust(Table& table, const Adjustments& adjustments);

} // namespace triangulum

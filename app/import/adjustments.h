#pragma once

#include "app/table/table.h"

namespace triangulum {

/// What the user wants changed in a table once it is read.
struct Adjustments {
    bool isTransposed = false;
    bool zeroesNegatives = false;
    QStringList leftOut; ///< Codes or names of sectors.
    QString unit;        ///< In place of the one that the file states.

    /// For each of the sectors. An alias counts only for a label that is no sector's code or name.
    std::vector<bool> leavesOut(const std::vector<Sector>& sectors) const;
    bool operator==(const Adjustments&) const = default;
};

/// Applies them, with a note for each, and one on negative cells. Throws UserError if no sector is left.
void adjust(Table& table, const Adjustments& adjustments);

} // namespace triangulum

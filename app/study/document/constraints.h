#pragma once

#include "app/table/table.h"
#include "solverlib/model/partial_order.h"

namespace triangulum {

/// What the user requires of an ordering.
struct Constraint {
    enum class Kind { First, Last, Before };

    Kind kind = Kind::First;
    int sector = 0;
    int other = 0; ///< For Before.

    bool operator==(const Constraint&) const = default;
};

using Constraints = std::vector<Constraint>;

std::vector<Arc> fixedPairsOf(const Constraints& constraints, int size);

/// "Farms first; Mines before Mills".
QString describe(const Constraints& constraints, const Table& table);

/// Throws UserError if no ordering keeps both these and the table's blocks.
void checkAgainstBlocks(const Constraints& constraints, const Table& table);

/// Throws UserError, naming the cycle, if the new one contradicts the others.
Constraints withConstraint(Constraints constraints, const Constraint& added, const Table& table);

} // namespace triangulum

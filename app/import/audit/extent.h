#pragma once

#include "app/import/audit/accounts.h"

#include <optional>
#include <vector>

namespace triangulum {

/// A reason to think that the sectors end elsewhere than the block does.
struct OtherEnd {
    int sectors = 0; ///< How many there would be. Further ones are the entries after the block, pair by pair.
    QString reason;
    bool isGuess = false; ///< It rests on shape alone, and on no sums or words.
};

/// The surest reason first. Empty if there is none.
std::vector<OtherEnd> otherEnds(const Accounts& accounts);

/// The line just before the block, if the totals need it too.
std::optional<int> lineBefore(const Accounts& accounts, Axis axis);

/// The number of sectors in a social accounting matrix, where every account has one name and balances. 0 if the
/// sectors make no block of their own, and nothing if it is no such matrix.
std::optional<int> sectorsOfSocialAccounts(const Accounts& accounts);

/// A pair that is a total in disguise, by its place among the sectors.
struct DisguisedTotal {
    enum class Evidence {
        Sum,      ///< One of its lines adds up others.
        Name,     ///< It is called a total.
        BothAxes, ///< Its row and its column are each as large as all the others together.
        OneAxis,  ///< A real sector can be that large.
    };

    int sector = 0;
    Axis axis = Axis::Rows;
    Evidence evidence = Evidence::Sum;
};
std::optional<DisguisedTotal> disguisedTotal(const Accounts& accounts);

/// The line's label, and its address where the grid has the file's.
QString placeOf(const Grid& grid, const Block& block, Axis axis, int line);

} // namespace triangulum

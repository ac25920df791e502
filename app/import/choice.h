#pragma once

#include "app/base/job_control.h"
#include "app/import/layout/block.h"
#include "app/table/audit.h"

#include <optional>
#include <vector>

namespace triangulum {

/// The reading of one place in a sheet that the audit prefers.
struct Choice {
    Block block;
    Audit audit;
    QString rival; ///< A warning, if another reading was turned down on a guess, and no totals confirm this one.
    bool isSocialAccounts = false;
    int sectorsWithin = 0;                        ///< Of those accounts, where they make a block of their own.
    std::vector<double> balancedOutput;           ///< Each sector's costs and value added, where those equal its sales.
    std::array<std::vector<int>, 2> beforeTotals; ///< By axis, a few lines before a total that ends the sheet.
    std::optional<int> balancedRow;               ///< The row that states them, if one does.
};

/// Proposes the pairs as they are and without subtotals, and then each other end or missing total that the accounts
/// of a contradicted proposal point to. Chooses the best verdict, and of equals the earliest.
Choice chooseReading(const Grid& grid, const Block& pairs, const JobControl& control);

/// For a block that the user or the format has settled: audited, but never changed.
Choice acceptReading(const Grid& grid, const Block& block);

} // namespace triangulum

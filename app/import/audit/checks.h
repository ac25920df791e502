#pragma once

#include "app/import/audit/accounts.h"
#include "app/table/audit.h"

namespace triangulum {

/// Checks a block against the file's own numbers and labels. It depends on nothing else, and changes nothing.
Audit audit(const Accounts& accounts);

/// For a supply or use table, whose rows and columns are not paired: its totals alone.
Audit auditRectangle(const Grid& grid, const Block& block);

} // namespace triangulum

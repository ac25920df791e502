#pragma once

#include "app/import/layout/block.h"
#include "app/table/audit.h"

namespace triangulum {

/// Fails if a row's label belongs to another column than its own, or if a sector stands twice. Labels that are only
/// worded differently on the two axes do not disagree.
Check checkLabels(const Grid& grid, const Block& block);

} // namespace triangulum

#pragma once

#include "app/table/table.h"

namespace triangulum {

/// For each list, the finest groups that are unions of sectors in all of them, with the same codes and names in each.
/// What only some lists cover stays a group of its own there. Nothing if the codes give no such groups.
std::optional<std::vector<Grouping>> commonSectors(const std::vector<std::vector<Sector>>& lists);

} // namespace triangulum

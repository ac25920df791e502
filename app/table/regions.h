#pragma once

#include "app/table/table.h"

namespace triangulum {

/// The number of regions whose sectors the table lists, by its labels; 1 for a national table. A region leads the code,
/// as in "AUS_c1" or "AUS c1", or follows the name after a comma, and nearly every sector stands in every region.
int countRegions(const Table& table);

} // namespace triangulum

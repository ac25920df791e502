#pragma once

#include "app/table/table.h"

namespace triangulum {

/// The sectors with equal items form a group, which that item names. Groups come in the order of their first sector.
Grouping groupingBy(const std::vector<Sector>& groupOfEach);

/// Each sector with its likes in the other regions. In a national table, each stands alone.
Grouping acrossRegions(const std::vector<Sector>& sectors);
Grouping byRegion(const std::vector<Sector>& sectors);

/// Applies a grouping of the groups of acrossRegions() within each region.
Grouping inEachRegion(const std::vector<Sector>& sectors, const Grouping& ofOneRegion);

/// The sectors of the first grouping, in the groups that the second makes of its groups.
Grouping composed(const Grouping& first, const Grouping& second);

/// Adds up flows and output. It reads the flows once, and makes no copy of them.
Table addedUp(const Table& table, const Grouping& grouping);

/// Those sectors alone, in that order.
Table withSectors(const Table& table, const std::vector<int>& kept);

} // namespace triangulum

#pragma once

#include "app/table/table.h"

namespace triangulum {

/// The number of regions whose sectors the table lists, by its labels; 1 for a national table. A region leads the code,
/// as in "AUS_c1" or "AUS c1", or follows the name after a comma, and nearly every sector stands in every region.
int countRegions(const Table& table);

/// In the order of the table; none for a national one.
QStringList regionsOf(const std::vector<Sector>& sectors);

/// The sector as every region has it: equal for all regions, with no trace of one in its code or name.
Sector withoutRegion(const Sector& sector);

/// The reverse, for a region or a sector that is new.
Sector inRegion(const Sector& sector, const QString& region);

/// Gives each sector its region, where the labels show that there are several.
void assignRegions(std::vector<Sector>& sectors);

} // namespace triangulum

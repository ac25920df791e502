#pragma once

#include "app/table/table.h"

namespace triangulum {

/// In the order of the table; none for a national one.
QStringList regionsOf(const std::vector<Sector>& sectors);

/// The sector as every region has it: equal for all regions, with no trace of one in its code or name. A label that is
/// nothing but the region stays.
Sector withoutRegion(const Sector& sector);

/// The reverse, for a region or a sector that is new. The region leads the code: "AUS c1".
Sector inRegion(const Sector& sector, const QString& region);

/// Gives each sector its region, where the labels show that there are several. `lines` are the rows or columns of
/// labels that the codes and names were taken from, with a label for each sector; one of them may be the regions.
void assignRegions(std::vector<Sector>& sectors, const std::vector<QStringList>& lines = {});

} // namespace triangulum

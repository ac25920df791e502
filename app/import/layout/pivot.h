#pragma once

#include "app/import/layout/block.h"
#include "app/import/layout/long_form.h"
#include "app/table/table.h"

#include <array>
#include <map>

namespace triangulum {

/// The records of a long form that agree in all further keys, with one field of values.
struct Slice {
    QStringList description; ///< The values of the keys, and the heading of the field if there are several.
    std::vector<int> records;
    const Field* values = nullptr;
};

std::vector<Slice> slicesOf(const LongForm& form);

/// A slice laid out as a wide table, which is then read like any other.
struct Pivot {
    Grid grid;
    Block block;
    QStringList notes;
    /// By row, where the list has fields of regions: the two labels of its supplier, either of which may be the region.
    std::map<int, std::array<QString, 2>> parts;
};

/// Records of the same flow are added up. Throws UserError, naming the cell of the list, for a flow that is not a
/// number.
Pivot pivot(const Grid& grid, const LongForm& form, const Slice& slice);

/// The same for products by industries, which are not paired.
Pivot pivotRectangle(const Grid& grid, const LongForm& form, const Slice& slice);

/// To the sectors that were read from that block of the wide table, where the list has fields of regions.
void giveRegions(std::vector<Sector>& sectors, const Pivot& pivot, const Block& block);

} // namespace triangulum

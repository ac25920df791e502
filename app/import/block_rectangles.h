#pragma once

#include "app/import/candidates.h"
#include "app/import/layout/pivot.h"

namespace triangulum {

// Each adds the supply and use tables that it finds to the search.

/// Any table of statistics has totals, so a small one also needs the words, or the user's range.
void addRectangle(SheetSearch& search, const Grid& grid, const Block& block, const QStringList& titles, bool isGiven);

/// Where a square of that kind is, or holds, a supply or a use table.
void addRectanglesAround(SheetSearch& search, const Grid& grid, const Choice& choice, TableKind kind,
                         const QStringList& titles);

/// Where no totals close it, but the titles call it one.
void addOpenRectangle(SheetSearch& search, const Grid& grid, const Patch& patch);

/// Those found in a slice's wide table, with the places that they have in the list.
void addRectanglesOfList(SheetSearch& search, SheetSearch found, const Grid& list, const LongForm& form,
                         const Slice& slice, const QStringList& notes);

/// From a list whose products and industries have no code in common.
void addListedRectangles(SheetSearch& search, const Grid& grid, const ImportOptions& options,
                         const JobControl& control);

} // namespace triangulum

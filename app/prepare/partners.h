#pragma once

#include "app/prepare/recipe.h"

namespace triangulum {

// Finds the other table that a step takes.

bool isSupply(const TableSource& source);

/// The tables that could be read from one file, and then its rectangles.
std::vector<TableSource> sourcesOf(const Contents& contents, const Origin& file);

/// The options for another table that a step takes: the first table's, without those that point to its cells.
ImportOptions optionsForPartner(ImportOptions options, bool isSameFile);

/// The rectangle that has the cells of this square table, with its own id. Nothing if there is none.
std::optional<TableSource> rectangleAt(const std::vector<TableSource>& sources, const Provenance& square);

/// The supply tables that have the use table's products and industries. If some are of its year, those alone.
std::vector<TableSource> suppliesFor(const Rectangle& use, std::vector<TableSource> sources);

/// The file's supply tables. Throws UserError, saying why, unless one of them goes with the use table.
std::vector<TableSource> supplyTablesIn(const Origin& file, const Rectangle& use, const JobControl& control);

/// The use table that a square table was read from, and after it the supply tables of its file. Throws UserError.
std::vector<TableSource> rectanglesBehind(const TableSource& square, const JobControl& control);

/// For a series: `partner` goes with `first`, so which of the sources goes with `subject`? It is the one whose name
/// differs from the partner's as the subject's year differs from the first's. Throws UserError if there is none.
TableSource partnerInSeries(const TableSource& first, const TableSource& partner, const TableSource& subject,
                            const std::vector<TableSource>& sources);

/// The step, taking this other table.
Step withPartner(Step step, const TableSource& partner);

} // namespace triangulum

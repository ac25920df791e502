#pragma once

#include "app/base/user_error.h"
#include "app/import/block_finder.h"
#include "app/import/importer.h"

#include <optional>
#include <vector>

namespace triangulum {

/// A table as one sheet gives it, before it is named and ranked among all those of the file.
struct Candidate {
    FoundTable found;
    std::optional<Table> table;
    QStringList description; ///< What may tell it from others, the most telling first.
    int size = 0;
    bool isLabelled = true;
    bool isOffered = true; ///< Otherwise it only keeps its number from passing to another.
    Numbering numbering = Numbering::InPlace;
};

struct RectangleCandidate {
    Rectangle rectangle;
    QStringList description;
    int sheet = 0;
    Block block;
};

struct SheetSearch {
    std::vector<Candidate> candidates;
    std::vector<RectangleCandidate> rectangles;
    std::optional<CellRange> unclear; ///< Numbers in which no table could be made out.
    QString fault;                    ///< Why a list of records, or a range, makes no table.
};

/// The message, with the sheet's name before it.
QString faultOn(const Grid& grid, const UserError& error);

/// The words above a block, and its sheet's name.
QStringList titlesOf(const Grid& grid, Block block);

SheetSearch searchSheet(const Grid& grid, const ImportOptions& options, const JobControl& control);

} // namespace triangulum

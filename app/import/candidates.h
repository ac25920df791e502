#pragma once

#include "app/import/importer.h"

#include <QSet>

namespace triangulum {

/// A table as one sheet gives it, before it is named and ranked among all those of the file.
struct Candidate {
    FoundTable found;
    std::optional<Table> table;
    QStringList description; ///< What may tell it from others, the most telling first.
    int size = 0;
    bool isLabelled = true;
    bool hasUnmatched = false;
    QSet<QString> rowLabels;
    QSet<QString> labelsAround; ///< Of the rows of numbers that go on above and below it.
};

struct SheetSearch {
    std::vector<Candidate> candidates;
    std::optional<CellRange> unclear; ///< Numbers in which no table could be made out.
    QString fault;                    ///< Why a list of records makes no table.
};

SheetSearch searchSheet(const Grid& grid, const ImportOptions& options, const JobControl& control);

} // namespace triangulum

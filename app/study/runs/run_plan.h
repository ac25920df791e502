#pragma once

#include "app/study/document/study_table.h"

namespace triangulum {

/// What to run: a method once, or with several seeds that count up from the settings' own.
struct RunPlan {
    const Method* method = nullptr;
    Settings settings;
    int seeds = 1;
    Constraints constraints;
    bool keepsBlocks = true; ///< If the table has any.

    /// Orderings for its runs to fill, which are not in the table yet. Until then they are the order of the file.
    std::vector<NamedOrdering> waitingRuns(const StudyTable& table) const;

    /// What to run so that the table's constraints and blocks are kept. A free run goes first where that is needed to
    /// know their cost. Throws UserError if the method cannot keep them.
    std::vector<RunPlan> underConstraintsOf(const StudyTable& table) const;
};

} // namespace triangulum

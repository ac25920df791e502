#pragma once

#include "app/study/study_table.h"

namespace triangulum {

/// What to run: a method once, or with several seeds that count up from the settings' own.
struct RunPlan {
    const Method* method = nullptr;
    Settings settings;
    int seeds = 1;
    Constraints constraints;

    /// Orderings for its runs to fill, which are not in the table yet. Until then they are the order of the file.
    std::vector<NamedOrdering> waitingRuns(const StudyTable& table) const;

    /// What to run so that the table's constraints are kept. A free run goes first where that is needed to know
    /// their cost. Throws UserError if the method cannot keep them.
    std::vector<RunPlan> underConstraintsOf(const StudyTable& table) const;

    /// Does the runs on this thread, and adds them to the table. After a stop, further seeds are left out.
    void carryOut(StudyTable& table, const std::stop_token& stop, const ProgressSink& sink = {}) const;
};

} // namespace triangulum

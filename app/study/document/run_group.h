#pragma once

#include "app/study/document/study_table.h"

namespace triangulum {

/// The runs of one plan, summed up as the papers report them. It points into its table.
struct RunGroup {
    QString name;
    std::vector<const NamedOrdering*> runs;
    const NamedOrdering* best = nullptr;
    int startedCount = 0;
    double meanObjective = 0;
    double spread = 0; ///< The sample standard deviation of the objective.
    double meanIterations = 0;
    double meanSeconds = 0;

    /// A run that is still live, or else the best.
    const RunRecord& leadingRun() const;
};

/// In the order in which they were started. The figures leave out runs that have not started.
std::vector<RunGroup> runGroupsOf(const StudyTable& table);
RunGroup runGroupOf(const StudyTable& table, const RunRecord& run);

} // namespace triangulum

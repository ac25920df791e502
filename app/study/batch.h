#pragma once

#include "app/study/study_table.h"

namespace triangulum {

/// The runs of one plan, summed up as the papers report them. It points into its table.
struct Batch {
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
std::vector<Batch> batchesOf(const StudyTable& table);
Batch batchOf(const StudyTable& table, const RunRecord& run);

} // namespace triangulum

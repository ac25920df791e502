#pragma once

#include "app/study/batch.h"
#include "solverlib/analysis/rank_ranges.h"

#include <QJsonObject>

namespace triangulum {

/// What is printed only on request.
struct Extras {
    bool hasLog = false;
    std::optional<RankRanges> ranges;
};

// Both report the batch's best run. Programs rely on the JSON's keys, which are listed in docs/command-line.md.

QJsonObject resultJson(const StudyTable& table, const Batch& batch, const Extras& extras);
void printResult(const StudyTable& table, const Batch& batch, const Extras& extras);

} // namespace triangulum

#pragma once

#include "app/cli/command.h"
#include "app/study/run_plan.h"

namespace triangulum {

/// The method, its parameters, limits and seeds, and the threads.
void declareRunOptions(Arguments& arguments);
RunPlan chosenPlan(const Arguments& arguments);

void declareConstraints(Arguments& arguments);

/// Any that the options give replace those of the table.
void applyConstraints(const Arguments& arguments, StudyTable& table);

/// Within the time limit, if there is one.
void addRankRanges(StudyTable& table, const Settings& settings, const std::stop_token& stop);

} // namespace triangulum

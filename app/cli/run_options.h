#pragma once

#include "app/cli/command.h"
#include "app/study/runs/run_plan.h"

namespace triangulum {

/// The method, its parameters, limits and seeds, and the threads.
void declareRunOptions(Arguments& arguments);
RunPlan chosenPlan(const Arguments& arguments);

void declareConstraints(Arguments& arguments);

/// Those that the options give, or else the table's own.
Constraints chosenConstraints(const Arguments& arguments, const StudyTable& table);

} // namespace triangulum

#pragma once

#include "app/study/runs/run_plan.h"

namespace triangulum::testing {

/// Does the plan's runs through a workspace, and returns when they have ended. It needs an application object.
void carryOut(const RunPlan& plan, StudyTable& table);

} // namespace triangulum::testing

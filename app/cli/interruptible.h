#pragma once

#include "app/study/run_plan.h"

namespace triangulum {

/// From now on Ctrl-C does not end the program, but stops the runs, which then have their best ordering so far.

void catchInterrupt();
bool wasInterrupted();

/// Does the work, and asks it to stop on Ctrl-C.
void runInterruptibly(const std::function<void(const std::stop_token&)>& work);

/// Adds the plan's runs to the table, one after another, with a progress line on a terminal.
void solveInterruptibly(StudyTable& table, const RunPlan& plan);

} // namespace triangulum

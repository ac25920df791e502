#pragma once

#include "app/study/study_table.h"

namespace triangulum {

/// From now on Ctrl-C does not end the program, but stops the runs, which then have their best ordering so far.

void catchInterrupt();

/// Solves with a progress line on a terminal.
NamedOrdering solveInterruptibly(const Problem& problem, const Method& method, const Settings& settings);

} // namespace triangulum

#pragma once

#include "app/study/workspace.h"

namespace triangulum {

/// From now on Ctrl-C does not end the program, but stops the runs, which then have their best ordering so far.
void catchInterrupt();
bool wasInterrupted();

/// Returns when all its work has ended, showing progress on a terminal meanwhile. Throws if any of it failed.
void waitFor(Workspace& workspace);

} // namespace triangulum

#pragma once

#include "app/study/workspace.h"

namespace triangulum {

/// Returns when all its work has ended, showing progress on a terminal meanwhile. An interrupt stops the
/// runs, which then have their best ordering so far. Throws if any of the work failed.
void waitFor(Workspace& workspace);

} // namespace triangulum

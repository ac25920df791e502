#pragma once

#include "app/study/analyses/analysis.h"

namespace triangulum {

/// Finds the table's Levels.
Analysis levelsAnalysis();

} // namespace triangulum

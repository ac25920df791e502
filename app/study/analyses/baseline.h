#pragma once

#include "app/study/analyses/analysis.h"

namespace triangulum {

/// Finds the table's Baseline: how linear it would be by chance.
Analysis baselineAnalysis();

} // namespace triangulum

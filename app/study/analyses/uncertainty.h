#pragma once

#include "app/study/analyses/analysis.h"

namespace triangulum {

/// Finds the table's Uncertainty. It appears as the draws come in, and a stop keeps those so far.
Analysis uncertaintyAnalysis();

} // namespace triangulum

#pragma once

#include "app/study/analyses/analysis.h"

namespace triangulum {

/// Adds to each table the one ordering that has the largest mean linearity over all of them.
Analysis consensusAnalysis();

} // namespace triangulum

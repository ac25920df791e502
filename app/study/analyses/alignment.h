#pragma once

#include "app/study/analyses/analysis.h"

namespace triangulum {

/// Adds to each table the optimal ordering that agrees most with the others'. A series is aligned pair by pair, from
/// its start.
Analysis alignmentAnalysis();

} // namespace triangulum

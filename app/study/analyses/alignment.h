#pragma once

#include "app/study/analyses/analysis.h"

namespace triangulum {

/// Adds to each table the optimal ordering that agrees most with the others'. The agreement never falls, as a
/// whole or from the first table to the last.
Analysis alignmentAnalysis();

} // namespace triangulum

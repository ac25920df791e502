#pragma once

#include "app/cli/arguments.h"
#include "app/export/exports.h"
#include "app/study/analyses/analysis.h"

#include <vector>

namespace triangulum {

void declareAnalyses(Arguments& arguments, Analysis::Subject subject);

/// Those that have their flag given, or that one of the exports shows.
std::vector<Analysis> wantedAnalyses(const Arguments& arguments, Analysis::Subject subject,
                                     const std::vector<Export>& exports);

AnalysisSettings analysisSettings(const Arguments& arguments);

} // namespace triangulum

#pragma once

#include "app/study/analyses/analysis.h"

#include <string_view>
#include <vector>

namespace triangulum {

/// In the order of the menu.
std::vector<Analysis> allAnalyses();

/// Those that the user can ask for.
std::vector<Analysis> offeredAnalyses(Analysis::Subject subject);

Analysis findAnalysis(std::string_view id);

/// Rows of a title and a summary, for all that has been found about the table.
QList<QStringList> analysisSummaries(const StudyTable& table);
std::vector<SectorColumn> analysisColumns(const StudyTable& table, Convention convention);

} // namespace triangulum

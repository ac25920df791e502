#pragma once

#include "app/study/analyses/analysis.h"

namespace triangulum {

/// Finds the table's RankRanges. They appear as they are found, and a stop keeps what is known by then.
Analysis rankRangesAnalysis();

/// The ranges among the sectors that are not set apart, by sector. Nothing until the ranges are found.
std::optional<RankRanges> tiesOf(const StudyTable& table);

/// What both searches have shown: one that was cut short takes nothing from an earlier one.
RankRanges merged(const RankRanges* earlier, RankRanges found);

/// What is and is not known, with any rounding.
QString describe(const RankRanges& found);

} // namespace triangulum

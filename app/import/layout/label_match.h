#pragma once

#include "app/base/job_control.h"
#include "app/import/layout/block.h"

namespace triangulum {

/// Rows and columns with the same labels. They may still include totals and other strays.
struct LabelMatch {
    Block block;
    double evidence = 0; ///< About the number of different labels that match.
};

/// Every way in which a header row repeats the labels of a column, best evidence first. With `range`, only its rows
/// and columns are matched.
std::vector<LabelMatch> matchLabels(const Grid& grid, const std::optional<CellRange>& range, const JobControl& control);

} // namespace triangulum

#pragma once

#include "app/figures/drawing.h"
#include "app/study/document/comparison.h"

namespace triangulum {

/// For each sector, a bar over its rank range and a dot at its rank. The table's ranges must be known.
Drawing drawRankRanges(const Compared& subject, const FigureStyle& style);

/// How often each sector takes each rank in the draws. Throws UserError if the table has none.
Drawing drawRankDistribution(const Compared& subject, const FigureStyle& style);

} // namespace triangulum

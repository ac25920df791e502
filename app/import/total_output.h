#pragma once

#include "app/import/choice.h"

#include <optional>
#include <vector>

namespace triangulum {

struct TotalOutput {
    std::vector<double> values; ///< Empty if the file has none.
    std::optional<Line> line;   ///< Nothing if they are the sum of the costs and the value added.
};

/// A row that is called output comes first, as a balance or a column may be total supply, which includes imports.
TotalOutput findTotalOutput(const Grid& grid, const Choice& choice);

/// Throws UserError if the line has a word, or no number at all.
TotalOutput readTotalOutput(const Grid& grid, const Block& block, Line line);

} // namespace triangulum

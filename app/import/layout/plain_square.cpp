#include "app/import/layout/plain_square.h"

#include "app/import/layout/label_text.h"

#include <cmath>

namespace triangulum {
namespace {

/// Loosely, as published totals are rounded. Among very few sectors, a sum may be chance.
bool endsInTotal(Lines lines, int first)
{
    const int last = lines.count() - 1;
    double misfit = 0;
    double size = 0;
    for (int at = first; at < last; ++at) {
        double sum = 0;
        for (int line = first; line < last; ++line)
            sum += lines.value(line, at);
        misfit += std::abs(lines.value(last, at) - sum);
        size += std::abs(sum);
    }
    return last - first >= 3 && misfit < 0.05 * size;
}

} // namespace

std::optional<Block> findPlainSquare(const Grid& grid)
{
    const bool hasCodes = grid.text(1, 0) == u"Code" && grid.text(1, 1) == u"Name";
    const int first = hasCodes ? 2 : 1;
    if ((!hasCodes && grid.text(0, 0) != u"Sector") || grid.rowCount() != grid.columnCount() ||
        grid.rowCount() <= first)
        return std::nullopt;

    Block block{.rows = {.labels = 0}, .columns = {.labels = 0}};
    for (int line = first; line < grid.rowCount(); ++line) {
        for (int at = 0; at < grid.columnCount(); ++at) {
            const bool fits = at < first
                                  ? grid.text(line, at) == grid.text(at, line) && !soundsLikeTotal(grid.text(line, at))
                                  : grid.kind(line, at) == CellKind::Number;
            if (!fits)
                return std::nullopt;
        }
        block.add(line, line);
    }
    if (endsInTotal({grid, Axis::Rows}, first) && endsInTotal({grid, Axis::Columns}, first))
        return std::nullopt;
    return block;
}

} // namespace triangulum

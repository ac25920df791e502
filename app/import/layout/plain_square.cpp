#include "app/import/layout/plain_square.h"

#include "app/import/layout/label_text.h"
#include "app/import/layout/sums.h"

namespace triangulum {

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
    // Among very few sectors, a sum may be chance.
    const Block rest = block.cutTo(std::max(1, block.size() - 1));
    const auto endsInTotal = [&](Axis axis) {
        const std::vector<int>& positions = rest[across(axis)].sectors;
        return Agreement(valuesOf({grid, axis}, block[axis].last(), positions),
                         sumsOf({grid, axis}, rest[axis].sectors, positions), 1, rest.size())
                   .misfit < 0.05;
    };
    if (rest.size() >= 3 && sumAlong({grid, Axis::Rows}, block.rows.last(), rest.columns.sectors) != 0 &&
        std::ranges::all_of(bothAxes, endsInTotal))
        return std::nullopt;
    return block;
}

} // namespace triangulum

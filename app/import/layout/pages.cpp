#include "app/import/layout/pages.h"

#include "app/import/layout/label_text.h"

#include <QSet>

#include <algorithm>

namespace triangulum {

std::optional<Grid> joinPages(const Grid& grid, const std::vector<Block>& blocks)
{
    if (blocks.size() < 2 || blocks.front().rows.labels < 0)
        return std::nullopt;

    // A page starts where the first row's label comes again, as far below its header as on the first page.
    const Block& first = blocks.front();
    const auto labelAt = [&](int row) { return grid.text(row, first.rows.labels); };
    std::vector<int> shifts{0};
    QSet<QString> headings;
    for (int row = first.rows.first(); row < grid.rowCount(); ++row) {
        const int shift = row - first.rows.first();
        const auto isRepeated = [&](int each) { return labelAt(each) == labelAt(each + shift); };
        if (!std::ranges::all_of(first.rows.sectors, isRepeated))
            continue;
        // Stacked tables have the same columns again, where pages have further ones.
        const QString heading = grid.text(first.columns.labels + shift, first.columns.first());
        if (heading.isEmpty() || headings.contains(heading))
            return std::nullopt;
        headings << heading;
        if (shift > 0)
            shifts.push_back(shift);
    }
    const auto goesOn = [&](const Block& later) {
        return std::ranges::any_of(shifts, [&](int shift) {
            return shift > 0 && later.columns.labels == first.columns.labels + shift &&
                   later.rows.first() - shift > first.rows.last();
        });
    };
    if (std::ranges::none_of(blocks, goesOn))
        return std::nullopt;

    const int height = first.columns.labels + shifts[1];
    Grid joined;
    joined.name = grid.name;
    joined.isRearranged = true;
    for (int row = 0; row < height; ++row) {
        int next = 0;
        for (const int shift : shifts) {
            const int start = shift == 0 ? 0 : first.columns.first();
            int end = grid.width(first.columns.labels + shift);
            while (end > start && grid.kind(first.columns.labels + shift, end - 1) == CellKind::Empty)
                --end;
            for (int column = start; column < end; ++column, ++next)
                if (const CellKind kind = grid.kind(row + shift, column);
                    kind != CellKind::Empty && (shift == 0 || row >= first.columns.labels))
                    joined.append(row, next, kind, grid.value(row + shift, column),
                                  grid.text(row + shift, column).toStdString());
        }
    }
    return joined;
}

} // namespace triangulum

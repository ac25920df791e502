#pragma once

#include "app/figures/heatmap_cells.h"
#include "app/table/table.h"

namespace triangulum {

/// Outlines the blocks of a heatmap, and names them at its right. Any thread may paint it.
class BlockLabels
{
public:
    BlockLabels() = default;
    /// It is empty unless the table has blocks and the ordering keeps them. Codes stand in for names wider than `room`.
    BlockLabels(const Table& table, const Ordering& order, double room);

    double width() const { return m_width; }
    void paint(QPainter& painter, const HeatmapCells& cells) const;

private:
    struct Block {
        int first = 0;
        int count = 0;
        QString label;
    };

    std::vector<Block> m_blocks;
    double m_width = 0;
};

} // namespace triangulum

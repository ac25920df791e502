#pragma once

#include "app/figures/heatmap_cells.h"
#include "app/figures/rank_key.h"
#include "app/table/table.h"

namespace triangulum {

/// What stands at the right of a heatmap: its blocks or regions as named bands, and the sectors that are called out.
/// Any thread may paint it.
class SideLabels
{
public:
    static constexpr int usualPixels = 10;

    SideLabels() = default;
    /// Where names are wider than `room`, codes, letters or ranks stand in for them.
    SideLabels(const Table& table, const Ordering& order, const std::vector<int>& calledOut, double room,
               int pixels = usualPixels);

    double width() const { return m_width; }
    /// What the codes and letters stand for.
    const std::vector<RankKey::Entry>& abbreviations() const { return m_abbreviations; }
    /// The sectors that are called out by their ranks alone.
    const std::vector<int>& unnamed() const { return m_unnamed; }

    void paint(QPainter& painter, const HeatmapCells& cells) const;

private:
    enum class Kind { Block, Scattered, Sector };
    struct Label {
        Kind kind = Kind::Block;
        int first = 0; ///< For a group that is scattered, its median rank.
        int count = 0;
        QString text;
        int group = 0;
    };

    void addGroups(const Grouping& grouping, const Ordering& order, double room);
    void paintBands(QPainter& painter, const HeatmapCells& cells) const;
    QColor colourOf(const Label& label, bool isGrey) const;

    std::vector<Label> m_labels;
    std::vector<int> m_groupAt; ///< By rank, where the groups are scattered.
    std::vector<RankKey::Entry> m_abbreviations;
    std::vector<int> m_unnamed;
    int m_pixels = usualPixels;
    double m_width = 0;
};

} // namespace triangulum

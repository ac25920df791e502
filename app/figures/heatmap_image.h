#pragma once

#include "app/figures/heatmap_cells.h"
#include "app/study/runs/latest_job.h"

#include <QImage>

namespace triangulum {

/// Paints a heatmap's cells on the screen. Where they are very many, their image is made on another thread, and the
/// last one stands in for it until then.
class HeatmapImage
{
public:
    explicit HeatmapImage(std::function<void()> onReady) : m_onReady(std::move(onReady)) {}

    /// `isLive` is true while a run changes the ordering.
    void paint(QPainter& painter, const HeatmapCells& cells, bool isLive);

    /// Before another table is painted.
    void clear();

private:
    struct Subject {
        HeatmapCells cells;
        int pixels = 0;
        bool isLive = false;

        bool hasViewOf(const Subject& other) const;
    };

    void order(const Subject& subject);

    std::function<void()> m_onReady;
    Subject m_ordered;
    Subject m_shown;
    QImage m_image;
    LatestJob m_job;
};

} // namespace triangulum

#include "app/figures/heatmap_image.h"

#include <QPainter>

namespace triangulum {

bool HeatmapImage::Subject::hasViewOf(const Subject& other) const
{
    return cells.flows == other.cells.flows && cells.scale == other.cells.scale && cells.view == other.cells.view &&
           cells.isReversed == other.cells.isReversed && pixels == other.pixels;
}

void HeatmapImage::paint(QPainter& painter, const HeatmapCells& cells, bool isLive)
{
    if (cells.view.height() * cells.flows->size() < LatestJob::fewestCells) {
        cells.paint(painter, HeatmapCells::Medium::Screen);
        return;
    }
    order({cells, static_cast<int>(cells.frame.width() * painter.device()->devicePixelRatio()), isLive});
    cells.paintImage(painter, m_image, m_shown.cells.view);
}

void HeatmapImage::clear()
{
    m_job.drop();
    m_ordered = m_shown = {};
    m_image = {};
}

void HeatmapImage::order(const Subject& subject)
{
    if (subject.hasViewOf(m_ordered) && subject.cells.order == m_ordered.cells.order &&
        subject.isLive == m_ordered.isLive)
        return;
    m_ordered = subject;
    const auto work = [this, subject](const JobControl&) {
        return [this, subject, image = subject.cells.reduced(subject.pixels)] {
            m_shown = subject;
            m_image = image;
            m_onReady();
        };
    };
    m_job.start(work,
                subject.isLive && subject.hasViewOf(m_shown) ? LatestJob::Pace::Sparing : LatestJob::Pace::AtOnce);
}

} // namespace triangulum

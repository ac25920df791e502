#pragma once

#include "app/figures/heatmap_image.h"
#include "app/figures/side_labels.h"
#include "app/study/document/convention.h"
#include "app/study/document/study_view.h"
#include "app/table/table.h"

#include <QWidget>

namespace triangulum {

/// The permuted matrix, with the sectors' names beside the rows where all have room, and their ranks above the columns.
/// The wheel zooms, dragging pans, and a double click shows the whole table; so do +, -, the arrow keys and 0.
class Heatmap : public QWidget
{
    Q_OBJECT

public:
    explicit Heatmap(QWidget* parent = nullptr);

    /// The view stays as it is while the weights do.
    void setContent(const StudyTable& table, const NamedOrdering& ordering, Convention convention);
    void clear();
    void setScaleKind(ScaleKind kind);
    void setScale(const FlowScale& scale);

    /// What the colour bar measures.
    void setQuantity(const QString& quantity);

    /// For a narrow place.
    void setLegendBelow(bool isBelow) { m_isLegendBelow = isBelow; }

    /// Outlines one sector's row and column; -1 for none.
    void markSector(int sector);

    /// Outlines one cell; -1 for none.
    void markFlow(int supplier, int user);

    /// markFlow(), and zooms in on the cell if it is small or out of sight.
    void showFlow(int supplier, int user);

    Zoom currentZoom() const;

    /// Without viewMoved(), so that two heatmaps can follow each other.
    void setZoom(Zoom zoom);

    void zoom(double factor);
    void showAll();
    const HeatmapCells& cells() const { return m_cells; }

signals:
    /// In words: supplier, user and value. Empty when the pointer leaves the cells.
    void hovered(const QString& description);

    /// -1 when the pointer leaves the cells.
    void flowHovered(int supplier, int user);
    void sectorClicked(int sector);
    void viewMoved(triangulum::Zoom zoom);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    class Canvas;

    void setCells(TablePtr table, std::shared_ptr<const Matrix> weights, std::shared_ptr<const Ordering> order,
                  bool isReversed);
    void layOut(QRect viewport);
    /// With no room for names, ranks label the rows too.
    void labelAxes(int nameRoom);
    void paintMarks(QPainter& painter) const;
    void setView(QPointF topLeft, double span);
    void zoomAround(QPointF pixel, double factor);
    double rankOf(int sector) const;
    QPointF ranksAt(QPointF pixel) const;
    void hover(QPointF pixel);
    bool handleKey(int key);

    Canvas* m_canvas;
    TablePtr m_table;
    HeatmapCells m_cells;
    FlowSizes m_sizes;
    bool m_isLive = false;
    HeatmapImage m_image;
    SideLabels m_sideLabels;
    QString m_quantity;
    ScaleKind m_scaleKind = ScaleKind::Root;
    double m_longestName = 0;
    int m_markedSector = -1;
    std::pair<int, int> m_markedFlow{-1, -1};
    bool m_isLegendBelow = false;
    QPointF m_pressedAt;
    QPoint m_hovered{-1, -1};
    QPointF m_dragStart;
};

} // namespace triangulum

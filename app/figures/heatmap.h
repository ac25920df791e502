#pragma once

#include "app/figures/drawing.h"
#include "app/figures/heatmap_cells.h"
#include "app/table/table.h"

#include <QWidget>

namespace triangulum {

/// The permuted matrix, with the sectors' names on both axes. The wheel zooms, dragging pans, and a double click
/// shows the whole table; so do +, -, the arrow keys and 0.
class Heatmap : public QWidget
{
    Q_OBJECT

public:
    explicit Heatmap(QWidget* parent = nullptr);

    /// The view stays as it is while the weights do.
    void setContent(TablePtr table, std::shared_ptr<const Matrix> weights, std::shared_ptr<const Ordering> order);
    void clear() { setContent({}, {}, {}); }
    void setScaleKind(ScaleKind kind);

    /// Outlines one sector's row and column; -1 for none.
    void markSector(int sector);

    void zoom(double factor);
    void showAll();
    const HeatmapCells& cells() const { return m_cells; }

    /// The figure as it is now, at a size that suits its labels.
    Drawing drawing();

signals:
    /// In words: supplier, user and value. Empty when the pointer leaves the cells.
    void hovered(const QString& description);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    class Canvas;

    /// For the names on the left, the names on top, and the legend.
    struct Rooms {
        int side = 0;
        int top = 0;
        int right = 0;

        QSize around() const;
    };

    void layOut(QRect viewport);
    void labelAxes(int sideRoom, int topRoom);
    void paintMarks(QPainter& painter) const;
    void setView(QPointF topLeft, double span);
    void zoomAround(QPointF pixel, double factor);
    QPointF ranksAt(QPointF pixel) const;
    void hover(QPointF pixel);
    bool handleKey(int key);

    Canvas* m_canvas;
    TablePtr m_table;
    HeatmapCells m_cells;
    ScaleKind m_scaleKind = ScaleKind::Logarithmic;
    double m_longestName = 0;
    int m_markedSector = -1;
    QPoint m_hovered{-1, -1};
    QPointF m_dragStart;
    std::optional<Rooms> m_paperRooms; ///< Set while a drawing is recorded.
};

} // namespace triangulum

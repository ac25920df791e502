#pragma once

#include "app/figures/flow_scale.h"
#include "solverlib/model/ordering.h"

#include <QRectF>

#include <memory>

class QImage;
class QPainter;

namespace triangulum {

/// Paints the cells of a permuted matrix. It clips by itself, as Qt's SVG writer ignores clip paths.
struct HeatmapCells {
    enum class Medium { Screen, Paper };

    /// On paper, a shape for each of more cells would make files of many megabytes.
    static constexpr double mostShapesAcross = 200;

    std::shared_ptr<const Matrix> flows;
    std::shared_ptr<const Ordering> order;
    FlowScale scale;
    QRectF view;             ///< The ranks in sight; the cell of ranks (i, j) is the unit square at x = j, y = i.
    QRectF frame;            ///< Where they are painted.
    bool isReversed = false; ///< The order has final goods first, so that forward flows lie below the diagonal.

    void paint(QPainter& painter, Medium medium) const;
    /// With an image from reduced(), which may show other ranks than the view does, or be null.
    void paintImage(QPainter& painter, const QImage& image, const QRectF& ranks) const;

    /// The part of the frame that shows these ranks; empty if they are out of sight.
    QRectF place(const QRectF& ranks) const;

    /// The view as a square image. A pixel that holds several cells shows the largest, and feedback before all else.
    QImage reduced(int pixels) const;

    static void markNegative(QPainter& painter, const QRectF& cell, double depth);

private:
    Side sideOf(int row, int column) const;
    void paintTriangle(QPainter& painter, bool isOutline) const;
    void paintEachCell(QPainter& painter) const;
};

} // namespace triangulum

#pragma once

#include "app/figures/drawing.h"
#include "app/table/table.h"

#include <QPointF>

namespace triangulum {

/// One way to label sectors in print. A label is never cut, and either every sector has one or none has.
struct AxisLabels {
    int lineCount = 1;
    std::vector<QStringList> lines; ///< For each sector.
    double widest = 0;              ///< At the full size of text.

    /// The name, or the code if the style asks for that.
    static QString textOf(const Sector& sector, const FigureStyle& style);

    /// On one line each, and then on two if they are long.
    static std::vector<AxisLabels> choices(const std::vector<Sector>& sectors, const FigureStyle& style);

    /// On as many lines as it takes to keep within the width, at the full size of text.
    static AxisLabels wrapped(const std::vector<Sector>& sectors, const FigureStyle& style, double width);

    double width(int pixels) const;

    /// The room that a label takes across its lines.
    double pitch(int pixels) const { return 1.16 * pixels * lineCount; }

    /// In the painter's font, with that side at the anchor.
    void paint(QPainter& painter, std::size_t sector, QPointF anchor, Qt::Alignment side = Qt::AlignRight) const;
};

/// The remark on labels of this size, if they had to shrink.
QStringList remarkOnShrinking(const FigureStyle& style, int pixels);

/// The remark on a figure that has neither names nor a key.
QString remarkOnMissingKey();

/// The least of 1, 2, 5, 10, 20 and so on that is no smaller.
int roundStep(double least);

} // namespace triangulum

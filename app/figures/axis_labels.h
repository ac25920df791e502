#pragma once

#include "app/figures/drawing.h"
#include "app/table/table.h"

#include <QPointF>

namespace triangulum {

/// One way to label sectors in print. A label is never cut: where names find no room, codes or ranks stand in.
struct AxisLabels {
    enum class Kind { Names, Codes, Ranks };

    Kind kind = Kind::Ranks;
    int lineCount = 1;
    std::vector<QStringList> lines; ///< For each sector. None for ranks.
    double widest = 0;              ///< At the full size of text.

    /// The ways that the style allows, the most telling first.
    static std::vector<AxisLabels> choices(const std::vector<Sector>& sectors, const FigureStyle& style);

    double width(int pixels) const;

    /// The room that a label takes across its lines.
    double pitch(int pixels) const { return 1.12 * pixels * lineCount; }

    /// The lower the better: a label for every sector, then names before codes, and ranks last of all.
    auto rating(int step) const { return std::tuple{kind == Kind::Ranks, step > 1, kind, std::min(step, 3)}; }

    /// In the painter's font, with that side at the anchor.
    void paint(QPainter& painter, std::size_t sector, QPointF anchor, Qt::Alignment side = Qt::AlignRight) const;

    /// What the user should know when every `step`-th sector is labelled so.
    QStringList remarks(const FigureStyle& style, int step, int pixels) const;
};

/// The least of 1, 2, 5, 10, 20 and so on that is no smaller.
int roundStep(double least);

} // namespace triangulum

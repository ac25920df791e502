#include "app/figures/heatmap_figure.h"

#include "app/base/text.h"
#include "app/figures/axis_labels.h"
#include "app/figures/block_labels.h"
#include "app/figures/heatmap_cells.h"
#include "app/figures/heatmap_legend.h"
#include "app/figures/style.h"
#include "app/study/document/wording.h"

#include <QPainter>

#include <cmath>

namespace triangulum {
namespace {

constexpr double margin = 6;
constexpr double axisTitle = 18;
constexpr double gap = 4;
constexpr double legendGap = 16;
constexpr double captionPitch = 16;

/// How the labels and the square share a panel.
struct Layout {
    AxisLabels labels;
    int pixels = style::textPixels;
    bool hasNamesOnTop = false; ///< Otherwise ranks stand there, and beside the names on the left.
    double rankWidth = 0;
    double left = 0;
    double top = 0;
    double right = 0;
    double side = 0;
    int step = 1;

    /// The lower the better: the more telling labels, and then the more legible.
    auto rating() const
    {
        return std::tuple{labels.rating(step), pixels < 9, !hasNamesOnTop, labels.lineCount, -pixels};
    }
};

/// What a panel has to fit. A side of 0 is free.
struct Space {
    QSizeF size;
    double cellsAcross = 0;
    int sectors = 0;
    double legendWidth = 0;
};

std::optional<Layout> fit(const AxisLabels& labels, int pixels, bool hasNamesOnTop, const Space& space)
{
    Layout layout{labels, pixels, hasNamesOnTop};
    const double name = labels.width(pixels);
    const double digits = style::widthOf(QString::number(space.sectors), pixels);
    layout.rankWidth = hasNamesOnTop ? 0 : digits + gap;
    layout.left = margin + axisTitle + name + layout.rankWidth + gap;
    layout.top = margin + axisTitle + gap + (hasNamesOnTop ? name * style::leanSine + pixels / 2.0 : pixels);
    layout.right = margin + std::max(space.legendWidth, hasNamesOnTop ? name * style::leanCosine : digits / 2);

    const double width = space.size.width() > 0 ? space.size.width() : INFINITY;
    const double height = space.size.height() > 0 ? space.size.height() : INFINITY;
    const bool isFree = space.size.isNull();
    layout.side = isFree ? std::clamp(space.cellsAcross * 11, 420.0, 1250.0)
                         : std::min(width - layout.left - layout.right, height - layout.top - margin);
    const double pitch = hasNamesOnTop ? style::leaningPitch(pixels) : labels.pitch(pixels);
    layout.step = static_cast<int>(std::ceil(pitch * space.cellsAcross / std::max(layout.side, 1.0)));

    const bool isDwarfed = isFree ? name > 1.3 * layout.side : layout.side < 0.45 * std::min(width, height);
    const bool isTopHeavy = hasNamesOnTop && (labels.lineCount > 1 || labels.kind == AxisLabels::Kind::Ranks ||
                                              name * style::leanSine > 0.42 * layout.side);
    // Once labels thin out, smaller ones would tell little more, and larger ones would cost the square its room.
    const bool isOddSize = layout.step > 2 && (pixels > 10 || labels.lineCount > 1);
    return isDwarfed || isTopHeavy || isOddSize ? std::nullopt : std::optional(layout);
}

Layout bestLayout(const std::vector<AxisLabels>& choices, const Space& space, const FigureStyle& style)
{
    std::optional<Layout> best;
    const int smallest = std::min(10, space.size.isNull() ? 9 : style.smallestText());
    for (const AxisLabels& labels : choices)
        for (int pixels = style::textPixels; pixels >= smallest; --pixels)
            for (const bool hasNamesOnTop : {true, false})
                if (const auto layout = fit(labels, pixels, hasNamesOnTop, space);
                    layout && (!best || layout->rating() < best->rating()))
                    best = layout;
    if (!best)
        throwTooSmall();
    return *best;
}

struct Panel {
    HeatmapCells cells;
    BlockLabels blocks;
    QStringList caption;
    int firstRow = 0; ///< The ranks whose centres are in sight.
    int firstColumn = 0;
    int count = 0;
    std::size_t firstLabel = 0; ///< Its rows' labels start here, and its columns' follow.
};

Panel panelOf(const Compared& item, const FlowScale& scale, Zoom zoom, std::vector<Sector>& labelled)
{
    const int size = item.table->table->size();
    const QRectF view(zoom.left * size, zoom.top * size, zoom.span * size, zoom.span * size);
    const auto firstFrom = [](double edge) { return static_cast<int>(std::ceil(edge - 0.5)); };
    Panel panel{.cells = {item.table->weights, item.ordering->order, scale, view},
                .firstRow = firstFrom(view.top()),
                .firstColumn = firstFrom(view.left()),
                .firstLabel = labelled.size()};
    panel.count = std::min(std::min(firstFrom(view.bottom()), size) - panel.firstRow,
                           std::min(firstFrom(view.right()), size) - panel.firstColumn);
    for (const int first : {panel.firstRow, panel.firstColumn})
        for (int rank = first; rank < first + panel.count; ++rank)
            labelled.push_back(item.table->table->sectors[(*item.ordering->order)[rank]]);
    return panel;
}

void paintLabels(QPainter& painter, const Panel& panel, const Layout& layout)
{
    const AxisLabels& labels = layout.labels;
    const QRectF& frame = panel.cells.frame;
    const QRectF& view = panel.cells.view;
    const double cell = frame.width() / view.width();
    const int rankStep = roundStep((layout.rankWidth + 1) / cell);
    painter.setFont(style::font(layout.pixels));
    for (int i = 0; i < panel.count; ++i) {
        const int row = panel.firstRow + i;
        const int column = panel.firstColumn + i;
        const QPointF left(frame.left() - gap, frame.top() + (row + 0.5 - view.top()) * cell);
        const QPointF top(frame.left() + (column + 0.5 - view.left()) * cell, frame.top() - gap);
        const bool isRanks = labels.kind == AxisLabels::Kind::Ranks;
        if (isRanks ? (row + 1) % rankStep == 0 : i % layout.step == 0) {
            painter.fillRect(QRectF(left.x() + 1.5, left.y() - 0.3, gap - 1.5, 0.6), style::faintInk);
            painter.setPen(style::ink);
            labels.paint(painter, panel.firstLabel + i, left - QPointF(layout.rankWidth, 0));
            painter.setPen(style::faintInk);
            if (!layout.hasNamesOnTop)
                style::drawText(painter, left, QString::number(row + 1), Qt::AlignRight);
        }
        const bool hasColumnLabel = layout.hasNamesOnTop ? i % layout.step == 0 : (column + 1) % rankStep == 0;
        if (!hasColumnLabel)
            continue;
        painter.fillRect(QRectF(top.x() - 0.3, top.y() + 1.5, 0.6, gap - 1.5), style::faintInk);
        if (layout.hasNamesOnTop) {
            painter.save();
            painter.setPen(style::ink);
            painter.translate(top);
            painter.rotate(style::leanDegrees);
            style::drawText(painter, {}, labels.lines[panel.firstLabel + panel.count + i].front());
            painter.restore();
        } else {
            painter.setPen(style::faintInk);
            style::drawText(painter, top - QPointF(0, layout.pixels / 2.0), QString::number(column + 1),
                            Qt::AlignHCenter);
        }
    }
}

void paintFrame(QPainter& painter, const Panel& panel, const Layout& layout, const QStringList& axisTitles)
{
    const QRectF& frame = panel.cells.frame;
    painter.setPen(QPen(style::rule, 0.7));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(frame);
    painter.setFont(style::font());
    painter.setPen(style::faintInk);
    const QPointF corner = frame.topLeft() - QPointF(layout.left, layout.top);
    const double middle = margin + style::textPixels / 2.0;
    style::drawText(painter, {frame.center().x(), corner.y() + middle}, axisTitles[1], Qt::AlignHCenter);
    painter.save();
    painter.translate(corner.x() + middle, frame.center().y());
    painter.rotate(-90);
    style::drawText(painter, {}, axisTitles[0], Qt::AlignHCenter);
    painter.restore();

    painter.setPen(style::ink);
    QPointF anchor(corner.x() + (layout.left + layout.side + layout.right) / 2, margin + captionPitch / 2);
    for (const QString& line : panel.caption) {
        style::drawText(painter, anchor, line, Qt::AlignHCenter);
        anchor.ry() += captionPitch;
    }
}

Drawing drawAt(QSize wanted, const std::vector<Compared>& items, const std::vector<FlowScale>& scales, Zoom zoom,
               const FigureStyle& style)
{
    std::vector<Sector> labelled;
    std::vector<Panel> panels;
    Space space;
    double blockWidth = 0;
    for (const Compared& item : items) {
        panels.push_back(panelOf(item, scales[std::min(panels.size(), scales.size() - 1)], zoom, labelled));
        panels.back().blocks =
            BlockLabels(*item.table->table, *item.ordering->order,
                        wanted.width() > 0 ? 0.3 * wanted.width() / static_cast<double>(items.size()) : 300);
        blockWidth = std::max(blockWidth, panels.back().blocks.width());
        space.cellsAcross = std::max(space.cellsAcross, panels.back().cells.view.width());
        space.sectors = std::max(space.sectors, item.table->table->size());
    }

    // The key stands beside a single heatmap where there is width to spare, and otherwise below.
    std::vector<HeatmapLegend> legends;
    legends.reserve(scales.size());
    for (const FlowScale& scale : scales)
        legends.emplace_back(scale, items[legends.size()].table->quantity(),
                             space.cellsAcross <= HeatmapCells::mostShapesAcross);
    const auto legendCount = static_cast<double>(legends.size());
    const auto count = static_cast<int>(panels.size());
    const bool isBeside =
        count == 1 && (wanted.width() == 0 || (wanted.height() > 0 && wanted.width() > 1.4 * wanted.height()));
    const double legendRoom = wanted.width() > 0 ? wanted.width() - 2 * margin : 840;
    double below = 0;
    for (const HeatmapLegend& legend : legends)
        below = isBeside ? 0
                         : std::max(below, legend.heightAcross((legendRoom + 2 * margin) / legendCount - 2 * margin) +
                                               2 * margin);
    double above = 0;
    for (int i = 0; i < count && count > 1; ++i) {
        const QString linearity = wording::linearity(items[i].table->problem, items[i].ordering->objective);
        panels[i].caption = style::wrapped(Text::tr("%1: linearity %2").arg(items[i].title, linearity), style::font(),
                                           legendRoom / count - 2 * margin);
        above = std::max(above, margin + captionPitch * static_cast<double>(panels[i].caption.size()));
    }
    space.legendWidth = blockWidth + (isBeside ? legendGap + legends.front().width() : 0);
    space.size = {static_cast<double>(wanted.width()) / count,
                  wanted.height() > 0 ? std::max(1.0, wanted.height() - above - below) : 0};

    const Layout layout = bestLayout(AxisLabels::choices(labelled, style), space, style);
    const QSizeF used(layout.left + layout.side + layout.right, layout.top + layout.side + margin);
    const QSizeF room = used.expandedTo(space.size).expandedTo({isBeside ? 0 : legendRoom / count, 0});
    for (int i = 0; i < count; ++i)
        panels[i].cells.frame =
            QRectF(i * room.width() + (room.width() - used.width()) / 2 + layout.left,
                   above + (room.height() - used.height()) / 2 + layout.top, layout.side, layout.side);

    const QSize size = QSizeF(count * room.width(), above + room.height() + below).toSize();
    const QStringList axisTitles{Text::tr("Supplier"),
                                 layout.hasNamesOnTop ? Text::tr("User") : Text::tr("User, by rank")};
    const auto paint = [=](QPainter& painter) {
        for (const Panel& panel : panels) {
            paintFrame(painter, panel, layout, axisTitles);
            panel.cells.paint(painter, HeatmapCells::Medium::Paper);
            panel.blocks.paint(painter, panel.cells);
            paintLabels(painter, panel, layout);
        }
        const QRectF& frame = panels.front().cells.frame;
        const double share = size.width() / legendCount;
        double left = 0;
        for (const HeatmapLegend& legend : legends) {
            if (isBeside)
                legend.paintDown(painter, frame.topRight() + QPointF(blockWidth + legendGap, 0), frame.height());
            else
                legend.paintAcross(painter,
                                   {count == 1 ? frame.center().x() : left + share / 2, frame.bottom() + 2 * margin},
                                   {left + margin, left + share - margin});
            left += share;
        }
    };
    return {size, paint, layout.labels.remarks(style, layout.step, layout.pixels)};
}

} // namespace

Drawing drawHeatmaps(const std::vector<Compared>& panels, ScaleKind kind, Zoom zoom, const FigureStyle& style)
{
    // One scale for all, or one for each.
    std::vector scales{FlowScale(*panels.front().table->weights, kind, style.isGrey)};
    for (const Compared& panel : std::span(panels).subspan(1)) {
        const FlowScale own(*panel.table->weights, kind, style.isGrey);
        if (canShareScale(panels.front(), panels.back()))
            scales.front() = scales.front().coveringAlso(own);
        else
            scales.push_back(own);
    }
    return compose(style, [&](QSize size) { return drawAt(size, panels, scales, zoom, style); });
}

} // namespace triangulum

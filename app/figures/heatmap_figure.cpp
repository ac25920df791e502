#include "app/figures/heatmap_figure.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/figures/heatmap_layout.h"
#include "app/figures/style.h"
#include "app/study/document/wording.h"
#include "app/table/sector_index.h"

#include <QPainter>

#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr double margin = HeatmapLayout::margin;
constexpr double gap = HeatmapLayout::gap;

struct Panel {
    HeatmapCells cells;
    SideLabels sideLabels;
    int firstRow = 0; ///< The ranks whose centres are in sight.
    int firstColumn = 0;
    int count = 0;
    std::size_t firstName = 0; ///< Of its rows, among those of all panels.

    bool shows(int rank) const
    {
        return (rank >= firstRow && rank < firstRow + count) || (rank >= firstColumn && rank < firstColumn + count);
    }
};

Panel panelOf(const Compared& item, const FlowScale& scale, Zoom zoom)
{
    const int size = item.table->table->size();
    const QRectF view(zoom.left * size, zoom.top * size, zoom.span * size, zoom.span * size);
    const auto firstFrom = [](double edge) { return static_cast<int>(std::ceil(edge - 0.5)); };
    Panel panel{.cells = {item.table->weights,
                          item.convention.drawn(*item.table, *item.ordering),
                          scale,
                          view,
                          {},
                          item.convention.isReversed()},
                .firstRow = firstFrom(view.top()),
                .firstColumn = firstFrom(view.left())};
    panel.count = std::min(std::min(firstFrom(view.bottom()), size) - panel.firstRow,
                           std::min(firstFrom(view.right()), size) - panel.firstColumn);
    return panel;
}

/// For each table, those of the sectors that it has. Throws UserError for one that none has.
std::vector<std::vector<int>> findCalledOut(const std::vector<Compared>& items, const QStringList& labels)
{
    std::vector<std::vector<int>> sectors(items.size());
    QStringList unknown = labels;
    for (std::size_t i = 0; i < items.size() && !labels.isEmpty(); ++i) {
        const SectorIndex index(*items[i].table->table);
        for (const QString& label : labels) {
            if (const std::optional<int> sector = index.find(label)) {
                sectors[i].push_back(*sector);
                unknown.removeAll(label);
            }
        }
    }
    if (!unknown.isEmpty())
        throw UserError(
            Text::tr("%1 is not the code or name of exactly one sector.").arg(Text::quoted(unknown.front())));
    return sectors;
}

/// In the order of the last panel. With two, each sector has its rank in the first as well.
void listNames(HeatmapLayout::Content& content, const std::vector<Compared>& items, const std::vector<Panel>& panels,
               const FigureStyle& style)
{
    const Table& first = *items.front().table->table;
    const Table& last = *items.back().table->table;
    const SectorMatch match({items.front().table->table, items.back().table->table});
    const std::vector<int> firstRanks = ranksOf(*panels.front().cells.order);
    std::vector<int> partner(last.size(), -1);
    for (int k = 0; k < match.count(); ++k)
        partner[match.shared[1][k]] = match.shared[0][k];

    const auto add = [&](const Panel& panel, int sector, const RankKey::Entry& entry) {
        content.names.push_back(entry);
        if (std::ranges::count(panel.sideLabels.unnamed(), sector) > 0)
            content.calledOut.push_back(entry);
    };
    for (int rank = 0; rank < last.size(); ++rank) {
        const int sector = (*panels.back().cells.order)[rank];
        const bool isInFirst = panels.size() > 1 && partner[sector] >= 0;
        const QString before = isInFirst ? QString::number(firstRanks[partner[sector]] + 1) : u"–"_s;
        if (panels.back().shows(rank) || (isInFirst && panels.front().shows(firstRanks[partner[sector]])))
            add(panels.back(), sector,
                {(panels.size() > 1 ? before + u" / "_s : QString()) + QString::number(rank + 1),
                 AxisLabels::textOf(last.sectors[sector], style)});
    }
    for (int rank = 0; rank < first.size(); ++rank)
        if (const int sector = (*panels.front().cells.order)[rank];
            panels.front().shows(rank) && std::ranges::count(match.shared[0], sector) == 0)
            add(panels.front(), sector, {u"%1 / –"_s.arg(rank + 1), AxisLabels::textOf(first.sectors[sector], style)});
    if (panels.size() > 1)
        content.keyRemark = Text::tr("Rank in the first heatmap / in the second:");
}

void paintAxes(QPainter& painter, const Panel& panel, const HeatmapLayout& layout)
{
    const QRectF& frame = panel.cells.frame;
    const QRectF& view = panel.cells.view;
    const double cell = frame.width() / view.width();
    const int columnStep = roundStep((layout.rankWidth + 4) / cell);
    const int rowStep = layout.names ? 1 : roundStep(std::max<double>(columnStep, 1.2 * layout.rankPixels / cell));
    for (int i = 0; i < panel.count; ++i) {
        const int row = panel.firstRow + i;
        const int column = panel.firstColumn + i;
        const QPointF left(frame.left() - gap, frame.top() + (row + 0.5 - view.top()) * cell);
        const QPointF top(frame.left() + (column + 0.5 - view.left()) * cell, frame.top() - gap);
        painter.setFont(style::font(layout.rankPixels));
        painter.setPen(style::faintInk);
        if ((row + 1) % rowStep == 0) {
            painter.fillRect(QRectF(left.x() + 1.5, left.y() - 0.3, gap - 1.5, 0.6), style::faintInk);
            style::drawText(painter, left, QString::number(row + 1), Qt::AlignRight);
        }
        if ((column + 1) % columnStep == 0) {
            painter.fillRect(QRectF(top.x() - 0.3, top.y() + 1.5, 0.6, gap - 1.5), style::faintInk);
            style::drawText(painter, top - QPointF(0, layout.rankPixels / 2.0), QString::number(column + 1),
                            Qt::AlignHCenter);
        }
        if (layout.names) {
            painter.setFont(style::font(layout.namePixels));
            painter.setPen(style::ink);
            layout.names->paint(painter, panel.firstName + i, left - QPointF(layout.rankWidth + gap, 0));
        }
    }
}

void paintFrame(QPainter& painter, const QRectF& frame, const HeatmapLayout& layout, const QStringList& axisTitles)
{
    painter.setPen(QPen(style::rule, 0.7));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(frame);
    painter.setFont(style::font(layout.titlePixels));
    painter.setPen(style::faintInk);
    const QPointF corner = frame.topLeft() - QPointF(layout.left, layout.top);
    const double middle = margin + layout.titlePixels / 2.0;
    style::drawText(painter, {frame.center().x(), corner.y() + middle}, axisTitles[1], Qt::AlignHCenter);
    painter.save();
    painter.translate(corner.x() + middle, frame.center().y());
    painter.rotate(-90);
    style::drawText(painter, {}, axisTitles[0], Qt::AlignHCenter);
    painter.restore();
}

void paintFoot(QPainter& painter, const HeatmapLayout& layout, const std::vector<HeatmapLegend>& legends)
{
    const double scale = static_cast<double>(layout.titlePixels) / style::textPixels;
    for (std::size_t i = 0; i < legends.size(); ++i) {
        const QRectF& room = layout.legendRooms[i];
        const double middle = layout.frames.size() == 1 ? layout.frames.front().center().x() : room.center().x();
        painter.save();
        painter.scale(scale, scale);
        legends[i].paintAcross(painter, QPointF(middle, room.top()) / scale,
                               {room.left() / scale, room.right() / scale});
        painter.restore();
    }
    layout.key.paint(painter, layout.keyPlace);
}

Drawing drawIn(FigureRoom room, const std::vector<Compared>& items, const std::vector<FlowScale>& scales, Zoom zoom,
               const FigureStyle& style)
{
    HeatmapLayout::Content content{.panelCount = static_cast<int>(items.size())};
    const std::vector<std::vector<int>> calledOut = findCalledOut(items, style.calledOut);
    const double sideRoom = style.isNarrow() ? 0.115 * room.width : 0.26 * room.width / content.panelCount;
    std::vector<Panel> panels;
    for (const Compared& item : items) {
        const Table& table = *item.table->table;
        Panel panel = panelOf(item, scales[std::min(panels.size(), scales.size() - 1)], zoom);
        panel.sideLabels = SideLabels(table, *panel.cells.order, calledOut[panels.size()], sideRoom,
                                      std::max(style.isNarrow() ? 8 : 9, style.smallestText()));
        panel.firstName = content.rows.size();
        for (int rank = panel.firstRow; rank < panel.firstRow + panel.count; ++rank)
            content.rows.push_back(table.sectors[(*panel.cells.order)[rank]]);
        content.cellsAcross = std::max(content.cellsAcross, panel.cells.view.width());
        content.sectorCount = std::max(content.sectorCount, table.size());
        content.sideLabelWidth = std::max(content.sideLabelWidth, panel.sideLabels.width());
        content.needsKey |= panel.firstColumn != panel.firstRow;
        for (const RankKey::Entry& entry : panel.sideLabels.abbreviations())
            if (std::ranges::count(content.abbreviations, entry) == 0)
                content.abbreviations.push_back(entry);
        if (items.size() > 1)
            content.captions << Text::tr("%1: linearity %2")
                                    .arg(item.title, wording::linearity(item.table->problem, item.ordering->objective));
        panels.push_back(std::move(panel));
    }
    const QStringList owners{Text::tr("%1, first heatmap"), Text::tr("%1, second heatmap")};
    for (const FlowScale& scale : scales) {
        const QString quantity = items[content.legends.size()].table->quantity();
        content.legends.emplace_back(scale,
                                     scales.size() > 1 ? owners[std::ssize(content.legends)].arg(quantity) : quantity,
                                     content.cellsAcross <= HeatmapCells::mostShapesAcross);
    }
    listNames(content, items, panels, style);

    const HeatmapLayout layout = HeatmapLayout::best(content, room, style);
    for (std::size_t i = 0; i < panels.size(); ++i)
        panels[i].cells.frame = layout.frames[i];
    const QStringList axisTitles{layout.names ? Text::tr("Supplier") : Text::tr("Supplier, by rank"),
                                 Text::tr("User, by rank")};
    const auto paint = [=, legends = content.legends](QPainter& painter) {
        for (const Panel& panel : panels) {
            paintFrame(painter, panel.cells.frame, layout, axisTitles);
            panel.cells.paint(painter, HeatmapCells::Medium::Paper);
            panel.sideLabels.paint(painter, panel.cells);
            paintAxes(painter, panel, layout);
        }
        painter.setFont(style::font());
        painter.setPen(style::ink);
        for (std::size_t i = 0; i < layout.captions.size(); ++i)
            for (int line = 0; line < layout.captions[i].size(); ++line)
                style::drawText(painter,
                                layout.captionPlaces[i] + QPointF(0, HeatmapLayout::captionPitch * (line + 0.5)),
                                layout.captions[i][line], Qt::AlignHCenter);
        paintFoot(painter, layout, legends);
    };
    return {layout.size, paint,
            layout.namesAll ? remarkOnShrinking(style, layout.namePixels) : QStringList{remarkOnMissingKey()}};
}

} // namespace

Drawing drawHeatmaps(const std::vector<Compared>& panels, ScaleKind kind, Zoom zoom, const FigureStyle& style)
{
    // One scale for all, or one for each.
    std::vector scales{FlowScale(panels.front().table->sizes, kind, style.isGrey)};
    for (const Compared& panel : std::span(panels).subspan(1)) {
        const FlowScale own(panel.table->sizes, kind, style.isGrey);
        if (canShareScale(panels.front(), panels.back()))
            scales.front() = scales.front().coveringAlso(own);
        else
            scales.push_back(own);
    }
    return compose(style, [&](FigureRoom room) { return drawIn(room, panels, scales, zoom, style); });
}

} // namespace triangulum

#include "app/figures/heatmap_cells.h"
#include "app/figures/style.h"
#include "app/table/text.h"

#include <QFontMetricsF>
#include <QPainter>

#include <algorithm>
#include <cmath>

namespace triangulum {
namespace {

constexpr double swatch = 13;
constexpr double gap = 6;
constexpr double lineHeight = 19;

struct Key {
    QString text;
    Side side;
    bool isNegative = false;
};

std::vector<Key> keysOf(const FlowScale& scale)
{
    std::vector<Key> keys{{Text::tr("Forward flow"), Side::Forward},
                          {Text::tr("Feedback flow"), Side::Feedback},
                          {Text::tr("Own use"), Side::Diagonal}};
    if (scale.hasNegatives())
        keys.push_back({Text::tr("Negative"), Side::Diagonal, true});
    return keys;
}

QString tickText(double value)
{
    return Text::number(value, 6);
}

} // namespace

int heatmapLegendWidth(const FlowScale& scale)
{
    const QFontMetricsF metrics(style::font());
    double width = 0;
    for (const Key& key : keysOf(scale))
        width = std::max(width, swatch + gap + metrics.horizontalAdvance(key.text));
    for (const double tick : scale.ticks())
        width = std::max(width, 2 * swatch + 2 * gap + metrics.horizontalAdvance(tickText(tick)));
    return static_cast<int>(std::ceil(width));
}

void paintHeatmapLegend(QPainter& painter, const FlowScale& scale, QPointF topLeft, double height)
{
    painter.save();
    painter.translate(topLeft);
    painter.setFont(style::font());
    painter.setPen(style::ink);
    const double baseline = QFontMetricsF(style::font()).capHeight() / 2;

    double y = 0;
    for (const Key& key : keysOf(scale)) {
        const QRectF box(0, y, swatch, swatch);
        painter.fillRect(box, QColor(FlowScale::colour(key.side, key.isNegative ? 0 : 0.66)));
        if (key.isNegative)
            HeatmapCells::markNegative(painter, box, 0);
        painter.drawText(QPointF(swatch + gap, y + swatch / 2 + baseline), key.text);
        y += lineHeight;
    }

    const double top = y + 2 * gap;
    const double barHeight = std::min(height - top - gap, 260.0);
    constexpr int shades = 48;
    for (int shade = 0; shade < shades && barHeight > 2 * lineHeight; ++shade) {
        const double from = top + barHeight * shade / shades;
        const double depth = 1 - (shade + 0.5) / shades;
        painter.fillRect(QRectF(0, from, swatch, top + barHeight - from),
                         QColor(FlowScale::colour(Side::Forward, depth)));
        painter.fillRect(QRectF(swatch + 1, from, swatch, top + barHeight - from),
                         QColor(FlowScale::colour(Side::Feedback, depth)));
    }
    double lastLabel = INFINITY;
    for (const double tick : scale.ticks()) {
        const double at = top + barHeight * (1 - scale.depth(tick));
        if (lastLabel - at < style::textPixels + 2 || barHeight <= 2 * lineHeight)
            continue;
        lastLabel = at;
        painter.fillRect(QRectF(2 * swatch + 1, at - 0.5, gap / 2 + 1, 1), style::faintInk);
        painter.drawText(QPointF(2 * swatch + gap + 2, at + baseline), tickText(tick));
    }
    painter.restore();
}

} // namespace triangulum

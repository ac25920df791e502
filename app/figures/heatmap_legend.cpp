#include "app/figures/heatmap_legend.h"

#include "app/base/text.h"
#include "app/figures/heatmap_cells.h"
#include "app/figures/style.h"

#include <QPainter>

#include <algorithm>
#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr double swatch = 12;
constexpr double gap = 6;
constexpr double linePitch = 18;
constexpr double stripe = 6;
constexpr double longestRamp = 280;
constexpr double uprightLine = 170;
constexpr double textPitch = 14;

/// All with their digits written out or, where one would be too long so, all with powers of ten.
QStringList tickTexts(const std::vector<double>& ticks)
{
    const bool arePlain =
        std::ranges::all_of(ticks, [](double tick) { return tick == 0 || (tick >= 0.99e-6 && tick < 1e10); });
    QStringList texts;
    for (const double tick : ticks) {
        const double rounded = QString::number(tick, 'g', 6).toDouble();
        texts << Text::locale().toString(rounded, arePlain || tick == 0 ? 'f' : 'e', QLocale::FloatingPointShortest);
    }
    return texts;
}

void paintLines(QPainter& painter, QPointF topCentre, const QStringList& lines)
{
    painter.save();
    painter.setPen(style::faintInk);
    for (int i = 0; i < lines.size(); ++i)
        style::drawText(painter, topCentre + QPointF(0, (i + 0.5) * textPitch), lines[i], Qt::AlignHCenter);
    painter.restore();
}

} // namespace

double HeatmapLegend::Key::width() const
{
    return swatch + gap + style::widthOf(text);
}

HeatmapLegend::HeatmapLegend(const FlowScale& scale, QString quantity, bool hasShapes)
    : m_scale(scale),
      m_quantity(std::move(quantity)),
      m_hasShapes(hasShapes),
      m_keys{{Text::tr("Forward flow"), Side::Forward},
             {Text::tr("Feedback flow"), Side::Feedback},
             {Text::tr("Own use"), Side::Diagonal}}
{
    if (scale.isGrey() && !hasShapes)
        m_keys = {{Text::tr("Forward flow, outlined"), Side::Forward}};
    if (scale.hasNegatives())
        m_keys.push_back({Text::tr("Negative"), Side::Diagonal, true});
    const std::vector<double> ticks = scale.ticks();
    const QStringList texts = tickTexts(ticks);
    for (std::size_t i = 0; i < ticks.size(); ++i)
        m_ticks.emplace_back(scale.depth(ticks[i]), texts[static_cast<int>(i)]);
    if (scale.isCapped())
        m_ticks.back().second.prepend(u"≥\u202f"_s);
}

QStringList HeatmapLegend::quantityLines(double width) const
{
    return m_quantity.isEmpty() ? QStringList() : style::wrapped(Text::printable(m_quantity), style::font(), width);
}

double HeatmapLegend::barWidth() const
{
    double widest = 0;
    for (const auto& [depth, text] : m_ticks)
        widest = std::max(widest, style::widthOf(text));
    return 2 * stripe + 2 * gap + widest;
}

double HeatmapLegend::width() const
{
    double width = barWidth() + textPitch * static_cast<double>(quantityLines(uprightLine).size());
    for (const Key& key : m_keys)
        width = std::max(width, key.width());
    return std::ceil(width);
}

void HeatmapLegend::paintKey(QPainter& painter, const Key& key, QPointF topLeft) const
{
    const QRectF box(topLeft, QSizeF(swatch, swatch));
    const bool isOutlined = m_scale.isGrey() && !m_hasShapes && !key.isNegative;
    painter.setPen(isOutlined ? QPen(Qt::black, 1.2) : QPen(Qt::NoPen));
    painter.setBrush(QColor(m_scale.colour(key.side, key.isNegative || isOutlined ? 0 : 0.66)));
    if (m_scale.isGrey() && key.side == Side::Feedback)
        painter.drawEllipse(box);
    else
        painter.drawRect(box);
    if (key.isNegative)
        HeatmapCells::markNegative(painter, box, 0);
    painter.setPen(style::ink);
    style::drawText(painter, topLeft + QPointF(swatch + gap, swatch / 2), key.text);
}

double HeatmapLegend::paintRamp(QPainter& painter, double length) const
{
    constexpr int shades = 48;
    for (int shade = 0; shade < shades; ++shade) {
        const double from = length * shade / shades;
        const double depth = (shade + 0.5) / shades;
        painter.fillRect(QRectF(from, 0, length - from, stripe), QColor(m_scale.colour(Side::Forward, depth)));
        if (!m_scale.isGrey())
            painter.fillRect(QRectF(from, stripe, length - from, stripe),
                             QColor(m_scale.colour(Side::Feedback, depth)));
    }
    const double thickness = m_scale.isGrey() ? stripe : 2 * stripe;
    for (const auto& [depth, text] : m_ticks)
        painter.fillRect(QRectF(depth * length - 0.4, thickness, 0.8, gap / 2), style::faintInk);
    return thickness;
}

void HeatmapLegend::paintDown(QPainter& painter, QPointF topLeft, double height) const
{
    painter.save();
    painter.translate(topLeft);
    painter.setFont(style::font());
    double top = 0;
    for (const Key& key : m_keys)
        paintKey(painter, key, {0, std::exchange(top, top + linePitch)});
    top += 2 * gap;
    if (const double length = std::min(height - top - gap, longestRamp); length > 2 * linePitch) {
        painter.translate(0, top + length);
        painter.rotate(-90);
        const double thickness = paintRamp(painter, length);
        // On a short bar, the words would run into the keys.
        const QStringList lines = quantityLines(uprightLine);
        if (std::ranges::all_of(lines, [&](const QString& line) { return style::widthOf(line) <= length + 2 * gap; }))
            paintLines(painter, {length / 2, barWidth()}, lines);
        painter.rotate(90);
        double last = -INFINITY;
        for (const auto& [depth, text] : m_ticks)
            if (depth * length - last >= style::textPixels + 2)
                style::drawText(painter, {thickness + gap, -(last = depth * length)}, text);
    }
    painter.restore();
}

std::vector<QPointF> HeatmapLegend::keyPlaces(double width) const
{
    std::vector<QPointF> places;
    QPointF next;
    for (const Key& key : m_keys) {
        if (next.x() > 0 && next.x() + key.width() > width)
            next = {0, next.y() + linePitch};
        places.push_back(std::exchange(next, next + QPointF(key.width() + 2 * gap, 0)));
    }
    return places;
}

double HeatmapLegend::heightAcross(double width) const
{
    return keyPlaces(width).back().y() + 2 * linePitch + (m_scale.isGrey() ? stripe : 2 * stripe) +
           textPitch * static_cast<double>(quantityLines(std::min(width, longestRamp)).size());
}

void HeatmapLegend::paintAcross(QPainter& painter, QPointF anchor, std::pair<double, double> limits) const
{
    const double room = limits.second - limits.first;
    const auto leftFor = [&](double width) {
        return std::max(limits.first, std::min(anchor.x() - width / 2, limits.second - width));
    };
    const std::vector<QPointF> places = keyPlaces(room);
    double width = std::min(room, longestRamp);
    for (std::size_t i = 0; i < places.size(); ++i)
        width = std::max(width, places[i].x() + m_keys[i].width());

    painter.save();
    painter.translate(leftFor(width), anchor.y());
    painter.setFont(style::font());
    for (std::size_t i = 0; i < places.size(); ++i)
        paintKey(painter, m_keys[i], places[i]);
    painter.translate(0, places.back().y() + linePitch);
    const double thickness = paintRamp(painter, width);
    paintLines(painter, {width / 2, thickness + linePitch}, quantityLines(std::min(room, longestRamp)));
    // From the top down, as the largest value says most.
    double free = width;
    for (std::size_t i = m_ticks.size(); i-- > 0;) {
        const auto& [depth, text] = m_ticks[i];
        const double length = style::widthOf(text);
        const double left = std::max(0.0, std::min(depth * width - length / 2, width - length));
        if (left + length <= free + 0.01) {
            style::drawText(painter, {left, thickness + gap / 2 + style::textPixels / 2.0 + 1}, text);
            free = left - gap;
        }
    }
    painter.restore();
}

} // namespace triangulum

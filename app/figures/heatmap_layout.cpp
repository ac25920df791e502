#include "app/figures/heatmap_layout.h"

#include "app/figures/style.h"

#include <algorithm>
#include <tuple>

namespace triangulum {
namespace {

using Content = HeatmapLayout::Content;
constexpr double margin = HeatmapLayout::margin;
constexpr double gap = HeatmapLayout::gap;

/// Nobody prints a key of more.
constexpr std::size_t mostInKey = 450;

struct Arrangement {
    bool isStacked = false; ///< The panels stand one above the other.
    double asideShare = 0;  ///< Of the width, for the legends and the key. With 0 they stand below.
    std::optional<AxisLabels> names;
    bool hasFullKey = false;
    int pixels = style::textPixels;
    RankKey::Form keyForm = RankKey::Form::Columns;
};

class Arranger
{
public:
    Arranger(const Content& content, FigureRoom room, const FigureStyle& style)
        : m_content(content), m_room(room), m_style(style)
    {
    }

    std::optional<HeatmapLayout> arrange(const Arrangement& way) const
    {
        HeatmapLayout layout{.names = way.names,
                             .namePixels = way.pixels,
                             .namesAll = way.names || way.hasFullKey,
                             .keyForm = way.keyForm};
        const double aside = way.asideShare * m_room.width;
        const int across = way.isStacked ? 1 : m_content.panelCount;
        const int down = m_content.panelCount / across;
        const double panelWidth = (m_room.width - aside) / across;
        measureAxes(layout);
        const double captionHeight = wrapCaptions(layout, panelWidth);
        const double footWidth = (aside > 0 ? aside : m_room.width) - 2 * margin;
        const double legendHeight = placeLegends(layout, footWidth, aside > 0 || way.isStacked);
        layout.key = keyFor(way, footWidth);
        const double footHeight = legendHeight + (layout.key.height() > 0 ? layout.key.height() + gap : 0) + margin;

        const double right = margin + std::max(m_content.sideLabelWidth, layout.rankWidth / 2);
        const double above = captionHeight + layout.top;
        const double squaresHeight = m_room.height - (aside > 0 ? 0 : footHeight);
        double side = std::min(panelWidth - layout.left - right, squaresHeight / down - above - 2 * margin);
        // A handful of sectors needs no square the size of a page.
        if (!m_room.isHeightExact && !m_style.isNarrow())
            side = std::min(side, std::max(30 * m_content.cellsAcross, 0.6 * panelWidth));
        if (side < leastSide(way, panelWidth, squaresHeight / down) || footHeight > m_room.height ||
            (way.names && way.names->pitch(way.pixels) * m_content.cellsAcross > side))
            return std::nullopt;

        const double panelHeight = above + side + 2 * margin;
        const double used =
            aside > 0 ? std::max(down * panelHeight, footHeight + above) : down * panelHeight + footHeight;
        layout.size = {m_room.width, m_room.heightFor(used)};
        const double start = std::max(0.0, (layout.size.height() - used) / 2);
        for (int panel = 0; panel < m_content.panelCount; ++panel) {
            const QPointF corner(way.isStacked ? 0 : panel * panelWidth,
                                 start + (way.isStacked ? panel * panelHeight : 0));
            layout.frames.emplace_back(corner + QPointF((panelWidth - side + layout.left - right) / 2, above),
                                       QSizeF(side, side));
            layout.captionPlaces.push_back(corner + QPointF(panelWidth / 2, margin));
        }
        const QPointF foot = aside > 0 ? QPointF(m_room.width - aside + margin,
                                                 std::min(start + above, layout.size.height() - footHeight))
                                       : QPointF(margin, start + down * panelHeight);
        for (QRectF& legend : layout.legendRooms)
            legend.translate(foot);
        layout.keyPlace = foot + QPointF(0, legendHeight + gap);
        return layout;
    }

private:
    void measureAxes(HeatmapLayout& layout) const
    {
        layout.titlePixels = std::max(10, m_style.smallestText());
        layout.rankPixels =
            layout.names ? std::min(layout.namePixels, layout.titlePixels) : std::max(9, m_style.smallestText());
        layout.rankWidth = style::widthOf(QString::number(m_content.sectorCount), layout.rankPixels);
        const double title = margin + layout.titlePixels + 3;
        layout.left =
            title + (layout.names ? layout.names->width(layout.namePixels) + gap : 0) + layout.rankWidth + gap;
        layout.top = title + layout.rankPixels + gap + 1;
    }

    /// Returns their height.
    double wrapCaptions(HeatmapLayout& layout, double panelWidth) const
    {
        qsizetype lines = 0;
        for (const QString& caption : m_content.captions) {
            layout.captions.push_back(style::wrapped(caption, style::font(), panelWidth - 2 * margin));
            lines = std::max(lines, layout.captions.back().size());
        }
        return HeatmapLayout::captionPitch * static_cast<double>(lines) + (lines > 0 ? margin : 0);
    }

    /// From the origin. Returns their height.
    double placeLegends(HeatmapLayout& layout, double width, bool areStacked) const
    {
        const double scale = static_cast<double>(layout.titlePixels) / style::textPixels;
        const auto count = static_cast<double>(m_content.legends.size());
        const double own = areStacked ? width : (width + 2 * margin) / count - 2 * margin;
        QPointF next;
        double height = 0;
        for (const HeatmapLegend& legend : m_content.legends) {
            layout.legendRooms.emplace_back(next, QSizeF(own, scale * legend.heightAcross(own / scale)));
            height = std::max(height, layout.legendRooms.back().bottom());
            next += areStacked ? QPointF(0, layout.legendRooms.back().height() + gap) : QPointF(own + 2 * margin, 0);
        }
        return height;
    }

    RankKey keyFor(const Arrangement& way, double width) const
    {
        std::vector<RankKey::Entry> entries = m_content.abbreviations;
        const std::vector<RankKey::Entry>& sectors = way.hasFullKey ? m_content.names : m_content.calledOut;
        if (!way.names)
            entries.insert(entries.end(), sectors.begin(), sectors.end());
        return {entries, way.names || sectors.empty() ? QString() : m_content.keyRemark, width,
                std::min(way.pixels, std::max(10, m_style.smallestText())), way.keyForm};
    }

    /// Names and a key are worth only so much of the square.
    double leastSide(const Arrangement& way, double panelWidth, double panelHeight) const
    {
        constexpr double smallest = 36;
        if (!way.names && !way.hasFullKey)
            return smallest;
        if (m_style.isNarrow() && (!m_room.isHeightExact || m_room.height >= m_room.width))
            return 0.76 * m_room.width;
        return std::max(smallest, way.names
                                      ? 0.5 * std::min(panelWidth, panelHeight)
                                      : 0.55 * std::min<double>(panelWidth, m_room.height / (way.isStacked ? 2.0 : 1)));
    }

    const Content& m_content;
    FigureRoom m_room;
    const FigureStyle& m_style;
};

} // namespace

HeatmapLayout HeatmapLayout::best(const Content& content, FigureRoom room, const FigureStyle& style)
{
    std::vector<Arrangement> labellings;
    const bool mayNameRows = !content.needsKey && content.cellsAcross * style.smallestText() < room.height;
    const std::vector<AxisLabels> choices =
        mayNameRows ? AxisLabels::choices(content.rows, style) : std::vector<AxisLabels>();
    for (int pixels = style::textPixels; pixels >= style.smallestText(); --pixels) {
        for (const AxisLabels& names : choices)
            labellings.push_back({.names = names, .pixels = pixels});
        if (style.hasKey && content.names.size() <= mostInKey && pixels <= std::max(10, style.smallestText()))
            for (const RankKey::Form form : {RankKey::Form::Columns, RankKey::Form::Paragraph})
                labellings.push_back({.hasFullKey = true, .pixels = pixels, .keyForm = form});
    }
    labellings.push_back({.pixels = std::max(9, style.smallestText())});

    // The higher the better: all names, then beside their rows, then in columns, then a large square with legible text.
    const auto rating = [&](const HeatmapLayout& layout) {
        const double points = style.fontPoints * layout.namePixels / style::textPixels;
        return std::tuple{layout.namesAll, layout.names.has_value(), layout.keyForm == RankKey::Form::Columns,
                          layout.frames.front().width() * (layout.names && layout.names->lineCount > 1 ? 0.85 : 1) *
                              std::min(points, 0.75 * style.fontPoints),
                          layout.namePixels};
    };
    const Arranger arranger(content, room, style);
    const bool isWide = room.width > room.height;
    std::optional<HeatmapLayout> best;
    for (Arrangement way : labellings) {
        for (const auto& [isStacked, asideShare] : {std::pair{false, 0.0}, {true, 0.0}, {false, 0.28}, {false, 0.42}}) {
            way.isStacked = isStacked;
            way.asideShare = asideShare;
            if ((isStacked && content.panelCount == 1) ||
                (asideShare > 0 && (!isWide || asideShare * room.width < 170)))
                continue;
            if (std::optional<HeatmapLayout> layout = arranger.arrange(way);
                layout && (!best || rating(*layout) > rating(*best)))
                best = std::move(layout);
        }
    }
    if (!best)
        throwTooSmall();
    return *best;
}

} // namespace triangulum

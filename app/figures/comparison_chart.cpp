#include "app/figures/comparison_chart.h"

#include "app/base/text.h"
#include "app/figures/axis_labels.h"
#include "app/figures/plot.h"
#include "app/study/document/moves.h"

#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr int smallestName = 8;

/// On screen, a smooth graph for each of more sectors would take seconds.
constexpr std::size_t mostGraphs = 600;

struct Path {
    std::size_t sector = 0;
    std::vector<double> ranks;
    QPen pen;
    bool isMover = false;
    std::vector<bool> isFirm; ///< For each step. Empty unless the moves are tested.
};

/// The movers first.
std::vector<Path> pathsOf(const Comparison& comparison, const Moves& moves, bool isGrey)
{
    std::vector<Path> paths(comparison.match.count());
    for (std::size_t sector = 0; sector < paths.size(); ++sector) {
        paths[sector].sector = sector;
        for (const std::vector<int>& column : comparison.ranks)
            paths[sector].ranks.push_back(column[sector]);
        for (const std::vector<bool>& step : moves.isFirm)
            paths[sector].isFirm.push_back(step[sector]);
    }
    std::ranges::stable_sort(
        paths, {}, [&](const Path& path) { return std::ranges::find(moves.movers, static_cast<int>(path.sector)); });

    // Colour is for findings, and a move between tables is none until it is tested.
    const bool areUntested = comparison.spansTables() && !moves.percent;
    for (std::size_t i = 0; i < paths.size(); ++i) {
        paths[i].isMover = i < moves.movers.size();
        if (!paths[i].isMover)
            paths[i].pen = QPen(QColor(paths.size() > 120 ? 0xe0e0e0 : 0xc8c8c8), 1);
        else if (areUntested)
            paths[i].pen = QPen(style::ink, 1.3, Qt::DashLine);
        else
            paths[i].pen = QPen(style::series(i, isGrey), 2.2, isGrey && i >= 3 ? Qt::DashLine : Qt::SolidLine);
    }
    return paths;
}

/// Moves the places as little as it takes to keep them `pitch` apart, and between `top` and `bottom`.
void spread(std::vector<std::pair<double, const Path*>>& places, double pitch, double top, double bottom)
{
    std::ranges::sort(places);
    for (std::size_t i = 0; i < places.size(); top = places[i++].first + pitch)
        places[i].first = std::max(places[i].first, top);
    for (std::size_t i = places.size(); i-- > 0; bottom = places[i].first - pitch)
        places[i].first = std::min(places[i].first, bottom);
}

} // namespace

class ComparisonChart::Canvas : public Plot
{
public:
    /// With a style it is for print, where no text is cut.
    Canvas(QWidget* parent, std::optional<FigureStyle> paper) : Plot(parent), m_paper(std::move(paper))
    {
        new Overlay(this, u"axes"_s, [this](QPainter& painter) { paintNames(painter); });
        new Overlay(this, u"main"_s, [this](QPainter& painter) { paintCrowd(painter); });
    }

    void setContent(const Comparison& comparison, Content content)
    {
        clearPlottables();
        m_columns = comparison.titles();
        m_sectors = comparison.commonSectors();
        m_paths.clear();
        m_remarks.clear();
        legend->setVisible(false);
        yAxis->setVisible(content == Content::Linearity);
        yAxis->setRangeReversed(content == Content::Ranks);
        if (content == Content::Ranks)
            showRanks(comparison);
        else
            showLinearities(comparison);
        replot(rpQueuedReplot);
    }

    QStringList movers() const
    {
        QStringList names;
        for (const Path& path : m_paths)
            if (path.isMover)
                names << m_sectors[path.sector].title();
        return names;
    }

    Drawing recordForPrint(FigureRoom room)
    {
        // A line for each sector where a page has room to name them all, and otherwise a square.
        const auto count = static_cast<double>(m_paths.size());
        const double lines = count * 1.2 * m_paper->smallestText() + 80 <= room.height ? 65 + 14 * count : room.width;
        QSize size(room.width, room.heightFor(m_paths.empty() ? room.width / 2.0 : std::max(lines, 0.6 * room.width)));
        record(size);
        // Names that take two lines need more than that.
        const int tallest = room.heightFor(std::max(65 + 28 * count, 0.6 * room.width));
        if (!m_paths.empty() && (m_labels.lines.size() < m_paths.size() || m_pixels < style::textPixels)) {
            record({room.width, tallest});
            if (m_labels.lines.size() == m_paths.size() && m_labels.lineCount > 1)
                size.setHeight(tallest);
            record(size);
        }
        if (!m_paths.empty() && m_labels.lines.size() < m_paths.size())
            size.setHeight(room.heightFor(std::max<double>(
                room.width, 80 + m_labels.pitch(m_pixels) * static_cast<double>(m_labels.lines.size()))));
        size.setHeight(room.heightFor(std::max(200, size.height()) + m_headingRoom));
        Drawing drawing = record(size);
        if (plotHeightIn(size) <
            (m_paths.empty() ? 60 : m_labels.pitch(m_pixels) * static_cast<double>(m_labels.lines.size())))
            throwTooSmall();
        if (!m_paths.empty())
            drawing.remarks = m_remarks + remarkOnShrinking(*m_paper, m_pixels);
        if (m_labels.lines.size() < m_paths.size())
            drawing.remarks << ComparisonChart::tr("There is room to name only the movers.");
        return drawing;
    }

protected:
    void updateLayout() override
    {
        // The names and the headings each take room from the other.
        m_room = 0;
        m_headingRoom = 0;
        for (int round = 0; round < 2; ++round) {
            if (!m_paths.empty())
                fitNames();
            labelColumns();
        }
        if (m_paths.empty())
            yAxis->ticker()->setTickCount(std::clamp(plotHeight() / 50, 1, 5));
        Plot::updateLayout();
    }

    void mouseMoveEvent(QMouseEvent* event) override
    {
        const double column = xAxis->pixelToCoord(event->position().x());
        const auto distance = [&](const Path& path) {
            const auto before = std::min(static_cast<std::size_t>(column), path.ranks.size() - 2);
            const double rank =
                std::lerp(path.ranks[before], path.ranks[before + 1], column - static_cast<double>(before));
            return std::abs(yAxis->coordToPixel(rank) - event->position().y());
        };
        QString text;
        if (!m_paths.empty() && m_columns.size() > 1 && xAxis->range().contains(column)) {
            const Path& nearest = *std::ranges::min_element(m_paths, {}, distance);
            text = ComparisonChart::tr("%1: from rank %2 to rank %3")
                       .arg(m_sectors[nearest.sector].label(), QString::number(nearest.ranks.front() + 1),
                            QString::number(nearest.ranks.back() + 1));
        }
        QToolTip::showText(event->globalPosition().toPoint(),
                           text.isEmpty() ? text : u"<nobr>"_s + text.toHtmlEscaped(), this);
    }

private:
    bool isGrey() const { return m_paper && m_paper->isGrey; }

    bool isInCrowd(const Path& path) const { return !m_paper && !path.isMover && m_paths.size() > mostGraphs; }
    int rankRoom() const
    {
        return std::max(44, static_cast<int>(style::widthOf(QString::number(m_paths.size()))) + 16);
    }

    int plotHeightIn(QSize size) const { return size.height() - 36 - m_headingRoom; }
    int plotHeight() const { return plotHeightIn(viewport().size()); }

    QCPGraph* addLine(const std::vector<double>& values, const QPen& pen)
    {
        QCPGraph* line = addGraph();
        line->setPen(pen);
        for (std::size_t column = 0; column < values.size(); ++column)
            line->addData(static_cast<double>(column), values[column]);
        return line;
    }

    /// The steps that are firm, or the others.
    void addSteps(const Path& path, bool areFirm)
    {
        constexpr double apart = 1e-6;
        QCPGraph* line = addGraph();
        line->setLayer(path.isMover ? u"axes"_s : u"main"_s);
        // Dots need a darker grey than a line does.
        const QPen dotted(path.pen.color().darker(path.isMover ? 100 : 140), 1.4, Qt::DotLine);
        line->setPen(areFirm ? path.pen : dotted);
        for (std::size_t step = 0; step + 1 < path.ranks.size(); ++step) {
            const bool isDrawn = (path.isFirm.empty() || path.isFirm[step]) == areFirm;
            line->addData(static_cast<double>(step), isDrawn ? path.ranks[step] : NAN);
            line->addData(static_cast<double>(step + 1) - apart, isDrawn ? path.ranks[step + 1] : NAN);
        }
    }

    void showRanks(const Comparison& comparison)
    {
        const Moves moves(comparison);
        if (comparison.spansTables() && !moves.percent)
            m_remarks << describe(moves, comparison);
        if (std::ranges::min(comparison.flowShares) < 1)
            m_remarks << ComparisonChart::tr("The ranks count only the sectors that all the tables have, so they may "
                                             "differ from those of a heatmap.");
        m_paths = pathsOf(comparison, moves, isGrey());
        for (const Path& path : m_paths) {
            if (isInCrowd(path))
                continue;
            addSteps(path, true);
            if (std::ranges::count(path.isFirm, false) > 0)
                addSteps(path, false);
        }
        const auto count = static_cast<double>(m_paths.size());
        xAxis->setRange(0, static_cast<double>(m_columns.size()) - 1);
        yAxis->setRange(-0.5 - count / 100, 1.01 * count - 0.5);
    }

    void showLinearities(const Comparison& comparison)
    {
        std::vector<double> percents(comparison.items.size());
        std::ranges::transform(comparison.items, percents.begin(),
                               [](const Compared& item) { return 100 * item.linearity().value_or(NAN); });
        const QColor colour = isGrey() ? style::ink : style::forward;
        QCPGraph* line = addLine(percents, QPen(colour, 2));
        line->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssCircle, QPen(Qt::white, 1), colour, 9));

        bool isFound = false;
        QCPRange range = line->getValueRange(isFound);
        const auto isBest = [](const Compared& item) {
            return item.table->isOptimal(item.ordering->objective) ||
                   item.ordering->objective >= item.table->bestObjective();
        };
        if (comparison.spansTables() && !std::ranges::all_of(comparison.items, isBest)) {
            std::ranges::transform(comparison.items, percents.begin(), [](const Compared& item) {
                return 100 * item.table->problem.linearity(item.table->bestObjective()).value_or(NAN);
            });
            QCPGraph* best = addLine(percents, QPen(style::faintInk, 1.2, Qt::DashLine));
            best->setName(ComparisonChart::tr("Each table’s best ordering"));
            line->setName(ComparisonChart::tr("The orderings compared"));
            legend->setFont(style::font());
            legend->setBorderPen(Qt::NoPen);
            legend->setBrush(Qt::NoBrush);
            legend->setVisible(true);
            range.expand(best->getValueRange(isFound));
            // Room for the legend.
            range.upper += 0.3 * range.size();
        }
        const double pad = std::max(0.25, isFound ? range.size() / 8 : 0);
        setLocale(Text::locale());
        xAxis->setRange(-0.5, static_cast<double>(m_columns.size()) - 0.5);
        yAxis->setRange(range.lower - pad, range.upper + pad);
        yAxis->setTicker(QSharedPointer<QCPAxisTicker>::create());
        yAxis->setLabel(ComparisonChart::tr("Linearity, %"));
    }

    /// In the order of the paths.
    std::vector<Sector> namedSectors(bool areAllNamed) const
    {
        std::vector<Sector> named;
        for (const Path& path : m_paths)
            if (areAllNamed || path.isMover)
                named.push_back(m_sectors[path.sector]);
        return named;
    }

    /// A journal's column has room for the names on one side only.
    bool hasNamesOnTheLeft() const { return !m_paper || !m_paper->isNarrow(); }

    /// All sectors are named where there is room, and otherwise the movers.
    void fitNames()
    {
        const double pitch = plotHeight() / yAxis->range().size();
        // A long series needs the width for its lines.
        const double share = (m_paper ? 0.35 : 0.29) - (m_columns.size() > 3 ? 0.08 : 0);
        const double most = (hasNamesOnTheLeft() ? share : 1.75 * share) * viewport().width() - rankRoom();
        if (m_paper) {
            fitNamesInPrint(pitch, most);
        } else {
            const bool areAllNamed = pitch >= 1.12 * smallestName;
            m_pixels = areAllNamed ? std::min(style::textPixels, static_cast<int>(pitch / 1.12)) : style::textPixels;
            m_labels = AxisLabels::wrapped(namedSectors(areAllNamed), {}, areAllNamed ? INFINITY : most);
            for (QStringList& lines : m_labels.lines)
                lines.front() =
                    QFontMetricsF(style::font(m_pixels)).elidedText(lines.front(), Qt::ElideRight, most + 1);
        }
        m_room = static_cast<int>(std::min(m_labels.width(m_pixels), 1.02 * most)) + rankRoom();
    }

    void fitNamesInPrint(double pitch, double most)
    {
        const int smallest = m_paper->smallestText();
        const std::vector<AxisLabels> choices =
            pitch >= smallest ? AxisLabels::choices(namedSectors(true), *m_paper) : std::vector<AxisLabels>();
        for (m_pixels = style::textPixels; m_pixels >= smallest; --m_pixels) {
            for (const AxisLabels& labels : choices) {
                m_labels = labels;
                if (labels.width(m_pixels) <= most && labels.pitch(m_pixels) <= pitch)
                    return;
            }
        }
        for (m_pixels = std::max(10, smallest);; --m_pixels) {
            m_labels = AxisLabels::wrapped(namedSectors(false), *m_paper, most * style::textPixels / m_pixels);
            if (m_pixels == smallest ||
                m_labels.pitch(m_pixels) * static_cast<double>(m_labels.lines.size()) <= plotHeight())
                return;
        }
    }

    int leftRoom() const { return hasNamesOnTheLeft() ? m_room : std::min(m_room, rankRoom()); }

    /// Short headings thin out, as years do. Long ones lean, or on screen are shortened where even that is not enough.
    void labelColumns()
    {
        constexpr double longestThinned = 45;
        double widest = 0;
        for (const QString& column : m_columns)
            widest = std::max(widest, style::widthOf(column));
        const double intervals = std::max(1.0, xAxis->range().size());
        const auto widthWith = [&](int left) {
            return std::max(1.0,
                            (viewport().width() - (m_room > 0 ? left + m_room : std::max(left + 28, 90))) / intervals);
        };
        const bool leans = widest > longestThinned && widest + 8 > widthWith(leftRoom()) && m_columns.size() > 3;
        const int overhang =
            leans ? static_cast<int>((m_paper ? widest : std::min(widest, 170.0)) * style::leanCosine) : 0;
        const double width = widthWith(std::max(leftRoom(), overhang + 8));
        const auto step = static_cast<int>(std::ceil((leans                     ? style::leaningPitch(style::textPixels)
                                                      : widest > longestThinned ? 1
                                                                                : widest + 8) /
                                                     width));
        const double room = m_room > 0 ? std::min(width - 8, 2.0 * leftRoom() - 8) : width - 8;

        QMap<double, QString> ticks;
        for (int column = 0; column < m_columns.size(); column += step) {
            const QString text = Text::printable(m_columns[column]);
            if (leans)
                ticks[column] = m_paper ? text : QFontMetricsF(style::font()).elidedText(text, Qt::ElideMiddle, 170);
            else
                ticks[column] = style::wrapped(text, style::font(), std::max(room, longestThinned)).join(u'\n');
        }
        setTicks(xAxis, ticks);
        m_headingRoom = 0;
        for (const QString& text : ticks)
            m_headingRoom =
                std::max(m_headingRoom, static_cast<int>(leans ? 8 + style::widthOf(text) * style::leanSine
                                                               : 15.0 * static_cast<double>(1 + text.count(u'\n'))));
        xAxis->setTickLabelRotation(leans ? style::leanDegrees : 0);
        axisRect()->setMinimumMargins({std::max({leftRoom(), overhang + 8, 10}), 14, std::max(m_room, 20), 8});
    }

    void paintCrowd(QPainter& painter) const
    {
        const auto pointOf = [&](const Path& path, std::size_t column) {
            return QPointF(xAxis->coordToPixel(static_cast<double>(column)), yAxis->coordToPixel(path.ranks[column]));
        };
        for (const Path& path : m_paths) {
            for (std::size_t step = 0; isInCrowd(path) && step + 1 < path.ranks.size(); ++step) {
                const bool isFirm = path.isFirm.empty() || path.isFirm[step];
                painter.setPen(QPen(path.pen.color(), 0, isFirm ? Qt::SolidLine : Qt::DotLine));
                painter.drawLine(pointOf(path, step), pointOf(path, step + 1));
            }
        }
    }

    void paintNames(QPainter& painter) const
    {
        painter.setFont(style::font(m_pixels));
        for (const bool isLeft : {true, false}) {
            std::vector<std::pair<double, const Path*>> places;
            for (const Path& path : std::span(m_paths).first(std::min(m_paths.size(), m_labels.lines.size())))
                places.emplace_back(yAxis->coordToPixel(isLeft ? path.ranks.front() : path.ranks.back()), &path);
            // Ranks alone take one line each.
            const double pitch = m_labels.pitch(m_pixels) / (isLeft && !hasNamesOnTheLeft() ? m_labels.lineCount : 1);
            spread(places, pitch, axisRect()->top() + (pitch - m_pixels) / 2,
                   axisRect()->bottom() - (pitch - m_pixels) / 2);
            for (const auto& [y, path] : places) {
                const QString rank = QString::number((isLeft ? path->ranks.front() : path->ranks.back()) + 1);
                const double side = isLeft ? -1 : 1;
                const QPointF end((isLeft ? axisRect()->left() : axisRect()->right()) + 5 * side, y);
                painter.setPen(style::faintInk);
                style::drawText(painter, end, rank, isLeft ? Qt::AlignRight : Qt::AlignLeft);
                if (isLeft && !hasNamesOnTheLeft())
                    continue;
                painter.setPen(path->isMover ? path->pen.color().darker(120) : style::ink);
                m_labels.paint(painter, path - m_paths.data(),
                               end + QPointF(side * (style::widthOf(QString::number(m_paths.size()), m_pixels) + 8), 0),
                               isLeft ? Qt::AlignRight : Qt::AlignLeft);
            }
        }
    }

    std::optional<FigureStyle> m_paper;
    QStringList m_columns;
    QStringList m_remarks;
    std::vector<Sector> m_sectors;
    std::vector<Path> m_paths;
    AxisLabels m_labels;
    int m_pixels = style::textPixels;
    int m_room = 0;
    int m_headingRoom = 0;
};

ComparisonChart::ComparisonChart(QWidget* parent) : QWidget(parent), m_canvas(new Canvas(this, std::nullopt))
{
    setAccessibleName(tr("Comparison chart"));
    setMinimumSize(360, 170);
}

void ComparisonChart::setContent(const Comparison& comparison, Content content)
{
    m_canvas->setContent(comparison, content);
}

QStringList ComparisonChart::movers() const
{
    return m_canvas->movers();
}

Drawing ComparisonChart::draw(const Comparison& comparison, Content content, const FigureStyle& style)
{
    return compose(style, [&](FigureRoom room) {
        QWidget holder;
        auto* canvas = new Canvas(&holder, style);
        canvas->setContent(comparison, content);
        return canvas->recordForPrint(room);
    });
}

} // namespace triangulum

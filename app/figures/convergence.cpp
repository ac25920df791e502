#include "app/figures/convergence.h"

#include "app/base/text.h"
#include "app/figures/plot.h"
#include "app/study/document/run_group.h"

#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// A logarithmic axis of whole decades, with zero a little way beyond the lowest.
class DecadeAxis
{
public:
    void include(double value)
    {
        if (value > 0) {
            m_lowest = std::min(m_lowest, std::log10(value));
            m_highest = std::max(m_highest, std::log10(value));
        } else {
            m_hasZero = true;
        }
    }

    double place(double value) const
    {
        return value > 0 ? std::log10(value) : lowest() - std::max(0.6, 0.14 * (highest() - lowest()));
    }

    QCPRange range() const
    {
        const double start = m_hasZero ? place(0) : lowest();
        const double pad = 0.04 * (highest() - start);
        return {start - pad, highest() + pad};
    }

    /// As many decades as there is room for.
    QMap<double, QString> ticks(double room, const std::function<QString(double)>& text) const
    {
        QMap<double, QString> ticks;
        const auto step = static_cast<int>(std::ceil(range().size() / std::max(room, 1.0)));
        for (int decade = highest(); decade >= lowest(); decade -= step)
            if (!m_hasZero || decade - place(0) >= 0.8 * range().size() / room)
                ticks[decade] = text(std::pow(10, decade));
        if (m_hasZero)
            ticks[place(0)] = text(0);
        return ticks;
    }

private:
    int lowest() const { return m_lowest > m_highest ? 0 : static_cast<int>(std::floor(m_lowest + 1e-9)); }
    int highest() const
    {
        return std::max(lowest() + 1, m_lowest > m_highest ? 0 : static_cast<int>(std::ceil(m_highest - 1e-9)));
    }

    double m_lowest = INFINITY;
    double m_highest = -INFINITY;
    bool m_hasZero = false;
};

struct Trace {
    QString name; ///< Empty for a bound, and for further seeds of a method.
    QPen pen;
    std::vector<QPointF> points;
    bool isSelected = false;
    std::size_t series = 0;
    QString method; ///< The name of its run's group.
};

QString decimalText(double value)
{
    return Text::locale().toString(value, 'f',
                                   value > 0 ? std::max(0, -static_cast<int>(std::round(std::log10(value)))) : 0);
}

std::vector<Trace> tracesOf(const StudyTable& table, OrderingId selected, Convergence::Clock clock, bool isGrey)
{
    const double best = table.bestObjective();
    const double provenBound = table.hasProof() ? best + table.problem.tolerance() : -INFINITY;
    std::vector<Trace> traces;
    const std::vector<RunGroup> groups = runGroupsOf(table);
    for (const NamedOrdering& ordering : table.orderings) {
        if (!ordering.run)
            continue;
        const auto group = std::ranges::find(groups, ordering.run->group, &RunGroup::name);
        const auto series = static_cast<std::size_t>(group - groups.begin());
        const bool isSelected = ordering.id == selected;
        const QColor colour = style::series(series, isGrey);
        Trace found{&ordering == group->runs.front() ? Text::printable(group->name) : QString(),
                    QPen(colour, isSelected ? 2.4 : 1.6),
                    {},
                    isSelected,
                    series,
                    Text::printable(group->name)};
        Trace bound{.pen = QPen(colour, 1.3, Qt::DashLine), .method = found.method};
        const std::vector<ProgressPoint>& points = ordering.run->curve.points();
        for (const ProgressPoint& point : points) {
            const double x =
                clock == Convergence::Clock::Seconds ? point.seconds : static_cast<double>(point.iterations);
            found.points.emplace_back(x, 100 * table.gap(point.objective));
            bound.points.emplace_back(x,
                                      point.upperBound <= provenBound ? 0 : 100 * relativeGap(best, point.upperBound));
        }
        // Among many runs, the bounds of all would be a tangle.
        const bool hasOwnBound = !points.empty() && !ordering.run->isConstrained() &&
                                 points.back().upperBound < table.problem.pairBound() - table.problem.tolerance();
        if (hasOwnBound && (isSelected || groups.size() <= 3))
            traces.push_back(std::move(bound));
        traces.push_back(std::move(found));
    }
    return traces;
}

} // namespace

class Convergence::Canvas : public Plot
{
public:
    Canvas(QWidget* parent, bool isLegendBelow)
        : Plot(parent), m_caption(new QCPTextElement(this)), m_isLegendBelow(isLegendBelow)
    {
        m_caption->setFont(style::font(style::textPixels - 1));
        m_caption->setTextColor(style::faintInk);
        m_caption->setTextFlags(Qt::AlignLeft | Qt::AlignVCenter);
        m_caption->setMargins({10, 6, 4, 0});
        plotLayout()->insertRow(0);
        plotLayout()->addElement(0, 0, m_caption);
        plotLayout()->setRowSpacing(0);
        plotLayout()->setColumnSpacing(0);
        axisRect()->setMinimumMargins({10, 8, 24, 10});

        // Outside the plot, where it hides no curve.
        auto* holder = new QCPLayoutGrid;
        plotLayout()->addElement(isLegendBelow ? 2 : 1, isLegendBelow ? 0 : 1, holder);
        holder->addElement(0, 0, legend);
        if (isLegendBelow) {
            plotLayout()->setRowStretchFactor(2, 0.001);
        } else {
            holder->addElement(1, 0, new QCPLayoutElement(this));
            holder->setRowStretchFactor(0, 0.001);
            plotLayout()->setColumnStretchFactor(1, 0.001);
        }
        legend->setFont(style::font(style::textPixels - 1));
        legend->setTextColor(style::ink);
        legend->setBorderPen(Qt::NoPen);
        legend->setBrush(Qt::NoBrush);
        legend->setIconSize(16, 10);
        legend->setIconTextPadding(11);
        legend->setRowSpacing(0);
        legend->setMargins(isLegendBelow ? QMargins(10, 0, 8, 4) : QMargins(0, 4, 8, 0));
        legend->setVisible(true);
        setAutoAddPlottableToLegend(false);
        yAxis->setLabel(Convergence::tr("Gap"));
    }

    void setTraces(std::vector<Trace> traces, Clock clock)
    {
        m_x = {};
        m_y = {};
        m_y.include(0);
        for (const Trace& trace : traces) {
            for (const QPointF& point : trace.points) {
                m_x.include(point.x());
                m_y.include(point.y());
            }
        }

        clearPlottables();
        m_parts.clear();
        for (const Trace& trace : traces)
            addTrace(trace);
        const bool hasBounds =
            std::ranges::any_of(traces, [](const Trace& trace) { return trace.pen.style() == Qt::DashLine; });
        m_captions = {Convergence::tr(
            "How far each run’s ordering could still be from the best possible. At 0 % it is proven optimal.")};
        if (hasBounds)
            m_captions << Convergence::tr("Dashed: what the run itself had not yet ruled out.");
        xAxis->setLabel(clock == Clock::Seconds ? Convergence::tr("Seconds") : Convergence::tr("Iterations"));
        pickOut(m_picked);
        xAxis->setRange(m_x.range());
        yAxis->setRange(m_y.range());
        replot(rpQueuedReplot);
    }

    QString picked() const { return m_picked; }

protected:
    void mouseMoveEvent(QMouseEvent* event) override
    {
        constexpr double reach = 8;
        QString method;
        double nearest = reach;
        for (const Part& part : m_parts) {
            const QCPPlottableLegendItem* item = legend->itemWithPlottable(part.plottable);
            const double distance =
                item && item->rect().contains(event->pos()) ? 0 : part.plottable->selectTest(event->position(), false);
            if (distance >= 0 && distance < nearest)
                std::tie(nearest, method) = std::tie(distance, part.method);
        }
        if (method != m_picked)
            pickOut(method);
        QToolTip::showText(event->globalPosition().toPoint(),
                           method.isEmpty() ? method : u"<nobr>"_s + method.toHtmlEscaped(), this);
    }

    void leaveEvent(QEvent*) override { pickOut({}); }

    void updateLayout() override
    {
        QSize key(0, 0);
        if (legend->itemCount() > 0) {
            wrapLegend();
            key = legend->minimumOuterSizeHint();
        }
        const double width = viewport().width() - (m_isLegendBelow ? 0 : key.width());
        const QStringList lines = style::wrapped(m_captions.join(u' '), m_caption->font(), width - 20);
        m_caption->setText(lines.join(u'\n'));
        const double height = viewport().height() - 70.0 - 14.0 * static_cast<double>(lines.size()) -
                              (m_isLegendBelow ? key.height() : 0);
        setTicks(xAxis, m_x.ticks((width - 120) / 80, decimalText));
        setTicks(yAxis, m_y.ticks(std::max(height, 17.0) / 17,
                                  [](double gap) { return Convergence::tr("%1\u00a0%").arg(decimalText(gap)); }));
        Plot::updateLayout();
    }

private:
    struct Part {
        QCPAbstractPlottable* plottable = nullptr;
        QPen pen;
        QString method;
    };

    /// Fades all other methods' curves; none for an empty name.
    void pickOut(const QString& method)
    {
        m_picked = method;
        for (const Part& part : m_parts) {
            QPen pen = part.pen;
            QColor colour = pen.color();
            colour.setAlphaF(method.isEmpty() || part.method == method ? 1 : 0.15F);
            pen.setColor(colour);
            pen.setWidthF(pen.widthF() + (part.method == method ? 1 : 0));
            part.plottable->setPen(pen);
        }
        replot(rpQueuedReplot);
    }

    void wrapLegend()
    {
        int widest = 1;
        for (const QCPLayoutElement* item : legend->elements(false))
            widest = std::max(widest, item ? item->minimumOuterSizeHint().width() : 0);
        const int wrap = m_isLegendBelow ? std::max(1, (viewport().width() - 20) / (widest + 8))
                                         : std::max(4, (viewport().height() - 45) / 15);
        if (wrap != legend->wrap()) {
            legend->setWrap(wrap);
            legend->setFillOrder(m_isLegendBelow ? QCPLayoutGrid::foColumnsFirst : QCPLayoutGrid::foRowsFirst);
        }
    }

    /// The corners of a line that stays level until the next point.
    QPolygonF staircase(const std::vector<QPointF>& points) const
    {
        QPolygonF corners;
        for (const QPointF& point : points) {
            const QPointF next(m_x.place(point.x()), m_y.place(point.y()));
            if (!corners.isEmpty() && (corners.back().y() != next.y() || &point == &points.back()))
                corners << QPointF(next.x(), corners.back().y());
            if (corners.isEmpty() || corners.back().y() != next.y())
                corners << next;
        }
        corners.erase(std::unique(corners.begin(), corners.end()), corners.end());
        return corners;
    }

    void addTrace(const Trace& trace)
    {
        // A curve keeps the order of points that share an iteration, where a graph would sort them.
        auto* curve = new QCPCurve(xAxis, yAxis);
        m_parts.push_back({curve, trace.pen, trace.method});
        curve->setLayer(trace.isSelected ? u"axes"_s : u"main"_s);
        const QPolygonF corners = staircase(trace.points);
        for (const QPointF& corner : corners)
            curve->addData(corner.x(), corner.y());
        if (trace.pen.style() != Qt::SolidLine)
            return;

        // Shapes tell the runs apart where colours do not.
        constexpr std::array shapes{QCPScatterStyle::ssCircle, QCPScatterStyle::ssSquare, QCPScatterStyle::ssTriangle,
                                    QCPScatterStyle::ssDiamond, QCPScatterStyle::ssTriangleInverted};
        QCPGraph* end = addGraph();
        if (!corners.isEmpty())
            end->addData(corners.back().x(), corners.back().y());
        m_parts.push_back({end, trace.pen, trace.method});
        end->setScatterStyle(
            QCPScatterStyle(shapes[trace.series % shapes.size()], QPen(Qt::white, 0.7), trace.pen.color(), 9));
        end->setLayer(u"axes"_s);
        end->setName(trace.name);
        if (!trace.name.isEmpty())
            end->addToLegend();
    }

    QCPTextElement* m_caption;
    bool m_isLegendBelow;
    QStringList m_captions;
    std::vector<Part> m_parts;
    QString m_picked;
    DecadeAxis m_x;
    DecadeAxis m_y;
};

Convergence::Convergence(QWidget* parent) : QWidget(parent), m_canvas(new Canvas(this, false))
{
    setAccessibleName(tr("Convergence plot"));
    setMinimumSize(360, 170);
}

void Convergence::setContent(const StudyTable& table, OrderingId selected, Clock clock)
{
    m_canvas->setTraces(tracesOf(table, selected, clock, false), clock);
}

QString Convergence::pickedMethod() const
{
    return m_canvas->picked();
}

int Convergence::pointCount() const
{
    int count = 0;
    for (int i = 0; i < m_canvas->plottableCount(); ++i)
        count += m_canvas->plottable(i)->interface1D()->dataCount();
    return count;
}

Drawing Convergence::draw(const StudyTable& table, OrderingId selected, Clock clock, const FigureStyle& style)
{
    return compose(style, [&](FigureRoom room) {
        const int width = room.width;
        const bool isNarrow = width < 600;
        const auto legendHeight = static_cast<int>(isNarrow ? 16 * runGroupsOf(table).size() : 0);
        QWidget holder;
        auto* canvas = new Canvas(&holder, isNarrow);
        canvas->setTraces(tracesOf(table, selected, clock, style.isGrey), clock);
        return canvas->record({width, room.heightFor(std::max(260, width * 52 / 100) + legendHeight)});
    });
}

} // namespace triangulum

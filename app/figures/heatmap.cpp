#include "app/figures/heatmap.h"

#include "app/base/text.h"
#include "app/figures/axis_labels.h"
#include "app/figures/heatmap_legend.h"
#include "app/figures/plot.h"
#include "app/table/labels.h"

#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr int margin = 8;
constexpr int nameless = 26; ///< What an axis takes for its title and ticks.
constexpr int legendGap = 18;

constexpr int smallestText = 8;

constexpr double zoomStep = 1.3;
constexpr double fewestCellsInView = 4;

double longestNameOf(const Table& table)
{
    double longest = 0;
    const QFontMetricsF metrics(style::font());
    for (const Sector& sector : table.sectors)
        longest = std::max(longest, metrics.horizontalAdvance(regionFirst(sector)));
    return longest;
}

int textPixelsFor(double cell)
{
    return std::clamp(static_cast<int>(cell), smallestText, style::textPixels);
}

} // namespace

class Heatmap::Canvas : public Plot
{
public:
    explicit Canvas(Heatmap* heatmap) : Plot(heatmap), m_heatmap(heatmap) {}

protected:
    void updateLayout() override
    {
        m_heatmap->layOut(viewport());
        Plot::updateLayout();
    }

private:
    Heatmap* m_heatmap;
};

Heatmap::Heatmap(QWidget* parent)
    : QWidget(parent), m_canvas(new Canvas(this)), m_image([this] { m_canvas->replot(QCustomPlot::rpQueuedReplot); })
{
    setAccessibleName(tr("Heatmap"));
    setMinimumSize(360, 240);
    setFocusProxy(m_canvas);
    m_canvas->setFocusPolicy(Qt::StrongFocus);
    m_canvas->installEventFilter(this);

    m_canvas->axisRect()->setAutoMargins(QCP::msNone);
    m_canvas->axisRect()->setupFullAxesBox();
    for (QCPAxis* axis : m_canvas->axisRect()->axes()) {
        const bool hasNames = axis == m_canvas->yAxis || axis == m_canvas->xAxis2;
        axis->grid()->setVisible(false);
        axis->setTicks(hasNames);
        axis->setTickLabels(hasNames);
        axis->setTickLabelPadding(2);
        axis->setLabelPadding(4);
    }
    m_canvas->yAxis->setRangeReversed(true);
    m_canvas->yAxis->setLabel(Text::tr("Supplier"));
    m_canvas->xAxis2->setLabel(Text::tr("User, by rank"));

    new Overlay(m_canvas, u"main"_s, [this](QPainter& painter) {
        if (!m_table)
            return;
        m_image.paint(painter, m_cells, m_isLive);
        m_sideLabels.paint(painter, m_cells);
        const QRectF& frame = m_cells.frame;
        const HeatmapLegend legend(m_cells.scale, m_quantity);
        if (m_isLegendBelow)
            legend.paintAcross(painter, {frame.center().x(), frame.bottom() + margin}, {margin, width() - margin});
        else
            legend.paintDown(painter, frame.topRight() + QPointF(m_sideLabels.width() + legendGap, 0), frame.height());
    });
    new Overlay(m_canvas, u"overlay"_s, [this](QPainter& painter) { paintMarks(painter); });
}

void Heatmap::setCells(TablePtr table, std::shared_ptr<const Matrix> weights, std::shared_ptr<const Ordering> order,
                       bool isReversed)
{
    if (table == m_table && weights == m_cells.flows && (!table || *order == *m_cells.order) &&
        isReversed == m_cells.isReversed)
        return;
    m_cells.isReversed = isReversed;
    const bool isNew = weights != m_cells.flows;
    if (isNew)
        m_image.clear();
    if (table && table != m_table)
        m_longestName = longestNameOf(*table);
    m_table = std::move(table);
    m_cells.flows = std::move(weights);
    m_cells.order = std::move(order);
    if (isNew && m_table) {
        m_cells.scale = FlowScale(m_sizes, m_scaleKind);
        m_markedSector = -1;
        m_markedFlow = {-1, -1};

        showAll();
    }
    hover({-1, -1});
    m_canvas->replot(QCustomPlot::rpQueuedReplot);
}

void Heatmap::setContent(const StudyTable& table, const NamedOrdering& ordering, Convention convention)
{
    m_sizes = table.sizes;
    if (const bool isLive = ordering.run && ordering.run->isLive(); std::exchange(m_isLive, isLive) != isLive)
        m_canvas->replot(QCustomPlot::rpQueuedReplot);
    setCells(table.table, table.weights, convention.drawn(table, ordering), convention.isReversed());
    setQuantity(table.quantity());
}

void Heatmap::clear()
{
    setCells({}, {}, {}, false);
}

void Heatmap::setScaleKind(ScaleKind kind)
{
    m_scaleKind = kind;
    if (m_table)
        m_cells.scale = FlowScale(m_sizes, kind);
    m_canvas->replot(QCustomPlot::rpQueuedReplot);
}

void Heatmap::markSector(int sector)
{
    m_markedSector = sector;
    m_canvas->layer(u"overlay"_s)->replot();
}

void Heatmap::setScale(const FlowScale& scale)
{
    m_cells.scale = scale;
    m_canvas->replot(QCustomPlot::rpQueuedReplot);
}

void Heatmap::setQuantity(const QString& quantity)
{
    if (quantity == m_quantity)
        return;
    m_quantity = quantity;
    m_canvas->replot(QCustomPlot::rpQueuedReplot);
}

void Heatmap::markFlow(int supplier, int user)
{
    m_markedFlow = {supplier, user};
    m_canvas->layer(u"overlay"_s)->replot();
}

void Heatmap::showFlow(int supplier, int user)
{
    constexpr double readableSpan = 30;
    const QPointF centre(rankOf(user) + 0.5, rankOf(supplier) + 0.5);
    const double span = std::min(m_cells.view.width(), readableSpan);
    if (span < m_cells.view.width() || !m_cells.view.contains(centre))
        setView(centre - QPointF(span, span) / 2, span);
    markFlow(supplier, user);
}

Zoom Heatmap::currentZoom() const
{
    if (!m_table)
        return {};
    const double size = m_table->size();
    return {m_cells.view.left() / size, m_cells.view.top() / size, m_cells.view.width() / size};
}

void Heatmap::setZoom(Zoom zoom)
{
    const QSignalBlocker noEcho(this);
    if (!m_table)
        return;
    const double size = m_table->size();
    setView(QPointF(zoom.left, zoom.top) * size, std::min(std::max(zoom.span * size, fewestCellsInView), size));
}

double Heatmap::rankOf(int sector) const
{
    return static_cast<double>(std::ranges::find(*m_cells.order, sector) - m_cells.order->begin());
}

void Heatmap::layOut(QRect viewport)
{
    if (!m_table)
        return;
    const HeatmapLegend legend(m_cells.scale, m_quantity);
    m_sideLabels = SideLabels(*m_table, *m_cells.order, {}, 0.22 * viewport.width());
    const int right = static_cast<int>(m_sideLabels.width()) + 2 * margin +
                      (m_isLegendBelow ? 0 : legendGap + static_cast<int>(legend.width()) - margin);
    const int below =
        margin + (m_isLegendBelow ? static_cast<int>(legend.heightAcross(width() - 2 * margin)) + margin : 0);
    const int above = nameless + style::textPixels + 2;
    const auto rankRoom = static_cast<int>(style::widthOf(QString::number(m_table->size()))) + 4;
    const int spare = viewport.width() - nameless - right - rankRoom;
    const int tallest = viewport.height() - above - below;

    // The names take what the square leaves, and more as long as every row keeps the height for one.
    const double cells = m_cells.view.width();
    const double wanted = m_longestName * textPixelsFor(std::min(spare, tallest) / cells) / style::textPixels + 6;
    const double most = std::max<double>(spare - tallest, std::min(0.4 * spare, spare - smallestText * cells));
    const bool hasNames = std::min<double>(tallest, spare - std::min(wanted, 0.2 * spare)) >= smallestText * cells;
    const int nameRoom = hasNames ? static_cast<int>(std::min(wanted, most)) : 0;

    const int side = std::max(20, std::min(spare - nameRoom, tallest));
    const int left = nameless + rankRoom + nameRoom + (spare - nameRoom - side) / 2;
    const int top = above + (tallest - side) / 2;
    m_cells.frame = QRectF(left, top, side, side);
    m_canvas->axisRect()->setMargins({left, top, viewport.width() - left - side, viewport.height() - top - side});
    m_canvas->xAxis2->setRange(m_cells.view.left(), m_cells.view.right());
    m_canvas->yAxis->setRange(m_cells.view.top(), m_cells.view.bottom());
    labelAxes(nameRoom);
}

void Heatmap::labelAxes(int nameRoom)
{
    const double cell = m_cells.frame.width() / m_cells.view.width();
    const int pixels = nameRoom > 0 ? textPixelsFor(cell) : style::textPixels - 1;
    const QFontMetricsF metrics(style::font(pixels));
    const auto label = [&](QCPAxis* axis, int step, bool hasNames) {
        QMap<double, QString> ticks;
        for (int rank = static_cast<int>(axis->range().lower) / step * step + step - 1;
             rank < std::min<double>(axis->range().upper, m_table->size()); rank += step) {
            const QString name = hasNames ? metrics.elidedText(regionFirst(m_table->sectors[(*m_cells.order)[rank]]),
                                                               Qt::ElideRight, nameRoom - 4) +
                                                u' '
                                          : QString();
            ticks[rank + 0.5] = name + QString::number(rank + 1).rightJustified(
                                           hasNames ? QString::number(m_table->size()).size() : 0, u'\u2007');
        }
        axis->setTickLabelFont(style::font(pixels));
        Plot::setTicks(axis, ticks);
    };
    label(m_canvas->yAxis, nameRoom > 0 ? 1 : roundStep(1.3 * pixels / cell), nameRoom > 0);
    label(m_canvas->xAxis2, roundStep((metrics.horizontalAdvance(QString::number(m_table->size())) + 4) / cell), false);
    m_canvas->yAxis->setLabel(nameRoom > 0 ? Text::tr("Supplier") : Text::tr("Supplier, by rank (zoom in for names)"));
}

void Heatmap::paintMarks(QPainter& painter) const
{
    if (!m_table)
        return;
    const double size = m_table->size();
    const auto outline = [&](const QRectF& ranks) {
        if (const QRectF box = m_cells.place(ranks); !box.isEmpty())
            painter.drawRect(box);
    };
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(style::ink, 1));
    if (m_markedSector >= 0) {
        const double rank = rankOf(m_markedSector);
        outline({0, rank, size, 1});
        outline({rank, 0, 1, size});
    }
    painter.setPen(QPen(style::ink, 2));
    if (const auto [supplier, user] = m_markedFlow; supplier >= 0 && user >= 0)
        outline({rankOf(user), rankOf(supplier), 1, 1});
    if (m_hovered.x() >= 0)
        outline({m_hovered, QSizeF(1, 1)});
}

void Heatmap::setView(QPointF topLeft, double span)
{
    const double size = m_table->size();
    const double slack = std::max(0.0, size - span);
    m_cells.view = QRectF(std::clamp(topLeft.x(), 0.0, slack), std::clamp(topLeft.y(), 0.0, slack), span, span);
    emit viewMoved(currentZoom());
    m_canvas->replot(QCustomPlot::rpQueuedReplot);
}

void Heatmap::showAll()
{
    if (m_table)
        setView({}, m_table->size());
}

void Heatmap::zoom(double factor)
{
    zoomAround(m_cells.frame.center(), factor);
}

void Heatmap::zoomAround(QPointF pixel, double factor)
{
    if (!m_table || m_cells.frame.isEmpty())
        return;
    const QPointF anchor = ranksAt(pixel);
    const double span = std::min<double>(std::max(m_cells.view.width() / factor, fewestCellsInView), m_table->size());
    setView(anchor - (anchor - m_cells.view.topLeft()) * (span / m_cells.view.width()), span);
}

QPointF Heatmap::ranksAt(QPointF pixel) const
{
    return m_cells.view.topLeft() + (pixel - m_cells.frame.topLeft()) * (m_cells.view.width() / m_cells.frame.width());
}

void Heatmap::hover(QPointF pixel)
{
    QPoint cell(-1, -1);
    if (m_table && m_cells.frame.contains(pixel)) {
        const QPointF ranks = ranksAt(pixel);
        const auto rank = [&](double at) { return std::min(static_cast<int>(at), m_table->size() - 1); };
        cell = {rank(ranks.x()), rank(ranks.y())};
    }
    if (std::exchange(m_hovered, cell) == cell)
        return;

    QString description;
    if (cell.x() >= 0) {
        const int supplier = (*m_cells.order)[cell.y()];
        const int user = (*m_cells.order)[cell.x()];
        emit flowHovered(supplier, user);
        const QString from = m_table->sectors[supplier].label();
        const QString to = m_table->sectors[user].label();
        const QString value = Text::number((*m_cells.flows)(supplier, user), 6);
        description = tr("%1 → %2: %3").arg(from, to, value);
        QToolTip::showText(
            m_canvas->mapToGlobal(pixel.toPoint()),
            u"<p style='white-space:pre'>"_s +
                tr("Supplier: %1<br>User: %2<br><b>%3</b>").arg(from.toHtmlEscaped(), to.toHtmlEscaped(), value),
            m_canvas);
    } else {
        QToolTip::hideText();
        emit flowHovered(-1, -1);
    }
    emit hovered(description);
    m_canvas->layer(u"overlay"_s)->replot();
}

bool Heatmap::handleKey(int key)
{
    const double stride = std::max(1.0, m_cells.view.width() / 8);
    const QHash<int, QPointF> strides{{Qt::Key_Left, {-stride, 0}},
                                      {Qt::Key_Right, {stride, 0}},
                                      {Qt::Key_Up, {0, -stride}},
                                      {Qt::Key_Down, {0, stride}}};
    if (strides.contains(key))
        setView(m_cells.view.topLeft() + strides[key], m_cells.view.width());
    else if (key == Qt::Key_Plus || key == Qt::Key_Minus)
        zoom(key == Qt::Key_Plus ? zoomStep : 1 / zoomStep);
    else if (key == Qt::Key_0)
        showAll();
    else
        return false;
    return true;
}

bool Heatmap::eventFilter(QObject* watched, QEvent* event)
{
    if (!m_table)
        return QWidget::eventFilter(watched, event);
    const auto pointer = [&] { return static_cast<QSinglePointEvent*>(event); };
    switch (event->type()) {
    case QEvent::Wheel:
        zoomAround(pointer()->position(),
                   std::pow(zoomStep, static_cast<QWheelEvent*>(event)->angleDelta().y() / 120.0));
        hover(pointer()->position());
        return true;
    case QEvent::MouseButtonPress:
        m_pressedAt = pointer()->position();
        m_dragStart = ranksAt(m_pressedAt);
        return true;
    case QEvent::MouseButtonRelease:
        hover(pointer()->position());
        if ((pointer()->position() - m_pressedAt).manhattanLength() < 4)
            emit sectorClicked(m_hovered.y() < 0 ? -1 : (*m_cells.order)[m_hovered.y()]);
        return true;
    case QEvent::MouseButtonDblClick:
        showAll();
        m_dragStart = ranksAt(pointer()->position());
        return true;
    case QEvent::MouseMove:
        if (pointer()->buttons().testFlag(Qt::LeftButton))
            setView(m_cells.view.topLeft() + m_dragStart - ranksAt(pointer()->position()), m_cells.view.width());
        hover(pointer()->position());
        return true;
    case QEvent::Leave:
        hover({-1, -1});
        return false;
    case QEvent::KeyPress:
        return handleKey(static_cast<QKeyEvent*>(event)->key());
    default:
        return false;
    }
}

} // namespace triangulum

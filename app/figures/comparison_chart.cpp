#include "app/figures/comparison_chart.h"

#include "app/figures/plot.h"
#include "solverlib/model/ordering.h"

#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum {

class ComparisonChart::Canvas : public Plot
{
public:
    /// A sector's name at both ends of its line.
    struct Name {
        QString text;
        std::array<double, 2> ranks{};
        QColor colour;
    };

    explicit Canvas(QWidget* parent) : Plot(parent)
    {
        new Overlay(this, u"axes"_s, [this](QPainter& painter) { paintNames(painter); });
        axisRect()->setMinimumMargins({10, 14, 30, 8});
    }

    void begin(const QStringList& columns)
    {
        clearPlottables();
        names.clear();
        m_columns = columns;
        replot(rpQueuedReplot);
    }

    QCPGraph* addLine(const std::vector<double>& values, const QPen& pen)
    {
        QCPGraph* line = addGraph();
        line->setPen(pen);
        for (std::size_t column = 0; column < values.size(); ++column)
            line->addData(static_cast<double>(column), values[column]);
        return line;
    }

    /// The most important first, as those that find no room are left out.
    std::vector<Name> names;

protected:
    void updateLayout() override
    {
        const QFontMetricsF metrics(style::font());
        double longest = 0;
        for (const Name& name : names)
            longest = std::max(longest, metrics.horizontalAdvance(name.text));
        m_room = names.empty() ? 0 : static_cast<int>(std::min(longest + 44, 0.29 * viewport().width()));
        axisRect()->setMinimumMargins({std::max(m_room, 10), 14, std::max(m_room, 30), 8});

        // Long headings share the width; many short ones thin out.
        const auto count = static_cast<double>(m_columns.size());
        const double width =
            (viewport().width() - 2.0 * m_room - 80) / std::max(1.0, names.empty() ? count : count - 1);
        const auto step = static_cast<int>(std::ceil(44 / std::max(width, 1.0)));
        QMap<double, QString> ticks;
        for (int column = 0; column < m_columns.size(); column += step)
            ticks[column] = metrics.elidedText(m_columns[column], Qt::ElideMiddle, std::min(step * width - 6, 300.0));
        setTicks(xAxis, ticks);
        Plot::updateLayout();
    }

private:
    void paintNames(QPainter& painter) const
    {
        const double pitch = axisRect()->height() / yAxis->range().size();
        const int pixels = pitch >= 10 ? std::min(style::textPixels, static_cast<int>(pitch) - 1) : style::textPixels;
        const QFontMetricsF metrics(style::font(pixels));
        painter.setFont(style::font(pixels));
        for (const std::size_t end : {0U, 1U}) {
            std::vector<double> taken;
            for (const Name& name : names) {
                const double y = yAxis->coordToPixel(name.ranks[end]);
                const bool isCrowded =
                    std::ranges::any_of(taken, [&](double other) { return std::abs(other - y) < pixels + 0.9; });
                if (isCrowded || (pitch < 10 && name.colour == style::ink))
                    continue;
                taken.push_back(y);
                const QString rank = QString::number(name.ranks[end] + 1);
                const QString text = metrics.elidedText(name.text, Qt::ElideRight, m_room - 42);
                const QString label = end == 0 ? text + u"  "_s + rank : rank + u"  "_s + text;
                const double x =
                    end == 0 ? axisRect()->left() - 4 - metrics.horizontalAdvance(label) : axisRect()->right() + 5;
                painter.setPen(name.colour);
                painter.drawText(QPointF(x, y + metrics.capHeight() / 2), label);
            }
        }
    }

    QStringList m_columns;
    int m_room = 0;
};

ComparisonChart::ComparisonChart(QWidget* parent) : QWidget(parent), m_canvas(new Canvas(this))
{
    setAccessibleName(tr("Comparison chart"));
    setMinimumSize(360, 170);
}

void ComparisonChart::showRanks(const QStringList& columns, const QStringList& sectors,
                                const std::vector<std::vector<int>>& ranks)
{
    constexpr qsizetype mostMovers = 6;
    std::vector<std::vector<double>> paths(sectors.size());
    std::vector<double> moves;
    for (std::size_t sector = 0; sector < paths.size(); ++sector) {
        for (const std::vector<int>& column : ranks)
            paths[sector].push_back(column[sector]);
        moves.push_back(std::ranges::max(paths[sector]) - std::ranges::min(paths[sector]));
    }

    m_canvas->begin(columns);
    m_movers.clear();
    for (const int sector : orderByFalling(moves)) {
        const bool isMover = moves[sector] > 0 && m_movers.size() < mostMovers;
        const QColor colour =
            isMover ? style::series(m_movers.size()) : QColor(0x5c, 0x65, 0x70, sectors.size() > 120 ? 35 : 85);
        QCPGraph* line = m_canvas->addLine(paths[sector], QPen(colour, isMover ? 2.2 : 1));
        line->setLayer(isMover ? u"axes"_s : u"main"_s);
        m_canvas->names.push_back({sectors[sector],
                                   {paths[sector].front(), paths[sector].back()},
                                   isMover ? colour.darker(120) : style::ink});
        if (isMover)
            m_movers << sectors[sector];
    }
    const auto count = static_cast<double>(sectors.size());
    m_canvas->xAxis->setRange(0, static_cast<double>(columns.size()) - 1);
    m_canvas->yAxis->setRange(-0.5 - count / 100, 1.01 * count - 0.5);
    m_canvas->yAxis->setRangeReversed(true);
    m_canvas->yAxis->setVisible(false);
}

void ComparisonChart::showLinearities(const QStringList& columns, const std::vector<double>& linearities)
{
    std::vector<double> percents(linearities.size());
    std::ranges::transform(linearities, percents.begin(), [](double share) { return 100 * share; });
    m_canvas->begin(columns);
    m_movers.clear();
    QCPGraph* line = m_canvas->addLine(percents, QPen(style::forward, 2));
    line->setScatterStyle(QCPScatterStyle(QCPScatterStyle::ssCircle, QPen(Qt::white, 1), style::forward, 9));

    bool isFound = false;
    const QCPRange range = line->getValueRange(isFound);
    const double pad = std::max(0.25, isFound ? range.size() / 8 : 0);
    const auto ticker = QSharedPointer<QCPAxisTicker>::create();
    m_canvas->setLocale(QLocale());
    m_canvas->xAxis->setRange(-0.5, static_cast<double>(columns.size()) - 0.5);
    m_canvas->yAxis->setRange(range.lower - pad, range.upper + pad);
    m_canvas->yAxis->setRangeReversed(false);
    m_canvas->yAxis->setTicker(ticker);
    m_canvas->yAxis->setLabel(tr("Linearity, %"));
    m_canvas->yAxis->setVisible(true);
}

} // namespace triangulum

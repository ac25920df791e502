#include "app/figures/axis_labels.h"

#include "app/base/text.h"
#include "app/figures/style.h"

#include <QPainter>
#include <QTextBoundaryFinder>

#include <cmath>

namespace triangulum {
namespace {

double widestWordOf(const std::vector<Sector>& sectors, const FigureStyle& style)
{
    double widest = 0;
    for (const Sector& sector : sectors) {
        const QString text = AxisLabels::textOf(sector, style);
        QTextBoundaryFinder breaks(QTextBoundaryFinder::Line, text);
        for (qsizetype start = 0; breaks.toNextBoundary() > 0; start = breaks.position())
            widest = std::max(widest, style::widthOf(text.mid(start, breaks.position() - start)));
    }
    return widest;
}

} // namespace

QString AxisLabels::textOf(const Sector& sector, const FigureStyle& style)
{
    return Text::printable(style.usesCodes ? sector.code : sector.title()).trimmed();
}

AxisLabels AxisLabels::wrapped(const std::vector<Sector>& sectors, const FigureStyle& style, double width)
{
    AxisLabels labels;
    for (const Sector& sector : sectors) {
        const QString text = textOf(sector, style);
        labels.lines.push_back(style::widthOf(text) <= width ? QStringList{text}
                                                             : style::wrapped(text, style::font(), width));
        labels.lineCount = std::max(labels.lineCount, static_cast<int>(labels.lines.back().size()));
        for (const QString& line : labels.lines.back())
            labels.widest = std::max(labels.widest, style::widthOf(line));
    }
    return labels;
}

std::vector<AxisLabels> AxisLabels::choices(const std::vector<Sector>& sectors, const FigureStyle& style)
{
    constexpr double worthWrapping = 150;
    std::vector choices{wrapped(sectors, style, INFINITY)};
    if (const double widest = choices.front().widest; widest > worthWrapping)
        choices.push_back(wrapped(sectors, style, std::max(0.6 * widest, widestWordOf(sectors, style) + 1)));
    return choices;
}

double AxisLabels::width(int pixels) const
{
    // A little is to spare for viewers whose font differs.
    return 1.02 * widest * pixels / style::textPixels;
}

void AxisLabels::paint(QPainter& painter, std::size_t sector, QPointF anchor, Qt::Alignment side) const
{
    const double linePitch = pitch(painter.font().pixelSize()) / lineCount;
    anchor.ry() -= linePitch * static_cast<double>(lines[sector].size() - 1) / 2;
    for (const QString& line : lines[sector]) {
        style::drawText(painter, anchor, line, side);
        anchor.ry() += linePitch;
    }
}

QStringList remarkOnShrinking(const FigureStyle& style, int pixels)
{
    if (pixels >= style::textPixels)
        return {};
    return {Text::tr("The labels shrink to %1 points.")
                .arg(Text::number(style.fontPoints * pixels / style::textPixels, 2))};
}

QString remarkOnMissingKey()
{
    return Text::tr("The names do not fit this size, so ranks label the axes. The export Key to the Ranks lists the "
                    "names as a table of its own.");
}

int roundStep(double least)
{
    for (int decade = 1;; decade *= 10)
        for (const int multiple : {1, 2, 5})
            if (multiple * decade >= least || decade >= 100'000)
                return multiple * decade;
}

} // namespace triangulum

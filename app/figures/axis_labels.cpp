#include "app/figures/axis_labels.h"

#include "app/base/text.h"
#include "app/figures/style.h"

#include <QPainter>

namespace triangulum {
namespace {

AxisLabels labelsOf(const std::vector<Sector>& sectors, AxisLabels::Kind kind, double wrapWidth = 0)
{
    AxisLabels labels{kind, wrapWidth > 0 ? 2 : 1};
    for (const Sector& sector : sectors) {
        const QString text = Text::printable(kind == AxisLabels::Kind::Names ? sector.title() : sector.code).trimmed();
        QStringList lines = wrapWidth > 0 ? style::wrapped(text, style::font(), wrapWidth) : QStringList{text};
        // A word is never broken, and what two lines do not hold makes the second longer.
        if (lines.size() > 1 && text.startsWith(lines.front()) &&
            lines.front().back().script() == QChar::Script_Latin && text[lines.front().size()].isLetter())
            lines = {text};
        if (lines.size() > 2)
            lines = {lines.front(), text.mid(lines.front().size()).trimmed()};
        for (const QString& line : lines)
            labels.widest = std::max(labels.widest, style::widthOf(line));
        labels.lines.push_back(lines);
    }
    return labels;
}

} // namespace

std::vector<AxisLabels> AxisLabels::choices(const std::vector<Sector>& sectors, const FigureStyle& style)
{
    constexpr double worthWrapping = 150;
    std::vector<AxisLabels> choices;
    const bool hasCodes = std::ranges::any_of(sectors, [](const Sector& sector) { return sector.code != sector.name; });
    if (!style.usesCodes || !hasCodes) {
        choices.push_back(labelsOf(sectors, Kind::Names));
        if (const double widest = choices.front().widest; widest > worthWrapping)
            choices.push_back(labelsOf(sectors, Kind::Names, 0.58 * widest));
    }
    if (hasCodes)
        choices.push_back(labelsOf(sectors, Kind::Codes));
    choices.push_back({.lines = std::vector<QStringList>(sectors.size())});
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

QStringList AxisLabels::remarks(const FigureStyle& style, int step, int pixels) const
{
    QStringList remarks;
    if (kind == Kind::Ranks)
        remarks << Text::tr("The labels do not fit this size, so ranks stand in for them.");
    else if (kind == Kind::Codes && !style.usesCodes)
        remarks << Text::tr("The names do not fit this size, so codes stand in for them.");
    if (step > 1 && kind != Kind::Ranks)
        remarks << Text::tr("There is room to label only one sector in every %1.").arg(step);
    if (style.width > 0 && pixels < style::textPixels)
        remarks << Text::tr("The labels shrink to %1 points.")
                       .arg(Text::number(style.fontPoints * pixels / style::textPixels, 2));
    return remarks;
}

int roundStep(double least)
{
    for (int decade = 1;; decade *= 10)
        for (const int multiple : {1, 2, 5})
            if (multiple * decade >= least || decade >= 100'000)
                return multiple * decade;
}

} // namespace triangulum

#include "app/figures/range_figure.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/figures/axis_labels.h"
#include "app/figures/style.h"
#include "app/study/analyses/rank_ranges.h"
#include "app/study/analyses/uncertainty.h"
#include "app/study/document/uncertainty.h"
#include "app/study/document/wording.h"

#include <QPainter>

#include <cmath>

namespace triangulum {
namespace {

constexpr double margin = 8;
constexpr double gap = 5;
constexpr double heading = margin + 34;
constexpr int notePixels = 10;
constexpr double notePitch = 13;

struct RangeChart {
    std::vector<RankRange> ranges; ///< By rank.
    std::vector<std::vector<std::pair<int, double>>>
        shares; ///< By rank: the ranks that occur, with their shares of the draws. Empty for ties.
    QColor shareColour;
    AxisLabels labels;
    int pixels = style::textPixels;
    int step = 1;
    QRectF frame;
    QString axisTitle;
    QStringList notes;
    QColor barColour;

    double count() const { return static_cast<double>(ranges.size()); }
    double x(double rank) const { return frame.left() + frame.width() * (rank + 0.5) / count(); }

    /// Takes the most telling labels that leave the bars half the width, and shrinks them before they thin out.
    void fitLabels(const std::vector<AxisLabels>& choices, double width, int smallest)
    {
        std::tuple best{AxisLabels().rating(3), std::numeric_limits<int>::max()};
        for (const AxisLabels& choice : choices) {
            for (int size = style::textPixels; size >= smallest; --size) {
                const auto needed = static_cast<int>(std::ceil(choice.pitch(size) * count() / frame.height()));
                const std::tuple rating{choice.rating(needed), choice.lineCount * 100 - size};
                if (choice.width(size) <= 0.55 * width && rating < best)
                    std::tie(best, labels, pixels, step) = std::tie(rating, choice, size, needed);
            }
        }
    }

    void paintAxis(QPainter& painter) const
    {
        painter.setFont(style::font());
        painter.setPen(style::faintInk);
        style::drawText(painter, {frame.center().x(), margin + 6}, axisTitle, Qt::AlignHCenter);
        const int tickStep = roundStep(40 * count() / frame.width());
        for (int rank = tickStep; rank <= std::ssize(ranges); rank += tickStep) {
            painter.fillRect(QRectF(x(rank - 1) - 0.4, frame.top(), 0.8, frame.height()), style::faintRule);
            style::drawText(painter, {x(rank - 1), frame.top() - 9}, QString::number(rank), Qt::AlignHCenter);
        }
        painter.setFont(style::font(notePixels));
        for (int line = 0; line < notes.size(); ++line)
            style::drawText(painter, {margin, frame.bottom() + gap + notePitch * (line + 0.5)}, notes[line]);
    }

    void paintShares(QPainter& painter, int rank, double y, double thickness) const
    {
        for (const auto& [place, share] : shares[rank]) {
            // The root keeps a rare rank in sight.
            const double depth = 0.08 + 0.92 * std::sqrt(share);
            const auto mix = [&](int channel) { return static_cast<int>(std::lerp(255.0, channel, depth)); };
            painter.fillRect(
                QRectF(QPointF(x(place - 0.5), y - thickness / 2), QPointF(x(place + 0.5), y + thickness / 2)),
                QColor(mix(shareColour.red()), mix(shareColour.green()), mix(shareColour.blue())));
        }
    }

    void operator()(QPainter& painter) const
    {
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        paintAxis(painter);
        painter.setFont(style::font(pixels));
        painter.setBrush(style::ink);
        const double pitch = frame.height() / count();
        const double thickness = std::min(0.7 * pitch, 10.0);
        for (int rank = 0; rank < std::ssize(ranges); ++rank) {
            const double y = frame.top() + pitch * (rank + 0.5);
            if (rank % step == 0) {
                painter.fillRect(QRectF(frame.left(), y - 0.3, frame.width(), 0.6), style::faintRule);
                painter.setPen(style::ink);
                labels.paint(painter, rank, {frame.left() - gap, y});
            }
            if (!shares.empty())
                paintShares(painter, rank, y, std::min(0.88 * pitch, 14.0));
            const double half = shares.empty() ? thickness / 2 : std::min(0.5, thickness / 8);
            painter.fillRect(QRectF(QPointF(x(ranges[rank].earliest - 0.5), y - half),
                                    QPointF(x(ranges[rank].latest + 0.5), y + half)),
                             barColour);
            painter.setPen(Qt::NoPen);
            const double radius = std::clamp(0.3 * thickness, 0.6, 2.5);
            painter.drawEllipse(QPointF(x(rank), y), radius, radius);
        }
        painter.restore();
    }
};

Ordering rankedSectors(const Compared& subject)
{
    Ordering order = *subject.ordering->order;
    std::erase_if(order, [&](int sector) { return subject.table->isApart(sector); });
    if (order.empty())
        throw UserError(Text::tr("No sector has flows to or from another, so none has a rank."));
    return order;
}

Drawing drawAt(QSize size, RangeChart chart, const Compared& subject, const QString& note, const FigureStyle& style)
{
    chart.axisTitle = Text::tr("Rank");
    std::vector<Sector> sectors;
    for (const int sector : rankedSectors(subject))
        sectors.push_back(subject.table->table->sectors[sector]);
    const std::vector<AxisLabels> choices = AxisLabels::choices(sectors, style);
    if (size.width() == 0)
        size.setWidth(
            static_cast<int>(std::max(2 * std::min(choices.front().widest, 700.0), choices.front().widest / 2 + 520)));

    chart.notes = style::wrapped((note + u' ' + wording::setApart(*subject.table)).trimmed(), style::font(notePixels),
                                 size.width() - 2 * margin);
    const double around = heading + gap + notePitch * static_cast<double>(chart.notes.size()) + margin;
    if (size.height() == 0) {
        const double tallest = size.width() * (style.width > 0 ? 1.4 : 6);
        size.setHeight(static_cast<int>(around + std::min(chart.count() * (chart.count() > 30 ? 13.5 : 28), tallest)));
    }
    if (size.height() < around + 20)
        throwTooSmall();

    chart.frame = QRectF(0, heading, size.width() - 2 * margin, size.height() - around);
    chart.fitLabels(choices, size.width(), style.smallestText());
    chart.frame.setLeft(margin + chart.labels.width(chart.pixels) + gap);
    return {size, chart, chart.labels.remarks(style, chart.step, chart.pixels)};
}

} // namespace

Drawing drawRankRanges(const Compared& subject, const FigureStyle& style)
{
    const RankRanges ties = *tiesOf(*subject.table);
    RangeChart chart{.barColour = QColor(style.isGrey ? 0xa8a8a8 : 0x7db1de)};
    const Ordering order = rankedSectors(subject);
    const auto last = static_cast<int>(order.size()) - 1;
    for (const int sector : order)
        chart.ranges.push_back(
            {std::min(ties.ranges[sector].earliest, last), std::min(ties.ranges[sector].latest, last)});
    return compose(style, [&](QSize size) {
        return drawAt(
            size, chart, subject,
            Text::tr("A bar spans the sector’s ranks over all optimal orderings, and the dot is its rank here.") +
                u' ' + describe(ties),
            style);
    });
}

Drawing drawRankDistribution(const Compared& subject, const FigureStyle& style)
{
    const auto* found = subject.table->findings.get<Uncertainty>();
    if (!found)
        throw UserError(Text::tr("No draw was finished."));
    RangeChart chart{.shareColour = style.isGrey ? style::faintInk : QColor(0x3d86cc), .barColour = style::ink};
    for (const int sector : rankedSectors(subject)) {
        chart.ranges.push_back(found->firmness.interval(sector));
        chart.shares.emplace_back();
        const std::vector<int> counts = found->firmness.counts(sector);
        for (int rank = 0; rank < std::ssize(counts); ++rank)
            if (counts[rank] > 0)
                chart.shares.back().emplace_back(rank, static_cast<double>(counts[rank]) / found->firmness.drawCount());
    }
    return compose(style, [&](QSize size) {
        return drawAt(size, chart, subject,
                      Text::tr("The darker a cell, the more draws give the sector that rank. The line spans nine draws "
                               "of ten, and the dot is its rank here.") +
                          u' ' + uncertaintyAnalysis().summary(*subject.table),
                      style);
    });
}

} // namespace triangulum

#include "app/figures/range_figure.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/figures/axis_labels.h"
#include "app/figures/rank_key.h"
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

constexpr double notePitch = 13;

struct RangeChart {
    std::vector<RankRange> ranges; ///< By rank.
    std::vector<std::vector<std::pair<int, double>>>
        shares; ///< By rank: the ranks that occur, with their shares of the draws. Empty for ties.
    QColor shareColour;
    std::optional<AxisLabels> labels; ///< Without them, ranks label the rows.
    int pixels = style::textPixels;
    int notePixels = 10;
    RankKey key;
    QRectF frame;
    QString axisTitle;
    QStringList notes;
    QColor barColour;

    double count() const { return static_cast<double>(ranges.size()); }
    double x(double rank) const { return frame.left() + frame.width() * (rank + 0.5) / count(); }

    /// The largest names that leave the bars enough of the width, and fit this height.
    void fitLabels(const std::vector<AxisLabels>& choices, double width, double height, int smallest)
    {
        for (pixels = style::textPixels; pixels >= smallest; --pixels) {
            for (const AxisLabels& choice : choices) {
                if (choice.width(pixels) <= 0.55 * width && choice.pitch(pixels) * count() <= height) {
                    labels = choice;
                    return;
                }
            }
        }
    }

    /// The largest key that takes no more than this height. Returns false if there is none.
    bool fitKey(const std::vector<RankKey::Entry>& entries, double width, double height, int smallest)
    {
        constexpr std::size_t mostInKey = 450;
        for (const RankKey::Form form : {RankKey::Form::Columns, RankKey::Form::Paragraph})
            for (pixels = std::max(8, smallest); pixels >= smallest && entries.size() <= mostInKey; --pixels)
                if (key = RankKey(entries, {}, width, pixels, form); key.height() <= height)
                    return true;
        key = {};
        return false;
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
        key.paint(painter, {margin, frame.bottom() + 2 * gap + notePitch * static_cast<double>(notes.size())});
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
        painter.setFont(style::font(labels ? pixels : notePixels));
        painter.setBrush(style::ink);
        const double pitch = frame.height() / count();
        const int step = labels ? 1 : roundStep(1.2 * notePixels / pitch);
        const double thickness = std::min(0.7 * pitch, 10.0);
        for (int rank = 0; rank < std::ssize(ranges); ++rank) {
            const double y = frame.top() + pitch * (rank + 0.5);
            if ((rank + 1) % step == 0) {
                painter.fillRect(QRectF(frame.left(), y - 0.3, frame.width(), 0.6), style::faintRule);
                painter.setPen(style::ink);
                if (labels)
                    labels->paint(painter, rank, {frame.left() - gap, y});
                else
                    style::drawText(painter, {frame.left() - gap, y}, QString::number(rank + 1), Qt::AlignRight);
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
    Ordering order = subject.convention.turned(*subject.ordering->order);
    std::erase_if(order, [&](int sector) { return subject.table->isApart(sector); });
    if (order.empty())
        throw UserError(Text::tr("No sector has flows to or from another, so none has a rank."));
    return order;
}

Drawing drawIn(FigureRoom room, RangeChart chart, const Compared& subject, const QString& note,
               const FigureStyle& style)
{
    chart.axisTitle = Text::tr("Rank");
    chart.notePixels = std::max(chart.notePixels, style.smallestText());
    std::vector<Sector> sectors;
    std::vector<RankKey::Entry> entries;
    for (const int sector : rankedSectors(subject)) {
        sectors.push_back(subject.table->table->sectors[sector]);
        entries.push_back({QString::number(sectors.size()), AxisLabels::textOf(sectors.back(), style)});
    }
    const double width = room.width - 2 * margin;
    chart.notes = style::wrapped((note + u' ' + wording::setApart(*subject.table)).trimmed(),
                                 style::font(chart.notePixels), width);
    const double around = heading + 2 * gap + notePitch * static_cast<double>(chart.notes.size()) + margin;
    const double tallest = room.height - around;
    if (tallest < 20)
        throwTooSmall();

    if (chart.count() * style.smallestText() < tallest)
        chart.fitLabels(AxisLabels::choices(sectors, style), room.width, tallest, style.smallestText());
    const bool namesAll =
        chart.labels || (style.hasKey && chart.fitKey(entries, width, tallest - std::min(0.5 * tallest, 0.7 * width),
                                                      style.smallestText()));
    const double wanted =
        chart.labels ? chart.count() * std::max(chart.count() > 30 ? 13.5 : 20, chart.labels->pitch(chart.pixels) + 2)
                     : width;
    const int height = room.heightFor(around + wanted + chart.key.height());
    chart.frame = QRectF(0, heading, width - margin, height - around - chart.key.height());
    chart.frame.setLeft(
        margin + gap +
        (chart.labels ? chart.labels->width(chart.pixels) : style::widthOf(entries.back().mark, chart.notePixels)));
    return {{room.width, height},
            chart,
            namesAll ? remarkOnShrinking(style, chart.pixels) : QStringList{remarkOnMissingKey()}};
}

} // namespace

Drawing drawRankRanges(const Compared& subject, const FigureStyle& style)
{
    const RankRanges ties = *tiesOf(*subject.table);
    RangeChart chart{.barColour = QColor(style.isGrey ? 0xa8a8a8 : 0x7db1de)};
    for (const int sector : rankedSectors(subject))
        chart.ranges.push_back(subject.convention.turned(ties.ranges[sector], subject.table->rankedCount()));
    return compose(style, [&](FigureRoom room) {
        return drawIn(
            room, chart, subject,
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
        chart.ranges.push_back(
            subject.convention.turned(found->firmness.interval(sector), subject.table->rankedCount()));
        chart.shares.emplace_back();
        const std::vector<int> counts = found->firmness.counts(sector);
        for (int rank = 0; rank < std::ssize(counts); ++rank)
            if (counts[rank] > 0)
                chart.shares.back().emplace_back(subject.convention.turned(rank, subject.table->rankedCount()),
                                                 static_cast<double>(counts[rank]) / found->firmness.drawCount());
    }
    return compose(style, [&](FigureRoom room) {
        return drawIn(room, chart, subject,
                      Text::tr("The darker a cell, the more draws give the sector that rank. The line spans nine draws "
                               "of ten, and the dot is its rank here.") +
                          u' ' + uncertaintyAnalysis().summary(*subject.table),
                      style);
    });
}

} // namespace triangulum

#include "app/figures/side_labels.h"

#include "app/base/text.h"
#include "app/figures/style.h"
#include "app/prepare/grouping.h"
#include "app/table/regions.h"

#include <algorithm>

namespace triangulum {
namespace {

constexpr double leader = 15;
constexpr double band = 3;

/// More could not be told apart by their colours.
constexpr std::size_t mostScattered = 10;

QString lettersFor(int place)
{
    constexpr int letters = 26;
    return (place < letters ? QString() : lettersFor(place / letters - 1)) + QChar(u'A' + place % letters);
}

} // namespace

SideLabels::SideLabels(const Table& table, const Ordering& order, const std::vector<int>& calledOut, double room,
                       int pixels)
    : m_pixels(pixels)
{
    if (table.blocks || !regionsOf(table.sectors).isEmpty())
        addGroups(table.blocks ? *table.blocks : byRegion(table.sectors), order, room - leader);
    const std::vector<int> ranks = ranksOf(order);
    for (const int sector : calledOut) {
        const QString name = Text::printable(table.sectors[sector].title());
        const bool fits = style::widthOf(name, pixels) <= room - leader;
        m_labels.push_back({Kind::Sector, ranks[sector], 1, fits ? name : QString::number(ranks[sector] + 1)});
        if (!fits)
            m_unnamed.push_back(sector);
    }
    for (const Label& label : m_labels)
        m_width = std::max(m_width, leader + 1.02 * style::widthOf(label.text, pixels));
}

void SideLabels::addGroups(const Grouping& grouping, const Ordering& order, double room)
{
    const std::vector<Sector>& groups = grouping.groups;
    std::vector<std::vector<int>> ranks(groups.size());
    for (int rank = 0; rank < std::ssize(order); ++rank)
        ranks[grouping.groupOf[order[rank]]].push_back(rank);
    const bool areBlocks = std::ranges::all_of(
        ranks, [](const std::vector<int>& own) { return own.back() - own.front() + 1 == std::ssize(own); });
    if (!areBlocks && groups.size() > mostScattered)
        return;
    if (!areBlocks)
        std::ranges::transform(order, std::back_inserter(m_groupAt),
                               [&](int sector) { return grouping.groupOf[sector]; });

    const auto fits = [&](const QString& text) { return style::widthOf(text, m_pixels) <= room; };
    const bool namesFit = std::ranges::all_of(titlesOf(groups), fits);
    const bool codesFit = std::ranges::all_of(groups, fits, &Sector::code);
    Ordering byRank = identityOrdering(static_cast<int>(groups.size()));
    std::ranges::sort(byRank, {}, [&](int group) { return ranks[group][ranks[group].size() / 2]; });
    for (const int group : byRank) {
        const QString name = Text::printable(groups[group].title());
        const QString text = namesFit   ? name
                             : codesFit ? Text::printable(groups[group].code)
                                        : lettersFor(static_cast<int>(m_labels.size()));
        const std::vector<int>& own = ranks[group];
        m_labels.push_back(areBlocks ? Label{Kind::Block, own.front(), static_cast<int>(own.size()), text, group}
                                     : Label{Kind::Scattered, own[own.size() / 2], 1, text, group});
        if (text != name)
            m_abbreviations.push_back({text, name});
    }
}

QColor SideLabels::colourOf(const Label& label, bool isGrey) const
{
    return label.kind == Kind::Scattered ? style::series(label.group, isGrey).darker(115) : style::ink;
}

void SideLabels::paintBands(QPainter& painter, const HeatmapCells& cells) const
{
    const double size = cells.flows->size();
    const auto paintBand = [&](int first, int count, const QColor& colour, double inset) {
        if (const QRectF rows = cells.place(QRectF(0, first, size, count));
            !rows.isEmpty() && rows.height() > 2 * inset)
            painter.fillRect(QRectF(cells.frame.right() + 2, rows.top() + inset, band, rows.height() - 2 * inset),
                             colour);
        if (const QRectF columns = cells.place(QRectF(first, 0, count, size));
            !columns.isEmpty() && columns.width() > 2 * inset)
            painter.fillRect(
                QRectF(columns.left() + inset, cells.frame.bottom() + 2, columns.width() - 2 * inset, band), colour);
    };
    const auto outline = [&](const QRectF& ranks, double thickness) {
        painter.setPen(QPen(style::ink, thickness));
        if (const QRectF box = cells.place(ranks); !box.isEmpty())
            painter.drawRect(box);
    };
    for (int rank = 0; rank < std::ssize(m_groupAt) && !cells.scale.isGrey(); ++rank)
        paintBand(rank, 1, style::series(m_groupAt[rank]), 0);
    for (const Label& label : m_labels) {
        if (label.kind == Kind::Block) {
            paintBand(label.first, label.count, style::faintInk, 0.6);
            outline(QRectF(label.first, label.first, label.count, label.count), 1);
        } else if (label.kind == Kind::Sector && cells.frame.width() < 3 * cells.view.width()) {
            // An outline would hide cells so small.
            paintBand(label.first, 1, style::ink, -0.3);
        } else if (label.kind == Kind::Sector) {
            outline(QRectF(0, label.first, size, 1), 0.5);
            outline(QRectF(label.first, 0, 1, size), 0.5);
        }
    }
}

void SideLabels::paint(QPainter& painter, const HeatmapCells& cells) const
{
    struct Place {
        const Label* label = nullptr;
        QRectF rows;
        double y = rows.center().y();
    };
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    paintBands(painter, cells);

    std::vector<Place> places;
    for (const Label& label : m_labels)
        if (const QRectF rows = cells.place(QRectF(0, label.first, cells.flows->size(), label.count));
            !rows.isEmpty() && (label.kind != Kind::Scattered || !cells.scale.isGrey()))
            places.push_back({&label, rows});

    // Where there is no room for all, the sectors that were asked for are named, and then the largest blocks.
    const double pitch = 1.17 * m_pixels;
    std::ranges::stable_sort(places, std::greater{}, [](const Place& place) {
        return std::pair{place.label->kind, place.rows.height()};
    });
    places.resize(std::min(places.size(), static_cast<std::size_t>(cells.frame.height() / pitch)));
    std::ranges::sort(places, {}, &Place::y);
    for (std::size_t i = 0; i < places.size(); ++i)
        places[i].y = std::max(places[i].y, i == 0 ? cells.frame.top() + pitch / 2 : places[i - 1].y + pitch);
    for (std::size_t i = places.size(); i-- > 0;)
        places[i].y =
            std::min(places[i].y, i + 1 == places.size() ? cells.frame.bottom() - pitch / 2 : places[i + 1].y - pitch);

    painter.setFont(style::font(m_pixels));
    const double right = cells.frame.right();
    for (const auto& [label, rows, y] : places) {
        painter.setPen(QPen(style::faintInk, 0.6));
        if (label->kind != Kind::Scattered)
            painter.drawLine(
                QLineF(right + (label->kind == Kind::Block ? 2 + band : 0), rows.center().y(), right + leader - 2, y));
        painter.setPen(colourOf(*label, cells.scale.isGrey()));
        style::drawText(painter, {right + leader, y}, label->text);
    }
    painter.restore();
}

} // namespace triangulum

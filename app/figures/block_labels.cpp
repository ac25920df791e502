#include "app/figures/block_labels.h"

#include "app/base/text.h"
#include "app/figures/style.h"

#include <QPainter>

#include <algorithm>

namespace triangulum {
namespace {

constexpr int pixels = 10;
constexpr double pitch = 1.15 * pixels;
constexpr double leader = 16;

} // namespace

BlockLabels::BlockLabels(const Table& table, const Ordering& order, double room)
{
    if (!table.blocks)
        return;
    const auto& [groups, groupOf] = *table.blocks;
    const bool namesFit = std::ranges::all_of(
        groups, [&](const Sector& group) { return style::widthOf(group.title(), pixels) + leader <= room; });
    for (int rank = 0; rank < table.size(); ++rank) {
        const Sector& group = groups[groupOf[order[rank]]];
        if (rank == 0 || groupOf[order[rank]] != groupOf[order[rank - 1]])
            m_blocks.push_back({rank, 0, Text::printable(namesFit ? group.title() : group.code)});
        ++m_blocks.back().count;
    }
    if (m_blocks.size() != groups.size())
        m_blocks.clear();
    for (const Block& block : m_blocks)
        m_width = std::max(m_width, leader + style::widthOf(block.label, pixels) + 2);
}

void BlockLabels::paint(QPainter& painter, const HeatmapCells& cells) const
{
    struct Label {
        QRectF rows;
        QString text;
        double y = rows.center().y();
    };
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(style::ink, 1.1));
    std::vector<Label> labels;
    for (const auto& [first, count, label] : m_blocks) {
        if (const QRectF box = cells.place(QRectF(first, first, count, count)); !box.isEmpty())
            painter.drawRect(box);
        if (const QRectF rows = cells.place(QRectF(0, first, cells.flows->size(), count)); !rows.isEmpty())
            labels.push_back({rows, label});
    }

    // Where there is no room for all, the largest are named.
    std::ranges::stable_sort(labels, std::greater{}, [](const Label& label) { return label.rows.height(); });
    labels.resize(std::min(labels.size(), static_cast<std::size_t>(cells.frame.height() / pitch)));
    std::ranges::sort(labels, {}, &Label::y);
    for (std::size_t i = 0; i < labels.size(); ++i)
        labels[i].y = std::max(labels[i].y, i == 0 ? cells.frame.top() + pitch / 2 : labels[i - 1].y + pitch);
    for (std::size_t i = labels.size(); i-- > 0;)
        labels[i].y =
            std::min(labels[i].y, i + 1 == labels.size() ? cells.frame.bottom() - pitch / 2 : labels[i + 1].y - pitch);

    painter.setFont(style::font(pixels));
    const double x = cells.frame.right() + 3.5;
    for (const auto& [rows, text, y] : labels) {
        const double inset = std::min(1.0, rows.height() / 4);
        painter.setPen(QPen(style::faintInk, 2, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(QLineF(x, rows.top() + inset, x, rows.bottom() - inset));
        painter.setPen(QPen(style::faintInk, 0.6));
        painter.drawLine(QLineF(x, rows.center().y(), cells.frame.right() + leader - 2, y));
        painter.setPen(style::ink);
        style::drawText(painter, {cells.frame.right() + leader, y}, text);
    }
    painter.restore();
}

} // namespace triangulum

#include "app/figures/rank_key.h"

#include "app/figures/style.h"

#include <algorithm>
#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr double leading = 1.22;
constexpr double markGap = 3;
constexpr double columnGap = 6;

} // namespace

RankKey::RankKey(const std::vector<Entry>& entries, const QString& remark, double width, int pixels, Form form)
    : m_pixels(pixels)
{
    if (entries.empty())
        return;
    if (!remark.isEmpty())
        m_remark = style::wrapped(remark, style::font(pixels), width);
    const double top = leading * pixels * static_cast<double>(m_remark.size());

    if (form == Form::Paragraph) {
        runOn(entries, top, width);
        return;
    }

    // A narrower column would break words.
    const int mostColumns = std::max(1, static_cast<int>(width / (15 * pixels)));
    RankKey best = *this;
    for (int columns = 1; columns <= mostColumns; ++columns) {
        fill(entries, top, width, columns);
        if (columns == 1 || m_height < 0.95 * best.m_height)
            best = *this;
    }
    *this = std::move(best);
}

void RankKey::runOn(const std::vector<Entry>& entries, double top, double width)
{
    QStringList items;
    for (const Entry& entry : entries)
        items << u"(%1)\u00a0%2"_s.arg(QString(entry.mark).remove(u' '), entry.name);
    m_height = top;
    for (const QString& text : style::wrapped(items.join(u' '), style::font(m_pixels), 0.99 * width)) {
        m_lines.push_back({{0, m_height + leading * m_pixels / 2}, {}, text});
        m_height += leading * m_pixels;
    }
}

void RankKey::fill(const std::vector<Entry>& entries, double top, double width, int columns)
{
    double indent = 0;
    for (const Entry& entry : entries)
        indent = std::max(indent, style::widthOf(entry.mark, m_pixels) + markGap + 1);
    const double columnWidth = (width + columnGap) / columns;
    std::vector<QStringList> names(entries.size());
    double total = 0;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        names[i] = style::wrapped(entries[i].name, style::font(m_pixels), 0.98 * (columnWidth - columnGap - indent));
        total += static_cast<double>(names[i].size());
    }

    m_lines.clear();
    m_height = 0;
    int column = 0;
    double row = 0;
    double done = 0;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        if (done >= total * (column + 1) / columns) {
            ++column;
            row = 0;
        }
        for (const QString& text : names[i]) {
            m_lines.push_back({{column * columnWidth + indent, top + leading * m_pixels * (row + 0.5)},
                               &text == names[i].constData() ? entries[i].mark : QString(),
                               text});
            ++row;
            ++done;
        }
        m_height = std::max(m_height, top + leading * m_pixels * row);
    }
}

void RankKey::paint(QPainter& painter, QPointF topLeft) const
{
    if (m_lines.empty())
        return;
    painter.setFont(style::font(m_pixels));
    painter.setPen(style::faintInk);
    for (int line = 0; line < m_remark.size(); ++line)
        style::drawText(painter, topLeft + QPointF(0, leading * m_pixels * (line + 0.5)), m_remark[line]);
    for (const auto& [start, mark, text] : m_lines) {
        painter.setPen(style::faintInk);
        style::drawText(painter, topLeft + start - QPointF(markGap, 0), mark, Qt::AlignRight);
        painter.setPen(style::ink);
        style::drawText(painter, topLeft + start, text);
    }
}

} // namespace triangulum

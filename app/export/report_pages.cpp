#include "app/export/report_pages.h"

#include "app/base/text.h"
#include "app/figures/style.h"

#include <algorithm>
#include <span>

namespace triangulum {
namespace {

constexpr double linePitch = ReportPages::linePitch;

QFont bold(int pixels)
{
    QFont font = style::font(pixels);
    font.setBold(true);
    return font;
}

QList<QStringList> wrap(const std::vector<ReportPages::Column>& columns, const QStringList& cells, const QFont& font)
{
    QList<QStringList> lines;
    for (std::size_t i = 0; i < columns.size(); ++i)
        lines << style::wrapped(cells[static_cast<int>(i)], font, columns[i].width - 8);
    return lines;
}

double heightOf(const QList<QStringList>& cells)
{
    return 4 + linePitch * static_cast<double>(std::ranges::max(cells, {}, &QStringList::size).size());
}

double heightOf(std::span<const QList<QStringList>> rows)
{
    double height = 0;
    for (const QList<QStringList>& cells : rows)
        height += heightOf(cells);
    return height;
}

} // namespace

ReportPages::ReportPages(QPdfWriter& writer, const JobControl& control)
    : m_writer(writer), m_control(control), m_painter(&writer)
{
    beginPage();
}

void ReportPages::write(const QString& text, const QFont& font)
{
    for (const QString& each : style::wrapped(text, font, textWidth))
        line(each, font);
}

void ReportPages::line(const QString& text, const QFont& font)
{
    const double pitch = linePitch * font.pixelSize() / style::textPixels;
    makeRoom(pitch);
    m_painter.setPen(style::ink);
    m_painter.setFont(font);
    style::drawText(m_painter, {0, m_y + pitch / 2}, text);
    m_y += pitch;
}

void ReportPages::title(const QString& text)
{
    write(text, bold(21));
    m_y += linePitch / 2;
}

void ReportPages::heading(const QString& text, double following)
{
    m_y += 0.9 * linePitch;
    makeRoom(2 * linePitch + following);
    write(text, bold(15));
    m_y += 4;
}

void ReportPages::paragraph(const QString& text)
{
    if (text.trimmed().isEmpty())
        return;
    write(text.trimmed(), style::font());
    m_y += 0.4 * linePitch;
}

void ReportPages::table(const QString& title, const std::vector<Column>& columns, const QStringList& headings,
                        const QList<QStringList>& rows)
{
    constexpr std::size_t fewestRows = 5;
    std::vector<Row> wrapped(rows.size());
    std::ranges::transform(rows, wrapped.begin(),
                           [&](const QStringList& cells) { return wrap(columns, cells, style::font()); });
    const std::span<const Row> all(wrapped);
    const Row head = headings.isEmpty() ? Row() : wrap(columns, headings, bold(style::textPixels));
    const double headHeight = head.isEmpty() ? 0 : heightOf(head);
    const bool isShort = heightOf(all) <= textHeight / 3;
    heading(title, headHeight + heightOf(isShort ? all : all.first(std::min(fewestRows, all.size()))));

    for (std::size_t i = 0; i < all.size(); ++i) {
        const bool isAtTop =
            makeRoom(i > 0 && i + fewestRows == all.size() ? heightOf(all.last(fewestRows)) : heightOf(all[i]));
        if (!head.isEmpty() && (isAtTop || i == 0))
            row(columns, head, bold(style::textPixels));
        row(columns, all[i], style::font());
    }
}

void ReportPages::figure(const Drawing& drawing, const QString& caption)
{
    const QString text = Text::tr("Figure %1. %2").arg(++m_figures).arg(caption);
    const QFont font = style::font(style::textPixels - 1);
    makeRoom(drawing.size.height() + linePitch * static_cast<double>(style::wrapped(text, font, textWidth).size()));
    m_painter.save();
    m_painter.translate(0, m_y);
    drawing.paint(m_painter);
    m_painter.restore();
    m_y += drawing.size.height();
    write(text, font);
    m_y += 0.4 * linePitch;
}

void ReportPages::row(const std::vector<Column>& columns, const Row& cells, const QFont& font)
{
    m_painter.setFont(font);
    double left = 0;
    for (int i = 0; i < cells.size(); left += columns[i++].width) {
        const double x = columns[i].side == Qt::AlignRight ? left + columns[i].width - 8 : left;
        for (int each = 0; each < cells[i].size(); ++each)
            style::drawText(m_painter, {x, m_y + 2 + linePitch * (each + 0.5)}, cells[i][each], columns[i].side);
    }
    m_y += heightOf(cells);
    m_painter.fillRect(QRectF(0, m_y, textWidth, 0.6), font.bold() ? style::ink : style::faintRule);
}

bool ReportPages::makeRoom(double height)
{
    if (m_y == 0 || m_y + height <= textHeight)
        return false;
    m_control.check();
    m_writer.newPage();
    beginPage();
    return true;
}

void ReportPages::beginPage()
{
    m_painter.resetTransform();
    m_painter.translate((m_writer.width() - textWidth) / 2, (m_writer.height() - textHeight) / 2 - linePitch);
    m_painter.setPen(style::ink);
    m_painter.setFont(style::font(10));
    style::drawText(m_painter, {textWidth / 2, textHeight + 2.5 * linePitch}, QString::number(++m_page),
                    Qt::AlignHCenter);
    m_y = 0;
}

} // namespace triangulum

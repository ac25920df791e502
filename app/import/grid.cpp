#include "app/import/grid.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/limits.h"

#include <algorithm>

namespace triangulum {
namespace {

/// A number keeps its spelling only if it is short enough to be a code, whose zeros matter.
constexpr std::size_t longestCode = 10;

} // namespace

void Grid::append(int row, int column, CellKind kind, double value, std::string_view spelling)
{
    if (row >= limits::rows || column >= limits::columns)
        throw UserError(Text::tr("Cell %1 lies past the limit of %2 rows and %3 columns.")
                            .arg(cellName(row, column), Text::number(limits::rows), Text::number(limits::columns)));
    if (row < 0 || row < rowCount() - 1 || column < width(row))
        throw UserError(Text::tr("The file is damaged: cell %1 is out of order.").arg(cellName(row, column)));
    checkCellCount(cellsElsewhere + cellCount() + column - width(row) + 1);

    if (row >= rowCount())
        m_rowStarts.resize(row + 2, m_rowStarts.back());
    while (width(row) < column)
        push(CellKind::Empty, 0, {});
    const bool isSpellingKept = kind != CellKind::Number || spelling.size() <= longestCode;
    push(kind, value, isSpellingKept ? spelling.substr(0, limits::textBytes) : std::string_view());
    m_columnCount = std::max(m_columnCount, column + 1);
}

void Grid::setKind(int row, int column, CellKind kind)
{
    const std::size_t cell = m_rowStarts[row] + static_cast<std::size_t>(column);
    Page& page = m_pages[cell / pageCells];
    page.kinds[cell % pageCells] = kind;
    if (kind != CellKind::Number)
        page.values[cell % pageCells] = 0;
}

void Grid::checkCellCount(std::int64_t cells)
{
    if (cells > limits::cells)
        throw UserError(
            Text::tr("The file has more than %1 cells, which is the limit.").arg(Text::number(limits::cells)));
}

void Grid::merge(const CellRange& range)
{
    // Only merges along a row or a column bear on labels, and those are short.
    constexpr int longest = 20;
    for (int row = range.top + 1; row <= std::min(range.bottom, range.top + longest); ++row)
        m_anchors[{row, range.left}] = {range.top, range.left};
    for (int column = range.left + 1; column <= std::min(range.right, range.left + longest); ++column)
        m_anchors[{range.top, column}] = {range.top, range.left};
}

std::pair<int, int> Grid::anchorOf(int row, int column) const
{
    const auto anchor = kind(row, column) == CellKind::Empty ? m_anchors.find({row, column}) : m_anchors.end();
    return anchor == m_anchors.end() ? std::pair{row, column} : anchor->second;
}

Grid Grid::mirrored() const
{
    Grid mirror;
    for (int row = 0; row < rowCount(); ++row)
        for (int column = width(row) - 1; column >= 0; --column)
            mirror.append(row, columnCount() - 1 - column, kind(row, column), value(row, column),
                          text(row, column).toStdString());
    return mirror;
}

std::optional<Line> Line::parse(const QString& text)
{
    if (const std::optional<CellRange> cells = CellRange::parse(text);
        cells && (cells->height() == 1) != (cells->width() == 1))
        return cells->height() == 1 ? Line{Axis::Rows, cells->top} : Line{Axis::Columns, cells->left};
    if (const std::optional<CellRange> cell = CellRange::parse(QString(u'A' + text.trimmed()));
        cell && text.trimmed().toInt() > 0)
        return Line{Axis::Rows, cell->top};
    const bool isLetters = std::ranges::all_of(text.trimmed(), [](QChar c) { return c.isLetter(); });
    if (const std::optional<CellRange> cell = CellRange::parse(QString(text.trimmed() + u'1')); cell && isLetters)
        return Line{Axis::Columns, cell->left};
    return std::nullopt;
}

QString Line::toString() const
{
    return axis == Axis::Rows ? QString::number(index + 1) : columnName(index);
}

QString Line::name() const
{
    return (axis == Axis::Rows ? Text::tr("row %1") : Text::tr("column %1")).arg(toString());
}

void Grid::push(CellKind kind, double value, std::string_view spelling)
{
    if (m_rowStarts.back()++ % pageCells == 0) {
        if (!m_pages.empty())
            m_pages.back().text.shrink_to_fit();
        m_pages.emplace_back();
    }
    Page& page = m_pages.back();
    page.text += spelling;
    page.values.push_back(value);
    page.textEnds.push_back(static_cast<std::uint32_t>(page.text.size()));
    page.kinds.push_back(kind);
}

QString Grid::text(int row, int column) const
{
    if (kind(row, column) == CellKind::Empty)
        return {};
    if (kind(row, column) == CellKind::Uncomputed)
        return QStringLiteral("=…");
    const auto [page, index] = at(row, column);
    const std::uint32_t start = index == 0 ? 0 : page.textEnds[index - 1];
    if (start == page.textEnds[index])
        return Text::exact(page.values[index]);
    return QString::fromUtf8(page.text.data() + start, page.textEnds[index] - start);
}

} // namespace triangulum

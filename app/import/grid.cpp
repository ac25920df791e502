#include "app/import/grid.h"

#include "app/base/memory_need.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/limits.h"

#include <algorithm>

namespace triangulum {

Grid::Cell Grid::Cell::of(CellKind kind, std::size_t valueNumber, std::size_t textNumber)
{
    return {static_cast<std::uint32_t>(longMark | static_cast<std::size_t>(kind) << (2 * numberBits) |
                                       valueNumber << numberBits | textNumber)};
}

void Grid::append(int row, int column, CellKind kind, double value, std::string_view spelling)
{
    if (kind == CellKind::Number && spelling.size() > ShortNumber::longestCode)
        spelling = {};
    if (const auto whole = kind == CellKind::Number && spelling.empty() ? ShortNumber::ofWhole(value) : std::nullopt) {
        append(row, column, std::array{*whole});
        return;
    }
    moveTo(row, column);
    push({});
    m_cells.back() = stored(m_cells.size() - 1, kind, value, spelling.substr(0, limits::textBytes));
    if (kind == CellKind::Text)
        countText(row, column);
}

void Grid::append(int row, int column, std::span<const ShortNumber> numbers)
{
    while (!numbers.empty()) {
        moveTo(row, column);
        push({numbers.front().bits()});
        // Those that follow need no check, as far as the page and the limits reach.
        const auto count = std::min<std::int64_t>({std::ssize(numbers) - 1, limits::columns - column - 1,
                                                   limits::cells - cellsElsewhere - cellCount(),
                                                   std::ssize(m_pages) * std::int64_t{pageCells} - cellCount()});
        m_cells.resize(m_cells.size() + count);
        std::ranges::transform(numbers.subspan(1, count), m_cells.end() - count,
                               [](ShortNumber number) { return Cell{number.bits()}; });
        m_rowStarts.back() += static_cast<std::uint32_t>(count);
        numbers = numbers.subspan(count + 1);
        column += static_cast<int>(count) + 1;
        m_columnCount = std::max(m_columnCount, column);
    }
}

void Grid::moveTo(int row, int column)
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
        push(Cell::of(CellKind::Empty, 0, 0));
    m_columnCount = std::max(m_columnCount, column + 1);
}

void Grid::reserve(std::int64_t cells)
{
    constexpr std::int64_t cellBytes = sizeof(Cell);
    // With a page to spare, as turnPage() looks that far ahead.
    cells += cells > std::int64_t{pageCells} ? pageCells : 0;
    if (cells <= static_cast<std::int64_t>(m_cells.capacity()))
        return;
    MemoryNeed{.bytes = cells * cellBytes, .held = cellCount() * cellBytes + m_pageBytes}.require();
    m_cells.reserve(cells);
}

inline void Grid::push(Cell cell)
{
    if (m_cells.size() % pageCells == 0)
        turnPage();
    m_cells.push_back(cell);
    ++m_rowStarts.back();
}

void Grid::turnPage()
{
    if (!m_pages.empty()) {
        Page& full = m_pages.back();
        full.values.shrink_to_fit();
        full.textEnds.shrink_to_fit();
        full.text.shrink_to_fit();
        m_pageBytes += std::ssize(std::as_bytes(std::span(full.values))) +
                       std::ssize(std::as_bytes(std::span(full.textEnds))) + std::ssize(full.text);
    }
    // The pages grow by little at a time, so memory is asked for ahead of them.
    if (constexpr std::int64_t step = MemoryNeed::negligible; m_pageBytes > m_pageBytesGranted + step) {
        MemoryNeed{.bytes = 2 * step, .held = std::ssize(std::as_bytes(std::span(m_cells))) + m_pageBytes}.require();
        m_pageBytesGranted = m_pageBytes;
    }
    if (!m_cells.empty() && m_cells.size() + pageCells > m_cells.capacity())
        reserve(std::min(2 * cellCount(), limits::cells));
    m_pages.emplace_back();
}

Grid::Cell Grid::stored(std::size_t index, CellKind kind, double value, std::string_view spelling)
{
    Page& page = m_pages[index / pageCells];
    const bool hasValue = kind == CellKind::Number;
    if (hasValue)
        page.values.push_back(value);
    if (!spelling.empty()) {
        page.text += spelling;
        page.textEnds.push_back(static_cast<std::uint32_t>(page.text.size()));
    }
    return Cell::of(kind, hasValue ? page.values.size() : 0, spelling.empty() ? 0 : page.textEnds.size());
}

void Grid::countText(int row, int column)
{
    for (const auto& [counts, line] : {std::pair{&m_rowTexts, row}, {&m_columnTexts, column}}) {
        if (line >= std::ssize(*counts))
            counts->resize(line + 1);
        ++(*counts)[line];
    }
}

void Grid::setKind(int row, int column, CellKind kind)
{
    const std::size_t index = indexOf(row, column);
    Cell& cell = m_cells[index];
    if (kind == cell.kind())
        return;
    cell = cell.isShort() ? stored(index, kind, 0, ShortNumber(cell.bits).spelling())
                          : Cell::of(kind, 0, cell.textNumber());
    if (kind == CellKind::Text)
        countText(row, column);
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
    for (int row = 0; row < rowCount(); ++row) {
        for (int column = width(row) - 1; column >= 0; --column) {
            const int opposite = columnCount() - 1 - column;
            if (const Cell cell = m_cells[indexOf(row, column)]; cell.isShort())
                mirror.append(row, opposite, std::array{ShortNumber(cell.bits)});
            else
                mirror.append(row, opposite, kind(row, column), value(row, column), text(row, column).toStdString());
        }
    }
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

QString Grid::text(int row, int column) const
{
    if (kind(row, column) == CellKind::Empty)
        return {};
    if (kind(row, column) == CellKind::Uncomputed)
        return QStringLiteral("=…");
    const std::size_t index = indexOf(row, column);
    const Cell cell = m_cells[index];
    if (cell.isShort()) {
        const std::string spelling = ShortNumber(cell.bits).spelling();
        return spelling.empty() ? Text::exact(value(row, column)) : QString::fromStdString(spelling);
    }
    if (cell.textNumber() == 0)
        return Text::exact(value(row, column));
    const Page& page = m_pages[index / pageCells];
    const std::uint32_t start = cell.textNumber() == 1 ? 0 : page.textEnds[cell.textNumber() - 2];
    return QString::fromUtf8(page.text.data() + start, page.textEnds[cell.textNumber() - 1] - start);
}

} // namespace triangulum

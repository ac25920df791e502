#pragma once

#include "app/import/cell_range.h"
#include "app/import/short_number.h"

#include <cstdint>
#include <map>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace triangulum {

enum class CellKind : std::uint8_t {
    Empty,
    Number,
    Nil, ///< A mark for nothing, such as "..." or "NA": zero among the flows, and text as a label.
    Text,
    Uncomputed, ///< A formula whose result the file does not hold.
};

/// One sheet of cells, whatever format it came from. Rows may differ in length; cells beyond them are empty.
class Grid
{
public:
    QString name;
    bool isHidden = false;

    /// Set for text files, where a row that is too short or too long is a sign of damage.
    bool hasFixedRecords = false;

    /// Set where the format says that the cells are the flows and nothing else.
    bool isBareMatrix = false;

    /// Set where it was put together from other cells, so that its addresses would mislead the user.
    bool isRearranged = false;

    /// On the workbook's other sheets, which count towards the limit.
    std::int64_t cellsElsewhere = 0;

    /// Throws UserError past the limit.
    static void checkCellCount(std::int64_t cells);

    void merge(const CellRange& range);

    /// The cell that holds the text for this one: the first of a merged range, or else the cell itself.
    std::pair<int, int> anchorOf(int row, int column) const;

    /// With the columns in reverse.
    Grid mirrored() const;

    /// Cells must come row by row, from left to right. `spelling` is UTF-8. Throws UserError past the limits.
    void append(int row, int column, CellKind kind, double value, std::string_view spelling);
    /// From that column on.
    void append(int row, int column, std::span<const ShortNumber> numbers);

    /// For a reader that knows how many cells are to come at most. Throws NotEnoughMemory, as append() may.
    void reserve(std::int64_t cells);

    /// Of a cell that has been appended.
    void setKind(int row, int column, CellKind kind);

    int rowCount() const { return static_cast<int>(m_rowStarts.size()) - 1; }
    int columnCount() const { return m_columnCount; }
    int width(int row) const
    {
        return row < 0 || row >= rowCount() ? 0 : static_cast<int>(m_rowStarts[row + 1] - m_rowStarts[row]);
    }
    std::int64_t cellCount() const { return m_rowStarts.back(); }

    /// No more cells than this hold text, in the row or the column.
    int mostTextsInRow(int row) const { return row < 0 || row >= std::ssize(m_rowTexts) ? 0 : m_rowTexts[row]; }
    int mostTextsInColumn(int column) const
    {
        return column < 0 || column >= std::ssize(m_columnTexts) ? 0 : m_columnTexts[column];
    }

    /// For loops over many cells of one row. It lasts until a cell is appended.
    class Row;
    Row rowAt(int row) const;

    CellKind kind(int row, int column) const;
    /// 0 for all but numbers.
    double value(int row, int column) const;
    QString text(int row, int column) const;

private:
    /// A ShortNumber, or else a kind with the numbers of its value and its text on its page. They count from 1.
    struct Cell {
        static constexpr std::uint32_t longMark = 1U << 31U;
        static constexpr unsigned numberBits = 14;
        static constexpr std::uint32_t numberMask = (1U << numberBits) - 1;

        std::uint32_t bits = 0;

        static Cell of(CellKind kind, std::size_t valueNumber, std::size_t textNumber);

        bool isShort() const { return bits < longMark; }
        CellKind kind() const
        {
            return isShort() ? CellKind::Number : static_cast<CellKind>((bits - longMark) >> (2 * numberBits));
        }
        std::uint32_t valueNumber() const { return (bits >> numberBits) & numberMask; }
        std::uint32_t textNumber() const { return bits & numberMask; }
    };
    /// What a run of cells cannot hold in themselves.
    struct Page {
        std::vector<double> values;
        std::vector<std::uint32_t> textEnds;
        std::string text;
    };
    static constexpr std::size_t pageCells = 1U << (Cell::numberBits - 1);

    std::size_t indexOf(int row, int column) const { return m_rowStarts[row] + static_cast<std::size_t>(column); }
    /// Checks the place of the next cell, and fills the gap before it.
    void moveTo(int row, int column);
    void push(Cell cell);
    void turnPage();
    /// The cell with this index, whose value and text go to its page.
    Cell stored(std::size_t index, CellKind kind, double value, std::string_view spelling);
    void countText(int row, int column);

    std::vector<Cell> m_cells;
    std::vector<Page> m_pages;
    std::int64_t m_pageBytes = 0;
    std::int64_t m_pageBytesGranted = 0;
    std::vector<std::uint32_t> m_rowStarts{0};
    std::vector<int> m_rowTexts;
    std::vector<int> m_columnTexts;
    int m_columnCount = 0;
    std::map<std::pair<int, int>, std::pair<int, int>> m_anchors;
};

class Grid::Row
{
public:
    Row(const Grid& grid, int row)
        : m_pages(grid.m_pages.data()),
          m_cells(grid.m_cells.data()),
          m_width(grid.width(row)),
          m_start(m_width == 0 ? 0 : grid.m_rowStarts[row])
    {
    }

    CellKind kind(int column) const { return has(column) ? m_cells[m_start + column].kind() : CellKind::Empty; }

    double value(int column) const
    {
        if (!has(column)) [[unlikely]]
            return 0;
        const std::size_t index = m_start + column;
        const Cell cell = m_cells[index];
        if (cell.isShort()) [[likely]]
            return ShortNumber(cell.bits).value();
        return cell.valueNumber() == 0 ? 0 : m_pages[index / pageCells].values[cell.valueNumber() - 1];
    }

private:
    bool has(int column) const { return static_cast<unsigned>(column) < m_width; }

    const Page* m_pages;
    const Cell* m_cells;
    unsigned m_width;
    std::size_t m_start;
};

inline Grid::Row Grid::rowAt(int row) const
{
    return {*this, row};
}

inline CellKind Grid::kind(int row, int column) const
{
    return rowAt(row).kind(column);
}

inline double Grid::value(int row, int column) const
{
    return rowAt(row).value(column);
}

enum class Axis { Rows, Columns };

constexpr Axis across(Axis axis)
{
    return axis == Axis::Rows ? Axis::Columns : Axis::Rows;
}

/// A row or a column.
struct Line {
    Axis axis = Axis::Rows;
    int index = 0;

    /// From "93" or "CV", or from cells of one line, such as "C93:BU93".
    static std::optional<Line> parse(const QString& text);
    QString toString() const;

    /// "row 93", for the user.
    QString name() const;

    bool operator==(const Line&) const = default;
};

/// A grid seen as lines of one axis, so that code for rows serves for columns too.
struct Lines {
    const Grid& grid;
    Axis axis;

    int count() const { return axis == Axis::Rows ? grid.rowCount() : grid.columnCount(); }
    int mostTexts(int line) const
    {
        return axis == Axis::Rows ? grid.mostTextsInRow(line) : grid.mostTextsInColumn(line);
    }
    CellKind kind(int line, int at) const { return axis == Axis::Rows ? grid.kind(line, at) : grid.kind(at, line); }
    double value(int line, int at) const { return axis == Axis::Rows ? grid.value(line, at) : grid.value(at, line); }
    /// Where along the line the label for `at` stands: earlier, if cells are merged along it.
    int labelPlace(int line, int at) const
    {
        const auto [row, column] = axis == Axis::Rows ? grid.anchorOf(line, at) : grid.anchorOf(at, line);
        return (axis == Axis::Rows ? row : column) != line ? at : axis == Axis::Rows ? column : row;
    }
    QString text(int line, int at) const { return axis == Axis::Rows ? grid.text(line, at) : grid.text(at, line); }
};

} // namespace triangulum

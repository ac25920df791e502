#pragma once

#include "app/import/cell_range.h"

#include <cstdint>
#include <map>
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

    /// Of a cell that has been appended.
    void setKind(int row, int column, CellKind kind);

    int rowCount() const { return static_cast<int>(m_rowStarts.size()) - 1; }
    int columnCount() const { return m_columnCount; }
    int width(int row) const
    {
        return row < 0 || row >= rowCount() ? 0 : static_cast<int>(m_rowStarts[row + 1] - m_rowStarts[row]);
    }
    std::int64_t cellCount() const { return m_rowStarts.back(); }

    CellKind kind(int row, int column) const
    {
        return column < 0 || column >= width(row) ? CellKind::Empty : at(row, column).kind();
    }

    /// 0 for all but numbers.
    double value(int row, int column) const { return column < 0 || column >= width(row) ? 0 : at(row, column).value(); }

    QString text(int row, int column) const;

private:
    /// Cells are stored in pages, so that a large sheet never has to be moved.
    struct Page {
        std::vector<double> values;
        std::vector<std::uint32_t> textEnds;
        std::vector<CellKind> kinds;
        std::string text;
    };
    struct Place {
        const Page& page;
        std::size_t index;

        CellKind kind() const { return page.kinds[index]; }
        double value() const { return page.values[index]; }
    };
    static constexpr std::size_t pageCells = 1U << 14U;

    Place at(int row, int column) const
    {
        const std::size_t cell = m_rowStarts[row] + static_cast<std::size_t>(column);
        return {m_pages[cell / pageCells], cell % pageCells};
    }
    void push(CellKind kind, double value, std::string_view spelling);

    std::vector<Page> m_pages;
    std::vector<std::uint32_t> m_rowStarts{0};
    int m_columnCount = 0;
    std::map<std::pair<int, int>, std::pair<int, int>> m_anchors;
};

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

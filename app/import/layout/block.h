#pragma once

#include "app/import/grid.h"

#include <QStringList>

#include <algorithm>
#include <array>
#include <set>
#include <span>

namespace triangulum {

/// One axis of a block.
struct BlockAxis {
    std::vector<int> sectors;   ///< The line of each sector.
    std::vector<int> totals;    ///< Lines in and around the block that add up others.
    std::vector<int> unmatched; ///< Sectors that the other axis does not have.
    int labels = -1;            ///< Where along a line the label that was matched stands, if any was.

    int first() const;
    int last() const;
};

/// Where the intermediate flows of one table stand in a grid.
struct Block {
    BlockAxis rows;
    BlockAxis columns;
    std::vector<int> pairedByPosition; ///< Rows whose label matches no column's.

    int size() const { return static_cast<int>(rows.sectors.size()); }
    BlockAxis& operator[](Axis axis) { return axis == Axis::Rows ? rows : columns; }
    const BlockAxis& operator[](Axis axis) const { return axis == Axis::Rows ? rows : columns; }

    /// The rectangle around the sectors and, where some stand among them, around all the unmatched.
    CellRange range() const;

    void add(int row, int column);

    /// Removes the sectors for which leaves(row, column) holds.
    template <typename Predicate>
    void removeIf(Predicate leaves)
    {
        std::size_t kept = 0;
        for (std::size_t i = 0; i < rows.sectors.size(); ++i) {
            if (!leaves(rows.sectors[i], columns.sectors[i])) {
                rows.sectors[kept] = rows.sectors[i];
                columns.sectors[kept++] = columns.sectors[i];
            }
        }
        rows.sectors.resize(kept);
        columns.sectors.resize(kept);
    }

    void sortByRow();

    /// Its first sectors alone.
    Block cutTo(int count) const;
    /// Makes totals of the sectors in these rows.
    void moveToTotals(const std::set<int>& totalRows);
    bool hasSameSectors(const Block& other) const
    {
        return rows.sectors == other.rows.sectors && columns.sectors == other.columns.sectors;
    }
};

inline constexpr std::array<Axis, 2> bothAxes{Axis::Rows, Axis::Columns};

/// How many cells of each kind a line has at some positions.
struct Census {
    int numbers = 0;
    int nonZeros = 0;
    int nils = 0;
    int texts = 0;
    int empties = 0;

    bool isBlank() const { return numbers + nils + texts == 0; }
    bool isData() const { return numbers + nils > texts; }
    bool isLabels() const { return !isBlank() && !isData(); }
};

Census takeCensus(Lines lines, int line, std::span<const int> positions);

/// The census's isData(), which the first few cells mostly settle.
bool isData(Lines lines, int line, std::span<const int> positions);

/// Up to `most` lines of data from `start` on, in steps of +1 or -1. Passes over spacers, and ends at a line of labels.
std::vector<int> dataLinesFrom(Lines lines, int start, int step, std::span<const int> positions, int most);

/// True if it is the other axis's labels again, as on each page of a print.
bool repeatsLabels(const Grid& grid, const Block& block, Axis axis, int line);

/// True if it has numbers beside the sectors, and is not their labels again.
bool holdsData(const Grid& grid, const Block& block, Axis axis, int line);

/// The lines of data from `first` to `last` that are neither sectors nor totals.
std::vector<int> otherLines(const Grid& grid, const Block& block, Axis axis, int first, int last);

/// The lines of data that follow the block on one axis: final demand, value added and totals.
std::vector<int> linesAfter(const Grid& grid, const Block& block, Axis axis);

/// The label by which the line was matched.
QString labelOf(const Grid& grid, const Block& block, Axis axis, int line);

/// Its label in quotation marks, or else its place.
QString nameOfLine(const Grid& grid, const Block& block, Axis axis, int line);
QString namesOfLines(const Grid& grid, const Block& block, Axis axis, std::span<const int> lines);

/// True if a label of its own sounds so, and not one that the first sector has too, such as "Intermediate demand".
bool isCalled(bool (*sounds)(const QString&), const Grid& grid, const Block& block, Axis axis, int line);

/// At most this many of the lines, evenly spread.
std::vector<int> sampleOf(std::span<const int> lines, std::size_t most);

/// The texts that stand before the block on one of its rows or columns, or on one beyond it.
QStringList labelsOf(const Grid& grid, const Block& block, Axis axis, int line);

inline bool contains(std::span<const int> lines, int line)
{
    return std::ranges::find(lines, line) != lines.end();
}

/// first, first + 1, ..., last.
std::vector<int> linesFromTo(int first, int last);

} // namespace triangulum

#pragma once

#include <QString>

#include <optional>

namespace triangulum {

/// "A" for column 0, "AA" for column 26.
QString columnName(int column);

/// "C8" for row 7 and column 2.
QString cellName(int row, int column);

/// A rectangle of cells, ends included, counted from 0.
struct CellRange {
    int top = 0;
    int left = 0;
    int bottom = 0;
    int right = 0;

    /// From "C8:BU78" or "C8", as a spreadsheet writes it.
    static std::optional<CellRange> parse(QStringView text);

    QString toString() const;
    int height() const { return bottom - top + 1; }
    int width() const { return right - left + 1; }
    bool contains(int row, int column) const
    {
        return row >= top && row <= bottom && column >= left && column <= right;
    }
    bool overlaps(const CellRange& other) const;
    bool operator==(const CellRange&) const = default;
};

} // namespace triangulum

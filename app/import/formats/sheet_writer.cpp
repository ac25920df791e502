#include "app/import/formats/sheet_writer.h"

#include "app/import/limits.h"
#include "app/table/text.h"
#include "app/table/user_error.h"

#include <cmath>

namespace triangulum {

SheetWriter::SheetWriter(char decimal, std::int64_t fileBytes)
    : m_decimal(decimal), m_mostBytes(std::max(limits::unpackedBytesOfAny, limits::cellBytesRatio * fileBytes))
{
}

void SheetWriter::spend(std::int64_t bytes)
{
    m_bytes += bytes;
    if (m_bytes > m_mostBytes)
        throw UserError(
            Text::tr("The workbook’s cells would take more than %1 MB, which is the limit for a file of its size.")
                .arg(m_mostBytes / 1'000'000));
}

Grid& SheetWriter::sheetWithRoomFor(int row, int column, std::size_t textBytes)
{
    constexpr std::int64_t rowBytes = 4;
    constexpr std::int64_t cellBytes = 13;
    Grid& sheet = m_workbook.sheets.back();
    // A cell past the last row or column has an error of its own.
    if (row < limits::rows && column < limits::columns)
        spend(rowBytes * std::max(0, row - sheet.rowCount()) + cellBytes * std::max(1, column + 1 - sheet.width(row)) +
              static_cast<std::int64_t>(textBytes));
    return sheet;
}

void SheetWriter::beginSheet(const QString& name)
{
    spend(1000 + 2 * name.size());
    const std::int64_t cells =
        m_workbook.sheets.empty() ? 0 : m_workbook.sheets.back().cellsElsewhere + m_workbook.sheets.back().cellCount();
    Grid& sheet = m_workbook.sheets.emplace_back();
    sheet.name = name;
    sheet.cellsElsewhere = cells;
}

void SheetWriter::addNumber(int row, int column, double value, int digits)
{
    Grid& sheet = sheetWithRoomFor(row, column, 0);
    if (!std::isfinite(value))
        sheet.append(row, column, CellKind::Text, 0, "#NUM!");
    else if (digits > 0 && value >= 0 && value == std::rint(value))
        sheet.append(row, column, CellKind::Number, value,
                     Text::exact(value).rightJustified(digits, u'0').toStdString());
    else
        sheet.append(row, column, CellKind::Number, value, {});
}

void SheetWriter::addText(int row, int column, std::string_view text)
{
    if (trimmed(text).empty()) {
        spend(1 + std::ssize(text));
        return;
    }
    m_vote.count(text);
    appendText(sheetWithRoomFor(row, column, text.size()), row, column, text, m_decimal);
}

void SheetWriter::addUncomputed(int row, int column)
{
    ++m_uncomputed;
    sheetWithRoomFor(row, column, 0).append(row, column, CellKind::Uncomputed, 0, "=…");
}

void SheetWriter::addMerge(const CellRange& range)
{
    spend(500);
    m_workbook.sheets.back().merge(range);
}

Workbook SheetWriter::finish()
{
    if (m_uncomputed > 0)
        m_workbook.notes << Text::tr("Formulas in the workbook that have no saved result: %1. A spreadsheet program "
                                     "stores their results when it saves the file.")
                                .arg(Text::number(static_cast<double>(m_uncomputed)));
    return std::move(m_workbook);
}

int SheetWriter::paddedDigits(std::string_view format)
{
    return format.size() >= 2 && format.size() <= 10 && format.find_first_not_of('0') == std::string_view::npos
               ? static_cast<int>(format.size())
               : 0;
}

} // namespace triangulum

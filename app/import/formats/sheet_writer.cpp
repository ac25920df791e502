#include "app/import/formats/sheet_writer.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/limits.h"

#include <algorithm>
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

void SheetWriter::beginSheet(const QString& name, bool isHidden)
{
    spend(1000 + 2 * name.size());
    const std::int64_t cells =
        m_workbook.sheets.empty() ? 0 : m_workbook.sheets.back().cellsElsewhere + m_workbook.sheets.back().cellCount();
    Grid& sheet = m_workbook.sheets.emplace_back();
    sheet.name = name;
    sheet.isHidden = isHidden;
    sheet.cellsElsewhere = cells;
}

void SheetWriter::addNumber(int row, int column, double value, std::string_view spelling)
{
    if (std::isfinite(value))
        sheetWithRoomFor(row, column, spelling.size()).append(row, column, CellKind::Number, value, spelling);
    else
        addWords(row, column, "#NUM!");
}

void SheetWriter::addNumber(int row, int column, double value, const NumberFormat& format)
{
    if (format.isDate() && std::isfinite(value))
        addWords(row, column, format.dateText(value, m_countsFrom1904).toStdString());
    else
        addNumber(row, column, value, format.codeText(value));
}

void SheetWriter::addWords(int row, int column, std::string_view text)
{
    sheetWithRoomFor(row, column, text.size()).append(row, column, CellKind::Text, 0, text);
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
    sheetWithRoomFor(row, column, 0).append(row, column, CellKind::Uncomputed, 0, {});
}

void SheetWriter::addPlaceholder(int row, int column, CellKind kind)
{
    spend(sizeof(Placeholder));
    addUncomputed(row, column);
    m_placeholders.push_back({m_workbook.sheets.size() - 1, row, column, kind});
}

void SheetWriter::addMerge(const CellRange& range)
{
    spend(500);
    m_workbook.sheets.back().merge(range);
}

Workbook SheetWriter::finish()
{
    if (m_hasResults) {
        for (const auto& [sheet, row, column, kind] : m_placeholders)
            m_workbook.sheets[sheet].setKind(row, column, kind);
        m_uncomputed -= std::ssize(m_placeholders);
        if (const auto zeros = std::ranges::count(m_placeholders, CellKind::Number, &Placeholder::kind); zeros > 0)
            m_workbook.notes << Text::tr("The workbook asks to be recalculated. Formulas whose saved result of 0 was "
                                         "taken on trust: %1.")
                                    .arg(Text::number(static_cast<double>(zeros)));
    }
    if (m_uncomputed > 0)
        m_workbook.notes << Text::tr("Formulas in the workbook that have no saved result: %1. A spreadsheet program "
                                     "stores their results when it saves the file.")
                                .arg(Text::number(static_cast<double>(m_uncomputed)));
    return std::move(m_workbook);
}

} // namespace triangulum

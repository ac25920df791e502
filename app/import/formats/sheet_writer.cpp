#include "app/import/formats/sheet_writer.h"

#include "app/base/text.h"
#include "app/import/limits.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

namespace triangulum {

SheetWriter::SheetWriter(char decimal, Allowance& allowance) : m_decimal(decimal), m_allowance(allowance) {}

Grid& SheetWriter::sheetWithRoomFor(int row, int column, std::size_t textBytes)
{
    constexpr std::int64_t rowBytes = 4;
    constexpr std::int64_t cellBytes = 13;
    Grid& sheet = m_workbook.sheets.back();
    // A cell past the last row or column has an error of its own.
    if (row < limits::rows && column < limits::columns)
        m_allowance.spendOnCells(rowBytes * std::max(0, row - sheet.rowCount()) +
                                 cellBytes * std::max(1, column + 1 - sheet.width(row)) +
                                 static_cast<std::int64_t>(textBytes));
    return sheet;
}

void SheetWriter::beginSheet(const QString& name, bool isHidden)
{
    m_allowance.spendOnCells(1000 + 2 * name.size());
    const std::int64_t cells = m_workbook.sheets.empty()
                                   ? m_allowance.cellsElsewhere
                                   : m_workbook.sheets.back().cellsElsewhere + m_workbook.sheets.back().cellCount();
    Grid& sheet = m_workbook.sheets.emplace_back();
    sheet.name = name;
    sheet.isHidden = isHidden;
    sheet.cellsElsewhere = cells;
    m_facts.emplace_back();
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
        m_allowance.spendOnCells(1 + std::ssize(text));
        return;
    }
    if (m_vote.count(text) && m_facts.back().doubtfulNumber.empty())
        m_facts.back().doubtfulNumber = trimmed(text);
    appendText(sheetWithRoomFor(row, column, text.size()), row, column, text, m_decimal);
}

void SheetWriter::addUncomputed(int row, int column)
{
    ++m_uncomputed;
    sheetWithRoomFor(row, column, 0).append(row, column, CellKind::Uncomputed, 0, {});
}

void SheetWriter::addPlaceholder(int row, int column, CellKind kind)
{
    m_allowance.spendOnCells(sizeof(Placeholder));
    addUncomputed(row, column);
    m_placeholders.push_back({m_workbook.sheets.size() - 1, row, column, kind});
}

void SheetWriter::addResult(int row, int column, double value, const NumberFormat& format)
{
    addNumber(row, column, value, format);
    if (value != 0) {
        noteResult();
    } else if (!format.isDate()) {
        m_allowance.spendOnCells(sizeof(Placeholder));
        m_zeroResults.push_back({m_workbook.sheets.size() - 1, row, column, CellKind::Number});
    }
}

void SheetWriter::distrust(const Placeholder& zero)
{
    m_workbook.sheets[zero.sheet].setKind(zero.row, zero.column, CellKind::Uncomputed);
    m_placeholders.push_back(zero);
    ++m_uncomputed;
}

void SheetWriter::distrustZeroResults()
{
    for (; !m_zeroResults.empty() && m_zeroResults.back().sheet + 1 == m_workbook.sheets.size();
         m_zeroResults.pop_back())
        distrust(m_zeroResults.back());
}

void SheetWriter::addMerge(const CellRange& range)
{
    m_allowance.spendOnCells(500);
    m_workbook.sheets.back().merge(range);
    m_facts.back().merges.push_back(range);
}

void SheetWriter::warn(std::size_t sheet, const QString& text)
{
    m_workbook.sheetNotes.push_back({static_cast<int>(sheet), text, true});
}

void SheetWriter::dropHiddenNumbers(int sheet)
{
    Grid& grid = m_workbook.sheets[sheet];
    QStringList cells;
    for (const CellRange& range : m_facts[sheet].merges) {
        for (int row = range.top; row <= std::min(range.bottom, grid.rowCount() - 1); ++row) {
            const int right = std::min(range.right, grid.width(row) - 1);
            // Merges that overlap could have the same cells visited without end.
            m_allowance.spendOnCells(1 + std::max(0, right - range.left));
            for (int column = range.left + (row == range.top ? 1 : 0); column <= right; ++column) {
                if (grid.kind(row, column) != CellKind::Number || grid.value(row, column) == 0)
                    continue;
                m_allowance.spendOnCells(100);
                cells << cellName(row, column);
                grid.setKind(row, column, CellKind::Empty);
            }
        }
    }
    if (!cells.isEmpty())
        m_workbook.sheetNotes.push_back(
            {sheet, Text::tr("Numbers that merged cells hide were not read: %1.").arg(Text::someOf(cells))});
}

void SheetWriter::noteDoubtfulNumbers()
{
    for (std::size_t sheet = 0; sheet < m_facts.size(); ++sheet)
        for (const QString& note : DecimalVote::Verdict{m_decimal, m_facts[sheet].doubtfulNumber}.notes())
            warn(sheet, note);
}

Workbook SheetWriter::finish()
{
    std::optional<std::size_t> warned;
    for (const Placeholder& zero : m_hasResults ? std::span<Placeholder>() : m_zeroResults) {
        if (!m_mayBeCalculated)
            distrust(zero);
        else if (std::exchange(warned, zero.sheet) != zero.sheet)
            warn(zero.sheet, Text::tr("Every formula in the workbook stores 0, so it may never have been calculated. "
                                      "Recalculate it in a spreadsheet program, and save it."));
    }
    for (int sheet = 0; sheet < std::ssize(m_facts); ++sheet) {
        dropHiddenNumbers(sheet);
        if (m_isUnfinished)
            warn(sheet,
                 Text::tr("The workbook was saved before its formulas were recalculated, so their results may be "
                          "stale. Recalculate it in a spreadsheet program, and save it."));
    }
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

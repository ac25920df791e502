#include "app/import/formats/sheet_writer.h"

#include "app/table/text.h"

#include <cmath>

namespace triangulum {

void SheetWriter::beginSheet(const QString& name)
{
    std::int64_t cells = 0;
    for (const Grid& sheet : m_workbook.sheets)
        cells += sheet.cellCount();
    Grid& sheet = m_workbook.sheets.emplace_back();
    sheet.name = name;
    sheet.cellsElsewhere = cells;
}

void SheetWriter::addNumber(int row, int column, double value, int digits)
{
    Grid& sheet = m_workbook.sheets.back();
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
    if (trimmed(text).empty())
        return;
    m_vote.count(text);
    appendText(m_workbook.sheets.back(), row, column, text, m_decimal);
}

void SheetWriter::addUncomputed(int row, int column)
{
    ++m_uncomputed;
    m_workbook.sheets.back().append(row, column, CellKind::Uncomputed, 0, "=…");
}

void SheetWriter::addMerge(const CellRange& range)
{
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

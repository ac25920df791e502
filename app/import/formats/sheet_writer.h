#pragma once

#include "app/import/formats/number_text.h"
#include "app/import/workbook.h"

namespace triangulum {

/// What the readers of all three spreadsheet formats put their cells into.
class SheetWriter
{
public:
    /// `decimal` is for numbers that a sheet holds as text.
    SheetWriter(char decimal, std::int64_t fileBytes);

    void beginSheet(const QString& name);

    /// `digits` is the width to which the cell's format pads a code with zeros, or 0.
    void addNumber(int row, int column, double value, int digits = 0);
    void addText(int row, int column, std::string_view text);

    /// A formula whose result was never saved. It must not pass for a zero.
    void addUncomputed(int row, int column);

    void addMerge(const CellRange& range);

    /// What the numbers in text cells say about their decimal mark.
    DecimalVote::Verdict verdict() const { return m_vote.verdict(0); }

    Workbook finish();

    /// The number of zeros in a number format such as "0000"; 0 for any other format.
    static int paddedDigits(std::string_view format);

private:
    /// Repeats, shared texts and gaps let a few bytes stand for very much, so what the cells take is counted first.
    void spend(std::int64_t bytes);
    Grid& sheetWithRoomFor(int row, int column, std::size_t textBytes);

    char m_decimal;
    std::int64_t m_mostBytes;
    std::int64_t m_bytes = 0;
    DecimalVote m_vote;
    Workbook m_workbook;
    std::int64_t m_uncomputed = 0;
};

} // namespace triangulum

#pragma once

#include "app/import/formats/number_text.h"
#include "app/import/workbook.h"

namespace triangulum {

/// What the readers of all three spreadsheet formats put their cells into.
class SheetWriter
{
public:
    /// `decimal` is for numbers that a sheet holds as text.
    explicit SheetWriter(char decimal) : m_decimal(decimal) {}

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
    char m_decimal;
    DecimalVote m_vote;
    Workbook m_workbook;
    std::int64_t m_uncomputed = 0;
};

} // namespace triangulum

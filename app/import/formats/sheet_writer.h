#pragma once

#include "app/import/formats/cell_format.h"
#include "app/import/formats/number_text.h"
#include "app/import/workbook.h"

namespace triangulum {

/// What the readers of all three spreadsheet formats put their cells into.
class SheetWriter
{
public:
    /// `decimal` is for numbers that a sheet holds as text.
    SheetWriter(char decimal, std::int64_t fileBytes);

    void beginSheet(const QString& name, bool isHidden);
    void countDaysFrom1904() { m_countsFrom1904 = true; }

    /// `spelling` is how the cell shows a number that may be a code.
    void addNumber(int row, int column, double value, std::string_view spelling);
    void addNumber(int row, int column, double value, const NumberFormat& format);
    void addText(int row, int column, std::string_view text);

    /// Text that stays text whatever it looks like, as a date shown as 01.05 must.
    void addWords(int row, int column, std::string_view text);

    /// A formula whose result was never saved. It must not pass for a zero.
    void addUncomputed(int row, int column);

    /// A formula whose result is the 0 (a number) or the blank (empty) that libraries store, as they cannot calculate.
    /// It is believed only in a workbook that has other results.
    void addPlaceholder(int row, int column, CellKind kind);
    void noteResult() { m_hasResults = true; }

    void addMerge(const CellRange& range);

    /// What the numbers in text cells say about their decimal mark.
    DecimalVote::Verdict verdict() const { return m_vote.verdict(0); }

    Workbook finish();

private:
    struct Placeholder {
        std::size_t sheet = 0;
        int row = 0;
        int column = 0;
        CellKind kind = CellKind::Empty;
    };

    /// Repeats, shared texts and gaps let a few bytes stand for very much, so what the cells take is counted first.
    void spend(std::int64_t bytes);
    Grid& sheetWithRoomFor(int row, int column, std::size_t textBytes);

    char m_decimal;
    std::int64_t m_mostBytes;
    std::int64_t m_bytes = 0;
    DecimalVote m_vote;
    Workbook m_workbook;
    std::int64_t m_uncomputed = 0;
    std::vector<Placeholder> m_placeholders;
    bool m_hasResults = false;
    bool m_countsFrom1904 = false;
};

} // namespace triangulum

#pragma once

#include "app/import/formats/allowance.h"
#include "app/import/formats/cell_format.h"
#include "app/import/formats/number_text.h"
#include "app/import/workbook.h"

namespace triangulum {

/// What the readers of all spreadsheet formats put their cells into.
class SheetWriter
{
public:
    /// `decimal` is for numbers that a sheet holds as text.
    SheetWriter(char decimal, Allowance& allowance);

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

    /// The saved result of a formula. A 0 may yet turn out to be a placeholder.
    void addResult(int row, int column, double value, const NumberFormat& format);
    /// Makes placeholders of those on this sheet so far, as it asks to be recalculated.
    void distrustZeroResults();
    /// Then formulas that all store 0 are placeholders too.
    void noteNoSignOfCalculation() { m_mayBeCalculated = false; }
    void noteUnfinishedCalculation() { m_isUnfinished = true; }

    /// Numbers that it hides are dropped.
    void addMerge(const CellRange& range);

    /// What the numbers in text cells say about their decimal mark.
    DecimalVote::Verdict verdict() const { return m_vote.verdict(0); }
    /// Warns on each sheet that has a number which could be read either way.
    void noteDoubtfulNumbers();

    Workbook finish();

private:
    struct Placeholder {
        std::size_t sheet = 0;
        int row = 0;
        int column = 0;
        CellKind kind = CellKind::Empty;
    };

    struct SheetFacts {
        std::vector<CellRange> merges;
        std::string doubtfulNumber;
    };

    void distrust(const Placeholder& zero);
    void dropHiddenNumbers(int sheet);
    void warn(std::size_t sheet, const QString& text);
    Grid& sheetWithRoomFor(int row, int column, std::size_t textBytes);

    char m_decimal;
    Allowance& m_allowance;
    DecimalVote m_vote;
    Workbook m_workbook;
    std::int64_t m_uncomputed = 0;
    std::vector<Placeholder> m_placeholders;
    std::vector<Placeholder> m_zeroResults;
    std::vector<SheetFacts> m_facts;
    bool m_hasResults = false;
    bool m_mayBeCalculated = true;
    bool m_isUnfinished = false;
    bool m_countsFrom1904 = false;
};

} // namespace triangulum

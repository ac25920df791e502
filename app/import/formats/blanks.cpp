#include "app/import/formats/blanks.h"

#include "app/base/text.h"
#include "app/import/formats/number_text.h"

namespace triangulum {
namespace {

std::int64_t markCells(Grid& grid, const QString& text, std::optional<double> number, const JobControl& control)
{
    std::int64_t count = 0;
    for (int row = 0; row < grid.rowCount(); ++row) {
        control.check();
        for (int column = 0; column < grid.width(row); ++column) {
            const CellKind kind = grid.kind(row, column);
            const bool isWord = kind == CellKind::Text || kind == CellKind::Nil;
            if (isWord ? grid.text(row, column) == text
                       : kind == CellKind::Number && grid.value(row, column) == number) {
                grid.setKind(row, column, CellKind::Nil);
                ++count;
            }
        }
    }
    return count;
}

} // namespace

void markBlanks(Workbook& workbook, const QStringList& blanks, const JobControl& control)
{
    QStringList texts;
    for (const QString& blank : blanks)
        texts << toQString(trimmed(blank.toStdString()));
    texts.removeDuplicates();
    texts.removeAll(QString());

    for (const QString& text : texts) {
        const std::optional<double> number =
            parseNumber(text.toStdString(), workbook.textFormat ? workbook.textFormat->decimal : '.');
        // Zero is zero already, and must stay a number for the table to be found.
        if (number == 0)
            continue;
        bool isFound = false;
        for (int sheet = 0; sheet < std::ssize(workbook.sheets); ++sheet) {
            if (const std::int64_t count = markCells(workbook.sheets[sheet], text, number, control); count > 0) {
                workbook.sheetNotes.push_back(
                    {sheet, Text::tr("Cells that hold %1 and count as zero: %2.")
                                .arg(Text::quoted(text), Text::number(static_cast<double>(count)))});
                isFound = true;
            }
        }
        if (!isFound)
            workbook.notes << Text::tr("No cell holds %1, which was to count as zero.").arg(Text::quoted(text));
    }
}

} // namespace triangulum

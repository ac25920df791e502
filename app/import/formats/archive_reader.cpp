#include "app/import/formats/archive_reader.h"

#include "app/base/text.h"
#include "app/import/formats/any_format.h"
#include "app/import/formats/label_lists.h"
#include "app/import/formats/other_formats.h"
#include "app/import/formats/packed_stream.h"
#include "app/import/limits.h"

#include <QSet>

#include <algorithm>
#include <numeric>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// What became of one member.
struct Outcome {
    QString path;
    Workbook content;
    QByteArray shortText; ///< Its bytes, if they may be a list of labels.
    QString fault;
    bool isLitter = false;
};

/// What macOS adds to every folder and file that it packs.
bool isLitter(const QByteArray& bytes)
{
    return bytes.startsWith("\0\5\26\7"_ba) || bytes.startsWith("\0\0\0\1Bud1"_ba);
}

/// A folder around everything tells no member from another.
void dropCommonFolder(std::vector<Outcome>& outcomes)
{
    QString common = outcomes.empty() ? QString() : outcomes.front().path;
    for (const Outcome& outcome : outcomes)
        common.truncate(std::ranges::mismatch(common, outcome.path).in1 - common.begin());
    for (Outcome& outcome : outcomes)
        outcome.path.remove(0, common.lastIndexOf(u'/') + 1);
}

/// The least that a table or a list of flows has: two rows with a number and something more.
bool mayHoldTable(const Grid& grid)
{
    int rows = 0;
    for (int row = 0; row < grid.rowCount() && rows < 2; ++row) {
        bool hasNumber = false;
        for (int column = 0; column < grid.width(row) && !hasNumber; ++column)
            hasNumber = grid.kind(row, column) == CellKind::Number;
        rows += hasNumber && grid.width(row) > 1 ? 1 : 0;
    }
    return rows == 2;
}

bool isPlainText(const Workbook& content)
{
    return content.textFormat && content.sheets.size() == 1 && content.sheets.front().name.isEmpty();
}

Outcome readMember(const ArchiveMember& member, const TextFormat& format, Allowance& allowance,
                   const JobControl& control, int depth)
{
    constexpr qsizetype longestLabelList = 4'000'000;
    constexpr std::int64_t bytesOfAnyMember = 1000;
    allowance.spendOnCells(bytesOfAnyMember);
    const std::int64_t cellsBefore = allowance.cellsElsewhere;
    Outcome outcome{.path = Text::printable(member.path)};
    try {
        QByteArray bytes = unpacked(member.bytes(), allowance, control);
        outcome.isLitter = isLitter(bytes);
        if (outcome.isLitter)
            return outcome;
        const QByteArray kept = bytes.size() <= longestLabelList ? bytes : QByteArray();
        outcome.content = readAnyFormat(std::move(bytes), format, allowance, control, depth + 1);
        if (isPlainText(outcome.content)) {
            outcome.shortText = kept;
            if (!mayHoldTable(outcome.content.sheets.front()))
                outcome.content = {};
        }
    } catch (const PastAllowance&) {
        throw;
    } catch (const NoCells&) {
        outcome.content = {};
    } catch (const UserError& error) {
        outcome.fault = Text::tr("%1 in the archive was not read. %2").arg(Text::quoted(member.path), error.message());
    }
    allowance.cellsElsewhere = cellsBefore;
    for (const Grid& sheet : outcome.content.sheets)
        allowance.cellsElsewhere += sheet.cellCount();
    Grid::checkCellCount(allowance.cellsElsewhere);
    return outcome;
}

/// Returns the paths of the lists that were joined.
QSet<QString> joinLabels(std::vector<Outcome>& outcomes, const QString& encoding, const JobControl& control)
{
    QSet<QString> joined;
    std::optional<LabelLists> lists;
    for (Outcome& outcome : outcomes) {
        const int size = isPlainText(outcome.content) ? sizeOfBareSquare(outcome.content.sheets.front()) : 0;
        if (size == 0)
            continue;
        if (!lists) {
            lists.emplace();
            for (const Outcome& other : outcomes)
                lists->offer(other.path, other.shortText, encoding, control);
        }
        const std::vector<const LabelList*> fitting = lists->fitting(outcome.path, size);
        if (fitting.size() == 1) {
            joined << fitting.front()->path;
            outcome.content.labelsBeside[0] = fitting.front()->sectors;
            outcome.content.notes << Text::tr(
                                         "The labels were taken, line by line, from %1: the only list of %2 labels "
                                         "beside the numbers.")
                                         .arg(Text::quoted(fitting.front()->path), QString::number(size));
        } else if (!fitting.empty()) {
            QStringList paths;
            for (const LabelList* list : fitting)
                paths << Text::quoted(list->path);
            outcome.content.notes << Text::tr("No labels were taken from other files, as several would fit: %1.")
                                         .arg(Text::someOf(paths));
        }
    }
    return joined;
}

void addSheets(Workbook& workbook, Outcome& outcome, QHash<QString, int>& timesNamed)
{
    const auto first = static_cast<int>(workbook.sheets.size());
    Workbook& content = outcome.content;
    for (SheetNote& note : content.sheetNotes)
        workbook.sheetNotes.push_back({first + note.sheet, std::move(note.text), note.isWarning});
    for (auto& [sheet, labels] : content.labelsBeside)
        workbook.labelsBeside[first + sheet] = std::move(labels);
    for (Grid& sheet : content.sheets) {
        for (const QString& note : content.notes)
            workbook.sheetNotes.push_back({static_cast<int>(workbook.sheets.size()), note});
        sheet.name = sheet.name.isEmpty() ? outcome.path : outcome.path + u'/' + sheet.name;
        // Sheets are chosen whatever their case.
        if (const int times = ++timesNamed[sheet.name.toCaseFolded()]; times > 1)
            sheet.name += u" (%1)"_s.arg(times);
        workbook.sheets.push_back(std::move(sheet));
    }
}

} // namespace

Workbook readArchive(std::vector<ArchiveMember> members, const TextFormat& format, Allowance& allowance,
                     const JobControl& control, int depth)
{
    if (depth >= limits::nesting)
        throw UserError(
            Text::tr("The file is packed more than %1 times over, which is the limit.").arg(limits::nesting));

    // The largest come first, so that the limit on cells falls on what only accompanies the table.
    std::vector<std::size_t> order(members.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](std::size_t index) { return members[index].size; });
    double total = 1;
    for (const ArchiveMember& member : members)
        total += member.size;

    Workbook workbook;
    std::vector<Outcome> outcomes(members.size());
    double done = 0;
    for (const std::size_t index : order) {
        const double size = members[index].size;
        const JobControl part{control.stop, [&](double share) { control.advance((done + share * size) / total); }};
        part.advance(0);
        outcomes[index] = readMember(members[index], format, allowance, part, depth);
        done += size;
        if (!workbook.textFormat)
            workbook.textFormat = outcomes[index].content.textFormat;
    }
    std::erase_if(outcomes, [](const Outcome& outcome) { return outcome.isLitter; });
    dropCommonFolder(outcomes);
    const QSet<QString> labelLists = joinLabels(outcomes, format.encoding, {control.stop});

    QStringList faults;
    QStringList withoutTable;
    QHash<QString, int> timesNamed;
    for (Outcome& outcome : outcomes) {
        if (!outcome.fault.isEmpty())
            faults << outcome.fault;
        else if (!outcome.content.sheets.empty())
            addSheets(workbook, outcome, timesNamed);
        else if (!labelLists.contains(outcome.path))
            withoutTable << Text::quoted(outcome.path);
    }
    if (workbook.sheets.empty() && !faults.isEmpty())
        throw UserError(faults.front());
    if (workbook.sheets.empty())
        throw NoCells(withoutTable.isEmpty()
                          ? Text::tr("The file is empty.")
                          : Text::tr("No file in the archive holds a table: %1.").arg(Text::someOf(withoutTable)));

    constexpr qsizetype mostFaults = 3;
    workbook.notes << faults.mid(0, mostFaults);
    if (faults.size() > mostFaults)
        workbook.notes
            << Text::tr("Further files in the archive that were not read: %1.").arg(faults.size() - mostFaults);
    if (!withoutTable.isEmpty())
        workbook.notes << Text::tr("Files in the archive that hold no table: %1.").arg(Text::someOf(withoutTable));
    return workbook;
}

} // namespace triangulum

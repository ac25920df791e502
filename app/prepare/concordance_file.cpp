#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/block_reader.h"
#include "app/import/importer.h"
#include "app/prepare/concordance.h"
#include "app/prepare/concordance_match.h"

#include <algorithm>
#include <map>
#include <optional>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr std::int64_t mostCells = 5'000'000;

/// How well a separator cuts the text into columns: the rows that have several, and again those of the usual width.
int regularityOf(const Grid& grid, bool mustBeEven)
{
    std::map<int, int> rowsOfWidth;
    for (int row = 0; row < grid.rowCount(); ++row)
        if (grid.width(row) > 1 || (mustBeEven && grid.kind(row, 0) != CellKind::Empty))
            ++rowsOfWidth[grid.width(row)];
    int all = 0;
    int usual = 0;
    for (const auto& [width, rows] : rowsOfWidth) {
        all += rows;
        usual = std::max(usual, rows);
    }
    return mustBeEven && (usual < all || rowsOfWidth.contains(1)) ? 0 : all + usual;
}

/// A table's separator is known by its numbers, of which a concordance may have none.
Workbook readCells(const QString& path, const JobControl& control)
{
    const QByteArray bytes = readFile(path);
    std::optional<Workbook> best;
    std::optional<UserError> fault;
    int mostRegular = -1;
    for (const char separator : {'\t', ';', '|', ',', ' '}) {
        if (separator == ' ' && mostRegular != 0)
            break;
        try {
            Workbook workbook = parseWorkbook(bytes, {.separator = separator, .decimal = '.'}, control);
            if (!workbook.textFormat)
                return workbook;
            int regularity = 0;
            for (const Grid& sheet : workbook.sheets)
                regularity += regularityOf(sheet, separator == ' ');
            if (regularity > mostRegular) {
                mostRegular = regularity;
                best = std::move(workbook);
            }
        } catch (const UserError& error) {
            fault = error;
        }
    }
    if (fault && mostRegular <= 0)
        throw UserError(fault->message());
    return std::move(best).value_or(Workbook());
}

QString cellOf(const Grid& grid, int row, int column)
{
    // A group may be named once, in cells merged down its sectors.
    if (const auto [top, left] = grid.anchorOf(row, column); left == column)
        row = top;
    if (grid.kind(row, column) == CellKind::Uncomputed)
        readFlow(grid, row, column); // Throws, with advice.
    return grid.text(row, column).trimmed();
}

qsizetype countFilled(const QStringList& line)
{
    return line.size() - line.count(QString());
}

/// "A9" for "C10", and "A" for "DEU". Empty for words.
QString shapeOf(const QString& cell)
{
    QString shape;
    for (const QChar c : cell) {
        const QChar kind = c.isDigit() ? u'9' : c.isLetter() ? u'A' : c;
        if (!shape.endsWith(kind))
            shape += kind;
    }
    return cell.size() <= 12 && (shape.contains(u'9') || cell == cell.toUpper()) ? shape : QString();
}

/// Each cell of the first line has a say: does it look like those below it?
bool startsWithHeadings(const std::vector<QStringList>& lines)
{
    int votes = 0;
    for (qsizetype column = 0; column < lines.front().size(); ++column) {
        const QString& cell = lines.front()[column];
        const QString shape = shapeOf(cell);
        const auto below = [&](auto holds) {
            return std::count_if(lines.begin() + 1, lines.end(),
                                 [&](const QStringList& line) { return holds(line.value(column)); });
        };
        if (cell.isEmpty())
            continue;
        // A column of a few members may repeat its heading, as "EU27" does.
        const std::ptrdiff_t half = std::ssize(lines) / 2;
        const bool isSparse = below([](const QString& other) { return other.isEmpty(); }) > half;
        const bool recurs = !isSparse && below([&](const QString& other) { return other == cell; }) > 0;
        const bool isLikeMost =
            !shape.isEmpty() && below([&](const QString& other) { return shapeOf(other) == shape; }) >= half;
        if (recurs || isLikeMost)
            --votes;
        else if (soundsLikeHeading(cell) ||
                 (shape.isEmpty() && below([](const QString& other) { return !shapeOf(other).isEmpty(); }) >= half))
            ++votes;
    }
    return votes > 0 || (votes == 0 && std::ranges::any_of(lines.front(), soundsLikeHeading));
}

/// Without lines if the sheet has no two columns.
Concordance readSheet(const Grid& grid, const JobControl& control)
{
    Concordance sheet;
    std::vector<qsizetype> filled;
    for (int row = 0; row < grid.rowCount(); ++row) {
        control.check();
        QStringList line;
        for (int column = 0; column < grid.columnCount(); ++column)
            line << cellOf(grid, row, column);
        // Titles stand alone in their rows.
        if (countFilled(line) >= (sheet.lines.empty() ? 2 : 1)) {
            filled.push_back(countFilled(line));
            sheet.lines.push_back(line);
            sheet.rows.push_back(row + 1);
        }
    }
    if (sheet.lines.empty())
        return sheet;

    // Or they are a few cells, such as a source and a date, above a line of headings that has more.
    const auto dropFirst = [&](std::ptrdiff_t count) {
        sheet.lines.erase(sheet.lines.begin(), sheet.lines.begin() + count);
        sheet.rows.erase(sheet.rows.begin(), sheet.rows.begin() + count);
    };
    for (std::ptrdiff_t i = 1; i + 1 < std::min<std::ptrdiff_t>(12, std::ssize(filled)); ++i) {
        const bool isFuller = filled[i] > *std::max_element(filled.begin(), filled.begin() + i);
        const bool isSetOff = sheet.rows[i] > sheet.rows[i - 1] + 1;
        if ((isFuller || isSetOff) && 2 * std::ranges::count_if(sheet.lines[i], soundsLikeHeading) > filled[i]) {
            dropFirst(i);
            break;
        }
    }
    // Where each line but the first ends in a separator, that line was taken for a header without a corner.
    const auto endsEmpty = [](const QStringList& line) { return line.back().isEmpty(); };
    if (QStringList& first = sheet.lines.front(); grid.hasFixedRecords && first.front().isEmpty() &&
                                                  !endsEmpty(first) &&
                                                  std::all_of(sheet.lines.begin() + 1, sheet.lines.end(), endsEmpty))
        std::ranges::rotate(first, first.begin() + 1);

    sheet.headings.resize(grid.columnCount());
    if (startsWithHeadings(sheet.lines)) {
        sheet.headings = sheet.lines.front();
        dropFirst(1);
    }
    return sheet;
}

std::vector<const Grid*> sheetsToRead(const Workbook& workbook)
{
    constexpr int widest = 200;
    const auto isLikely = [](const Grid& grid) { return !grid.isHidden && grid.columnCount() <= widest; };
    const bool isAnyLikely = std::ranges::any_of(workbook.sheets, isLikely);
    std::vector<const Grid*> sheets;
    std::int64_t rows = 0;
    std::int64_t columns = 0;
    for (const Grid& grid : workbook.sheets) {
        if (isAnyLikely && !isLikely(grid))
            continue;
        sheets.push_back(&grid);
        rows += grid.rowCount();
        columns += grid.columnCount();
    }
    if (rows * columns > mostCells)
        throw UserError(Text::tr("The file is too large for a concordance. Save the columns of the sectors and of "
                                 "their groups in a file of their own."));
    return sheets;
}

Concordance sideBySide(const Workbook& workbook, const JobControl& control)
{
    std::vector<std::pair<QString, Concordance>> sheets;
    for (const Grid* grid : sheetsToRead(workbook))
        if (Concordance sheet = readSheet(*grid, control); !sheet.lines.empty())
            sheets.emplace_back(grid->name.simplified(), std::move(sheet));
    if (sheets.empty())
        throw UserError(Text::tr("A concordance needs a line for each sector, with two columns at least: the sector, "
                                 "and its group or its new name. The file has no such line."));

    Concordance all;
    for (const auto& [name, sheet] : sheets) {
        for (const QStringList& line : sheet.lines)
            all.lines.push_back(QStringList(all.headings.size(), QString()) + line);
        all.rows.insert(all.rows.end(), sheet.rows.begin(), sheet.rows.end());
        for (int column = 0; column < sheet.headings.size(); ++column) {
            QString heading =
                sheet.headings[column].isEmpty() ? columnName(column) : sheet.headings[column].simplified();
            heading = sheets.size() > 1 ? u"%1: %2"_s.arg(name, heading) : heading;
            all.headings << (all.headings.contains(heading) ? u"%1 (%2)"_s.arg(heading, columnName(column)) : heading);
        }
    }
    for (QStringList& line : all.lines)
        line.resize(all.headings.size());
    return all;
}

} // namespace

Concordance readConcordance(const QString& path, const JobControl& control)
{
    try {
        return sideBySide(readCells(path, control), control);
    } catch (const UserError& error) {
        throw UserError(Text::tr("%1: %2").arg(path, error.message()));
    }
}

} // namespace triangulum

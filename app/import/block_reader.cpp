#include "app/import/block_reader.h"

#include "app/base/memory_need.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/layout/label_text.h"
#include "app/import/layout/sector_labels.h"
#include "app/import/layout/sums.h"
#include "app/import/limits.h"

#include <cmath>
#include <map>

namespace triangulum {
namespace {

/// In a text file, a row with a field too few or too many has its numbers under the wrong columns.
void checkRecordLengths(const Grid& grid, const Block& block)
{
    const auto filledWidth = [&](int row) {
        int width = grid.width(row);
        while (width > 0 && grid.kind(row, width - 1) == CellKind::Empty)
            --width;
        return width;
    };
    std::map<int, int> rowsOfWidth;
    for (const int row : block.rows.sectors)
        ++rowsOfWidth[grid.width(row)];
    const auto [usual, count] = *std::ranges::max_element(rowsOfWidth, {}, [](const auto& entry) {
        return std::pair{entry.second, entry.first};
    });

    // Some programs leave out the empty fields at the end of every row.
    const bool mayOmitFields = 2 * count <= block.size() && block.size() > 3;
    const int headerWidth = grid.width(block.columns.labels);
    const int needed = block.columns.last() + 1;
    for (const int row : block.rows.sectors) {
        const int width = grid.width(row);
        const bool isLast = row == grid.rowCount() - 1;
        if (!mayOmitFields && width < usual && (width < needed || filledWidth(row) == width) &&
            (isLast || width < needed || count + 1 == block.size()))
            throw UserError(
                (isLast
                     ? Text::tr("The file is cut short: its last line, row %1, has %2 fields where the others have %3.")
                     : Text::tr("Row %1 has only %2 fields where the others have %3."))
                    .arg(row + 1)
                    .arg(width)
                    .arg(usual));
        if (!mayOmitFields && filledWidth(row) > std::max(usual, headerWidth) &&
            grid.kind(row, filledWidth(row) - 1) == CellKind::Number)
            throw UserError(Text::tr("Row %1 has %2 fields where the others have %3. A number or a name in it may "
                                     "contain the separator.")
                                .arg(row + 1)
                                .arg(width)
                                .arg(usual));
    }
}

/// A file that ends with a sector's row, while its header goes on, has final demand or has lost rows.
void checkNotCutShort(const Grid& grid, const Block& block)
{
    const std::vector<int> columns = linesAfter(grid, block, Axis::Columns);
    if (columns.empty() || !block.rows.totals.empty() || !linesAfter(grid, block, Axis::Rows).empty() ||
        contains(block.columns.totals, columns.front()))
        return;

    const Lines lines{grid, Axis::Columns};
    const int next = columns.front();
    const auto headingOf = [&](int column) { return labelOf(grid, block, Axis::Columns, column); };
    const auto stemOf = [&](int column) { return headingOf(column).mid(labelPrefix(headingOf(column)).size()); };
    const auto isSibling = [&](int column) { return areSiblingCodes(headingOf(next), headingOf(column)); };
    const auto isLarger = [&](int column) {
        return sumAlong(lines, column, block.rows.sectors) >= sumAlong(lines, next, block.rows.sectors);
    };
    const auto namesDemand = [&](int row) { return soundsLikeFinalDemand(grid.text(row, next)); };
    if (headingOf(next).isEmpty() || stemOf(next) == stemOf(block.columns.first()) ||
        std::ranges::any_of(linesFromTo(0, block.rows.first() - 1), namesDemand) ||
        (block.size() >= 8 && std::ranges::none_of(block.columns.sectors, isSibling) &&
         std::ranges::none_of(block.columns.sectors, isLarger)))
        return;
    throw UserError(Text::tr("The file seems cut short: its numbers end in row %1, and column %2 (%3) has no row. If "
                             "that column is final demand, give the range %4.")
                        .arg(QString::number(block.rows.last() + 1), columnName(next), Text::quoted(headingOf(next)),
                             block.range().toString()));
}

/// A total under a sector's label means that the header is out of step with the numbers.
void checkHeaderInStep(const Grid& grid, const Block& block)
{
    constexpr int fewestParts = 5;
    const int before = block.columns.first() - 1;
    if (before <= block.rows.labels || !holdsData(grid, block, Axis::Columns, before))
        return;
    const std::vector<Sum> sums =
        findSums({grid, Axis::Columns}, linesFromTo(before, block.columns.last()), block.rows.sectors);
    if (!sums.empty() && sums.back().line == block.columns.last() && sums.back().firstPart == before &&
        sums.back().parts >= fewestParts)
        throw UserError(Text::tr("Column %1 adds up those before it, yet row %2 labels it as a sector. The labels seem "
                                 "out of step with the numbers: give the range of the flows.")
                            .arg(columnName(block.columns.last()))
                            .arg(block.columns.labels + 1));
}

QStringList notesOnPairing(const Grid& grid, const Block& block)
{
    QStringList notes;
    if (block.rows.labels < 0)
        notes << noteOnPairingByPosition();
    else if (!block.pairedByPosition.empty())
        notes << Text::tr("These rows were paired with a column by position, as the labels differ: %1.")
                     .arg(namesOfLines(grid, block, Axis::Rows, block.pairedByPosition));
    if (!std::ranges::is_sorted(block.columns.sectors))
        notes << Text::tr("The columns stand in another order than the rows, and were realigned.");
    return notes;
}

/// Whether these are sectors is for the economist to say.
QStringList notesOnInstitutions(const std::vector<Sector>& sectors)
{
    QStringList institutions;
    for (const Sector& sector : sectors)
        if (soundsLikeInstitution(sector.name))
            institutions << Text::quoted(sector.name);
    if (institutions.isEmpty())
        return {};
    return {Text::tr("These have a row and a column, and so count as sectors: %1.").arg(Text::someOf(institutions))};
}

QStringList notesOnOmissions(const Grid& grid, const Block& block)
{
    const auto everyLine = [&](Axis axis) {
        std::vector<int> lines = block[axis].sectors;
        lines.insert(lines.end(), block[axis].unmatched.begin(), block[axis].unmatched.end());
        return lines;
    };
    const auto flowOf = [&](Axis axis, std::span<const int> lines) {
        const std::vector<int> positions = everyLine(across(axis));
        double flow = 0;
        for (const int line : lines)
            flow += sumAlong({grid, axis}, line, positions);
        return flow;
    };

    QStringList notes;
    for (const Axis axis : bothAxes) {
        const bool isRows = axis == Axis::Rows;
        if (const std::vector<int>& unmatched = block[axis].unmatched; !unmatched.empty()) {
            const double whole = flowOf(Axis::Rows, everyLine(Axis::Rows));
            notes << (isRows ? Text::tr("Left out because they have no column: %1, with %2 of the flow.")
                             : Text::tr("Left out because they have no row: %1, with %2 of the flow."))
                         .arg(namesOfLines(grid, block, axis, unmatched),
                              Text::percent(whole > 0 ? flowOf(axis, unmatched) / whole : 0, 2));
        }

        std::vector<int> others = block[axis].totals;
        for (const int line : linesAfter(grid, block, axis))
            if (!contains(block[axis].unmatched, line))
                others.push_back(line);
        // A labelled row of numbers between the header and the first sector may be a sector that has lost its column.
        for (int row = block.columns.labels + 1; isRows && block.columns.labels >= 0 && row < block.range().top; ++row)
            if (grid.kind(row, block.rows.labels) != CellKind::Empty && !contains(block.rows.unmatched, row) &&
                takeCensus({grid, axis}, row, block.columns.sectors).isData())
                others.push_back(row);
        std::ranges::sort(others);
        others.erase(std::unique(others.begin(), others.end()), others.end());
        if (!others.empty())
            notes << (isRows ? Text::tr("Rows not taken as sectors: %1.")
                             : Text::tr("Columns not taken as sectors: %1."))
                         .arg(namesOfLines(grid, block, axis, others));
    }
    return notes;
}

} // namespace

void checkUndamaged(const Grid& grid, const Block& block)
{
    if (block.rows.labels >= 0) {
        checkHeaderInStep(grid, block);
        checkNotCutShort(grid, block);
    }
}

Rectangle readRectangle(const Grid& grid, const Block& block, bool hasIndustriesInRows)
{
    const Axis down = hasIndustriesInRows ? Axis::Columns : Axis::Rows;
    checkSectorCount(std::max(block.size(), static_cast<int>(block.columns.sectors.size())));
    const std::size_t cells = block.rows.sectors.size() * block.columns.sectors.size();
    MemoryNeed{MemoryNeed::Purpose::Table, static_cast<std::int64_t>(cells * sizeof(double))}.require();
    Rectangle rectangle{.products = readLabels(grid, block, down), .industries = readLabels(grid, block, across(down))};
    rectangle.values.reserve(cells);
    for (const int product : block[down].sectors)
        for (const int industry : block[across(down)].sectors)
            rectangle.values.push_back(hasIndustriesInRows ? readFlow(grid, industry, product)
                                                           : readFlow(grid, product, industry));
    rectangle.provenance = {.sheet = grid.name, .range = block.range().toString()};
    return rectangle;
}

QString noteOnPairingByPosition()
{
    return Text::tr("No labels match across rows and columns, so they were paired by position.");
}

void checkSectorCount(std::int64_t sectors)
{
    if (sectors > limits::sectors)
        throw UserError(Text::tr("The table has %1 sectors, and the limit is %2.")
                            .arg(Text::number(static_cast<double>(sectors)), Text::number(limits::sectors)));
}

double readFlow(const Grid& grid, int row, int column)
{
    const double value = grid.value(row, column);
    if (grid.kind(row, column) == CellKind::Uncomputed)
        throw UserError(Text::tr("Cell %1 is a formula without a saved result. Open the file in a spreadsheet program "
                                 "and save it again.")
                            .arg(cellName(row, column)));
    if (grid.kind(row, column) == CellKind::Text)
        throw UserError(Text::tr("Cell %1 holds %2, which is not a finite number. If it marks a cell that is to count "
                                 "as zero, give it under “Count as zero”, or with --blank.")
                            .arg(cellName(row, column), Text::quoted(grid.text(row, column))));
    if (std::abs(value) > Problem::largestWeight)
        throw UserError(Text::tr("Cell %1 holds %2, which is too large to be a flow.")
                            .arg(cellName(row, column), Text::quoted(grid.text(row, column))));
    return value;
}

Table readBlock(const Grid& grid, const Block& block, const JobControl& control)
{
    checkSectorCount(block.size());
    if (grid.hasFixedRecords)
        checkRecordLengths(grid, block);

    MemoryNeed::ofMatrices(block.size()).require();
    Matrix flows(block.size());
    std::int64_t blanks = 0;
    for (int i = 0; i < block.size(); ++i) {
        control.advance(static_cast<double>(i) / block.size());
        const int row = block.rows.sectors[i];
        const Grid::Row cells = grid.rowAt(row);
        double* flow = flows.row(i).data();
        for (const int column : block.columns.sectors) {
            const bool isNumber = cells.kind(column) == CellKind::Number;
            const double value = cells.value(column);
            *flow++ = isNumber && std::abs(value) <= Problem::largestWeight ? value : readFlow(grid, row, column);
            blanks += isNumber ? 0 : 1;
        }
    }

    Table table{.sectors = readSectors(grid, block), .flows = std::make_shared<const Matrix>(std::move(flows))};
    table.provenance = {.sheet = grid.name, .range = block.range().toString()};
    if (!grid.isBareMatrix)
        table.provenance.notes << notesOnPairing(grid, block) << notesOnOmissions(grid, block)
                               << notesOnInstitutions(table.sectors);
    if (blanks > 0)
        table.provenance.notes << Text::tr("Cells that are empty or marked as nothing count as zero: %1.")
                                      .arg(Text::number(static_cast<double>(blanks)));
    return table;
}

} // namespace triangulum

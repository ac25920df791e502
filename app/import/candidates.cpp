#include "app/import/candidates.h"

#include "app/base/language.h"
#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/block_kind.h"
#include "app/import/block_reader.h"
#include "app/import/block_rectangles.h"
#include "app/import/layout/pages.h"
#include "app/import/layout/pivot.h"
#include "app/import/layout/plain_square.h"
#include "app/import/layout/sector_labels.h"
#include "app/import/layout/unit.h"
#include "app/import/total_output.h"

#include <algorithm>
#include <future>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// For a world table the work goes on beside the caller's, and otherwise it waits until it is asked for.
template <typename Work>
auto meanwhile(const Block& block, Work work)
{
    constexpr int mostAlone = 2000;
    return std::async(block.size() > mostAlone ? std::launch::async | std::launch::deferred : std::launch::deferred,
                      [work, isEnglish = InEnglish::isActive()] {
                          const InEnglish english(isEnglish);
                          return work();
                      });
}

Table readTable(const Grid& grid, const Choice& choice, const QStringList& titles, const JobControl& control)
{
    const auto kindOfBlock = [&] {
        if (grid.isBareMatrix)
            return TableKind::Flows;
        return choice.isSocialAccounts ? TableKind::SocialAccounts : kindOf(grid, choice.block, titles);
    };
    std::future<TableKind> kind = meanwhile(choice.block, kindOfBlock);
    Table table = readBlock(grid, choice.block, control);
    Provenance& source = table.provenance;
    source.audit = choice.audit;
    source.kind = kind.get();
    source.warnings << choice.rival << warningOn(source.kind);
    source.warnings.removeAll(QString());
    return table;
}

void addOutput(Table& table, TotalOutput output, const QString& place)
{
    table.output = std::move(output.values);
    if (!table.output.empty())
        table.provenance.notes
            << (output.line ? Text::tr("Total output was taken from %1.").arg(place)
                            : Text::tr("Total output was taken as the sum of each sector’s costs and value added."));
}

/// What giving the block's range would read. Nothing if those are other lines, as where subtotals stand within it.
std::optional<std::vector<Sector>> sectorsOfRange(const Grid& grid, const Block& block, const JobControl& control)
{
    const std::optional<Block> again =
        grid.isRearranged || grid.isBareMatrix ? std::nullopt : pairsInRange(grid, block.range(), control);
    return again && again->hasSameSectors(block) ? std::optional(readSectors(grid, *again)) : std::nullopt;
}

Candidate readWide(const Grid& grid, const FoundBlock& found, const ImportOptions& options, const JobControl& control)
{
    const Block& block = found.choice.block;
    Candidate candidate{.description = describeBlock(grid, block),
                        .size = block.size(),
                        .isLabelled = block.rows.labels >= 0,
                        .numbering = found.numbering};
    candidate.found.isDoubtful =
        !block.columns.unmatched.empty() || 2 * std::ssize(block.rows.unmatched) > block.size();
    for (const Axis axis : bothAxes)
        candidate.found.rolesOf(axis) = {block[axis].sectors, labelPositions(grid, block, across(axis)),
                                         block[axis].totals, block[axis].unmatched};
    try {
        auto ofRange = meanwhile(
            block, [&] { return options.range ? std::nullopt : sectorsOfRange(grid, block, {control.stop}); });
        Table table = readTable(grid, found.choice, titlesOf(grid, block), control);
        if (!options.range)
            checkUndamaged(grid, block);
        table.provenance.isRangeExact =
            options.range ? *options.range == block.range() : ofRange.get() == table.sectors;
        table.unit = findUnit(grid, block);
        const TotalOutput output = options.totalOutput ? readTotalOutput(grid, block, *options.totalOutput)
                                                       : findTotalOutput(grid, found.choice);
        QStringList names;
        if (const std::optional<Line>& line = output.line) {
            names << line->name() << nameOfLine(grid, block, line->axis, line->index);
            names.removeDuplicates();
            candidate.found.rolesOf(line->axis).totals.push_back(line->index);
        }
        addOutput(table, output, names.join(u", "_s));
        candidate.table = std::move(table);
    } catch (const UserError& error) {
        candidate.found.fault = faultOn(grid, error);
    }
    return candidate;
}

QString noteOnDirection(const LongForm& form)
{
    const auto name = [](const Field* field) {
        return field->heading.isEmpty() ? Line{Axis::Columns, field->column}.name() : Text::quoted(field->heading);
    };
    return (form.isDirectionKnown
                ? Text::tr("The file lists one flow a row. %1 was taken for the supplier and %2 for the user.")
                : Text::tr("The file lists one flow a row, and does not say which way. %1 was taken for the supplier "
                           "and %2 for the user: transpose the table if that is wrong."))
        .arg(name(form.supplier.code), name(form.user.code));
}

std::optional<Candidate> readSlice(SheetSearch& search, const Grid& grid, const LongForm& form, const Slice& slice,
                                   const JobControl& control)
{
    Candidate candidate{.description = slice.description};
    LineRoles& rows = candidate.found.rolesOf(Axis::Rows);
    for (const int record : slice.records)
        rows.flows.push_back(form.rows[record]);
    candidate.found.rolesOf(Axis::Columns) = {{slice.values->column},
                                              {form.supplier.code->column, form.user.code->column}};
    try {
        const Pivot wide = pivot(grid, form, slice);
        if (std::ranges::none_of(wide.block.rows.sectors, [&](int row) { return wide.grid.width(row) > 2; }))
            return std::nullopt;
        const Choice choice = chooseReading(wide.grid, wide.block, control);
        candidate.size = choice.block.size();
        Table table = readTable(wide.grid, choice, slice.description, control);
        giveRegions(table.sectors, wide, choice.block);
        const TotalOutput output = findTotalOutput(wide.grid, choice);
        addOutput(table, output,
                  output.line ? nameOfLine(wide.grid, choice.block, output.line->axis, output.line->index) : QString());
        table.provenance.sheet = grid.name;
        table.provenance.range =
            CellRange{rows.flows.front(), slice.values->column, rows.flows.back(), slice.values->column}.toString();
        table.provenance.notes = QStringList{noteOnDirection(form)} + wide.notes + table.provenance.notes;
        SheetSearch own;
        addRectanglesAround(own, wide.grid, choice, table.provenance.kind, slice.description);
        addRectanglesOfList(search, std::move(own), grid, form, slice, wide.notes);
        candidate.table = std::move(table);
        candidate.found.isDoubtful = true;
    } catch (const UserError& error) {
        candidate.found.fault = faultOn(grid, error);
    }
    return candidate;
}

SheetSearch readBlocks(const Grid& grid, const BlockSearch& blocks, const ImportOptions& options,
                       const JobControl& control)
{
    SheetSearch search{.unclear = blocks.unclear};
    for (const Block& block : blocks.rectangles)
        addRectangle(search, grid, block, titlesOf(grid, block), options.range.has_value());
    const std::vector<RectangleCandidate> oblong = search.rectangles;

    for (const FoundBlock& found : blocks.squares) {
        const Block& block = found.choice.block;
        Candidate& candidate = search.candidates.emplace_back(readWide(grid, found, options, control));
        const auto around = std::ranges::find_if(
            oblong, [&](const RectangleCandidate& each) { return each.block.range().overlaps(block.range()); });
        const bool isInRectangle = around != oblong.end();
        // A rectangle's products and industries are not paired by their places, nor by a few labels that happen to
        // match.

        candidate.isOffered =
            !isInRectangle || (!isPairedByPlace(grid, block) &&
                               5 * block.columns.sectors.size() >= 4 * std::min(around->block.rows.sectors.size(),
                                                                                around->block.columns.sectors.size()));
        if (candidate.table && !isInRectangle)
            addRectanglesAround(search, grid, found.choice, candidate.table->provenance.kind, titlesOf(grid, block));
    }
    for (const Patch& patch : blocks.leftOver)
        addOpenRectangle(search, grid, patch);
    std::ranges::stable_sort(search.rectangles, {},
                             [](const RectangleCandidate& each) { return each.block.rows.first(); });
    return search;
}

/// The whole table takes the place of its first page.
void joinPrintedPages(SheetSearch& search, const Grid& grid, const BlockSearch& blocks, const JobControl& control)
{
    std::vector<Block> pages;
    pages.reserve(blocks.squares.size());
    for (const FoundBlock& found : blocks.squares)
        pages.push_back(found.choice.block);
    const std::optional<Grid> joined = joinPages(grid, pages);
    const BlockSearch whole = joined ? findBlocks(*joined, control) : BlockSearch();
    if (whole.squares.empty() || whole.squares.front().choice.block.size() <= pages.front().size())
        return;

    Candidate candidate = readWide(*joined, whole.squares.front(), {}, control);
    if (!candidate.table)
        return;
    CellRange cells = pages.front().range();
    for (const Block& page : pages)
        cells = {cells.top, cells.left, std::max(cells.bottom, page.rows.last()),
                 std::max(cells.right, page.columns.last())};
    candidate.table->provenance.range = cells.toString();
    candidate.table->provenance.notes.prepend(Text::tr("The table is printed on several pages, which were joined."));
    candidate.found.roles = search.candidates.front().found.roles;
    for (Candidate& page : search.candidates)
        page.isOffered = false;
    search.candidates.front() = std::move(candidate);
}

} // namespace

QString faultOn(const Grid& grid, const UserError& error)
{
    return grid.name.isEmpty() ? error.message()
                               : Text::tr("Sheet %1: %2").arg(Text::quoted(grid.name), error.message());
}

QStringList titlesOf(const Grid& grid, Block block)
{
    // The titles may stand above a further row of numbering.
    for (int row = block.rows.first() - 1; row >= std::max(0, block.rows.first() - 5); --row)
        if (row < block.columns.labels && isNumbering({grid, Axis::Rows}, row, block.columns.sectors))
            block.columns.labels = row;
    return describeBlock(grid, block) << grid.name;
}

SheetSearch searchSheet(const Grid& grid, const ImportOptions& options, const JobControl& control)
{
    if (options.range)
        return readBlocks(grid, blockInRange(grid, *options.range, control), options, control);
    if (const std::optional<Block> square = findPlainSquare(grid))
        return {{readWide(grid, {acceptReading(grid, *square)}, options, control)}};

    const std::optional<LongForm> form = findLongForm(grid, control);
    if (form && (form->fault.isEmpty() || options.addsRepeats)) {
        if (options.totalOutput)
            throw UserError(Text::tr("The file lists one flow a row, so no row or column of it can be total output."));
        SheetSearch search;
        for (const Slice& slice : slicesOf(*form))
            if (std::optional<Candidate> candidate = readSlice(search, grid, *form, slice, control))
                search.candidates.push_back(std::move(*candidate));
        return search;
    }

    const BlockSearch blocks = findBlocks(grid, control.part(0, 0.5));
    SheetSearch search = readBlocks(grid, blocks, options, control.part(0.5, 1));
    joinPrintedPages(search, grid, blocks, control);
    if (!form && search.candidates.empty() && search.rectangles.empty())
        addListedRectangles(search, grid, options, control);
    if (form && search.candidates.empty())
        search.fault = form->fault;
    return search;
}

} // namespace triangulum

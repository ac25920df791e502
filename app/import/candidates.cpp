#include "app/import/candidates.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/layout/block_finder.h"
#include "app/import/layout/block_reader.h"
#include "app/import/layout/pivot.h"
#include "app/import/layout/plain_square.h"
#include "app/import/layout/sector_labels.h"
#include "app/import/layout/total_output.h"
#include "app/import/layout/unit.h"

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

void keepFault(Candidate& candidate, const Grid& grid, const UserError& error)
{
    candidate.table.reset();
    candidate.found.fault =
        grid.name.isEmpty() ? error.message() : Text::tr("Sheet %1: %2").arg(Text::quoted(grid.name), error.message());
}

void noteRowLabels(Candidate& candidate, const Grid& grid, const Block& block)
{
    constexpr int reach = 2000;
    for (const int row : block.rows.sectors)
        candidate.rowLabels << grid.text(row, block.rows.labels);
    for (const auto& [start, step] : {std::pair{block.rows.first() - 1, -1}, {block.rows.last() + 1, 1}})
        for (const int row : dataLinesFrom({grid, Axis::Rows}, start, step,
                                           std::span(block.columns.sectors).first(std::min(block.size(), 20)), reach))
            candidate.labelsAround << grid.text(row, block.rows.labels);
}

Candidate readWide(const Grid& grid, const Block& block, const ImportOptions& options, const JobControl& control)
{
    Candidate candidate{.description = describeBlock(grid, block),
                        .size = block.size(),
                        .isLabelled = block.rows.labels >= 0,
                        .hasUnmatched = !block.rows.unmatched.empty() || !block.columns.unmatched.empty()};
    candidate.found.isDoubtful =
        !block.columns.unmatched.empty() || 2 * std::ssize(block.rows.unmatched) > block.size();
    for (const Axis axis : bothAxes)
        candidate.found.rolesOf(axis) = {block[axis].sectors, labelPositions(grid, block, across(axis)),
                                         block[axis].totals, block[axis].unmatched};
    if (candidate.isLabelled)
        noteRowLabels(candidate, grid, block);
    try {
        Table& table = candidate.table.emplace(readBlock(grid, block, control));
        table.unit = findUnit(grid, block);
        if (const std::optional<Line> line = options.totalOutput ? options.totalOutput : findTotalOutput(grid, block)) {
            table.output = readTotalOutput(grid, block, *line);
            QStringList names{line->name(), nameOfLine(grid, block, line->axis, line->index)};
            names.removeDuplicates();
            table.provenance.notes << Text::tr("Total output was taken from %1.").arg(names.join(u", "_s));
            candidate.found.rolesOf(line->axis).totals.push_back(line->index);
        }
    } catch (const UserError& error) {
        keepFault(candidate, grid, error);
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

std::optional<Candidate> readSlice(const Grid& grid, const LongForm& form, const Slice& slice,
                                   const JobControl& control)
{
    Candidate candidate{.description = slice.description};
    LineRoles& rows = candidate.found.rolesOf(Axis::Rows);
    for (const int record : slice.records)
        rows.flows.push_back(form.rows[record]);
    candidate.found.rolesOf(Axis::Columns) = {{slice.values->column},
                                              {form.supplier.code->column, form.user.code->column}};
    try {
        const auto [wide, block] = pivot(grid, form, slice);
        candidate.size = block.size();
        if (std::ranges::none_of(block.rows.sectors, [&](int row) { return wide.width(row) > 2; }))
            return std::nullopt;
        Table& table = candidate.table.emplace(readBlock(wide, block, control));
        if (const std::optional<Line> line = findTotalOutput(wide, block)) {
            table.output = readTotalOutput(wide, block, *line);
            table.provenance.notes << Text::tr("Total output was taken from the code %1.")
                                          .arg(Text::quoted(Lines{wide, line->axis}.text(line->index, 0)));
        }
        table.provenance.sheet = grid.name;
        table.provenance.range =
            CellRange{rows.flows.front(), slice.values->column, rows.flows.back(), slice.values->column}.toString();
        table.provenance.notes.prepend(noteOnDirection(form));
        candidate.found.isDoubtful = true;
    } catch (const UserError& error) {
        keepFault(candidate, grid, error);
    }
    return candidate;
}

} // namespace

SheetSearch searchSheet(const Grid& grid, const ImportOptions& options, const JobControl& control)
{
    SheetSearch search;
    if (const std::optional<Block> square = options.range ? std::nullopt : findPlainSquare(grid)) {
        search.candidates.push_back(readWide(grid, *square, options, control));
        return search;
    }

    const std::optional<LongForm> form = options.range ? std::nullopt : findLongForm(grid, control);
    if (form && form->fault.isEmpty()) {
        if (options.totalOutput)
            throw UserError(Text::tr("The file lists one flow a row, so no row or column of it can be total output."));
        for (const Slice& slice : slicesOf(*form))
            if (std::optional<Candidate> candidate = readSlice(grid, *form, slice, control))
                search.candidates.push_back(std::move(*candidate));
        return search;
    }

    const PositionalSearch blocks =
        options.range ? PositionalSearch{{blockInRange(grid, *options.range, control)}} : findBlocks(grid, control);
    for (const Block& block : blocks.blocks)
        search.candidates.push_back(readWide(grid, block, options, control));
    search.unclear = blocks.unclear;
    if (form && search.candidates.empty())
        search.fault = form->fault;
    return search;
}

} // namespace triangulum

#include "app/import/block_rectangles.h"

#include "app/base/text.h"
#include "app/import/audit/checks.h"
#include "app/import/block_kind.h"
#include "app/import/block_reader.h"
#include "app/import/layout/rectangle_block.h"
#include "app/import/layout/sector_labels.h"
#include "app/import/layout/unit.h"

#include <algorithm>
#include <array>
#include <span>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// In a social accounting matrix, activities sell only to commodities, which they also buy: a make and a use table.
void addRectanglesOfSocialAccounts(SheetSearch& search, const Grid& grid, const Block& block)
{
    const auto isEmptyAmong = [&](int first, int last) {
        const std::span rows = std::span(block.rows.sectors).subspan(first, last - first + 1);
        const std::span columns = std::span(block.columns.sectors).subspan(first, last - first + 1);
        return takeCensus({grid, Axis::Rows}, rows.back(), columns).nonZeros +
                   takeCensus({grid, Axis::Columns}, columns.back(), rows).nonZeros ==
               0;
    };
    std::array<Block, 2> groups;
    int next = 0;
    for (Block& group : groups)
        for (const int first = next; next < block.size() && isEmptyAmong(first, next); ++next)
            group.add(block.rows.sectors[next], block.columns.sectors[next]);
    if (std::min(groups[0].size(), groups[1].size()) < 3)
        return;

    // What follows the commodities may buy none either, but no activity makes it.
    const auto isMade = [&](int column) {
        return takeCensus({grid, Axis::Columns}, column, groups[0].rows.sectors).nonZeros > 0;
    };
    while (groups[1].size() > 3 && !isMade(groups[1].columns.sectors.back()))
        groups[1] = groups[1].cutTo(groups[1].size() - 1);
    for (const std::size_t side : {0U, 1U}) {
        const Block part{{groups[side].rows.sectors, {}, {}, block.rows.labels},
                         {groups[1 - side].columns.sectors, {}, {}, block.columns.labels}};
        addRectangle(search, grid, part, {side == 0 ? u"make"_s : u"use"_s}, false);
    }
}

/// No final demand stands between a supply table and its totals.
Block rectangleOf(const Grid& grid, const Choice& choice, TableKind kind)
{
    Block block = choice.block;
    for (std::size_t axis = 0; axis < 2 && kind == TableKind::Supply; ++axis)
        std::ranges::copy(choice.beforeTotals[axis], std::back_inserter(block[bothAxes[axis]].unmatched));
    return rectangleAround(grid, block);
}

/// Words alone must not decide unseen which lines are sectors.
void warnOnGuess(Rectangle& rectangle)
{
    if (rectangle.provenance.audit.verdict != Verdict::Verified)
        rectangle.provenance.warnings
            << Text::tr("No totals confirm which lines are products and industries. By their labels, the products "
                        "end with %1 and the industries with %2.")
                   .arg(Text::quoted(rectangle.products.back().label()),
                        Text::quoted(rectangle.industries.back().label()));
}

} // namespace

void addRectangle(SheetSearch& search, const Grid& grid, const Block& block, const QStringList& titles, bool isGiven)
{
    const TableKind kind = kindOf(grid, block, titles);
    const bool isLarge = std::min(block.rows.sectors.size(), block.columns.sectors.size()) >= 15;
    const bool fits =
        kind == TableKind::Supply || kind == TableKind::Use || kind == TableKind::Imports || kind == TableKind::Flows;
    if (!isGiven && !(fits && (isLarge || isCalledSupplyOrUse(grid, block, titles))))
        return;
    try {
        Rectangle rectangle = readRectangle(
            grid, block, kind == TableKind::Supply && !grid.isRearranged && hasIndustriesInRows(grid, block, titles));
        rectangle.provenance.kind = kind == TableKind::Supply ? kind : TableKind::Use;
        rectangle.provenance.audit = auditRectangle(grid, block);
        rectangle.unit = findUnit(grid, block);
        search.rectangles.push_back({std::move(rectangle), describeBlock(grid, block), 0, block});
    } catch (const UserError& error) {
        search.fault = faultOn(grid, error);
    }
}

void addRectanglesAround(SheetSearch& search, const Grid& grid, const Choice& choice, TableKind kind,
                         const QStringList& titles)
{
    if (kind == TableKind::SocialAccounts)
        addRectanglesOfSocialAccounts(search, grid, choice.block);
    else if (kind == TableKind::Supply || kind == TableKind::Use ||
             (kind == TableKind::Imports && isCalledSupplyOrUse(grid, choice.block, titles)))
        addRectangle(search, grid, rectangleOf(grid, choice, kind), titles, true);
}

void addOpenRectangle(SheetSearch& search, const Grid& grid, const Patch& patch)
{
    const std::optional<Block> block = openRectangle(grid, patch);
    const QStringList titles = block ? titlesOf(grid, *block) : QStringList();
    if (!block || !isCalledSupplyOrUse(grid, *block, titles))
        return;
    // A guess that cannot be read is no fault of the file.
    SheetSearch own;
    addRectangle(own, grid, *block, titles, false);
    for (RectangleCandidate& found : own.rectangles) {
        warnOnGuess(found.rectangle);
        if (found.rectangle.provenance.audit.verdict != Verdict::Contradicted)
            search.rectangles.push_back(std::move(found));
    }
}

void addRectanglesOfList(SheetSearch& search, SheetSearch found, const Grid& list, const LongForm& form,
                         const Slice& slice, const QStringList& notes)
{
    Block records{.columns = {{slice.values->column}}};
    for (const int record : slice.records)
        records.rows.sectors.push_back(form.rows[record]);
    for (RectangleCandidate& each : found.rectangles) {
        Provenance& source = each.rectangle.provenance;
        source.sheet = list.name;
        source.range = records.range().toString();
        source.notes << notes;
        search.rectangles.push_back({std::move(each.rectangle), slice.description, 0, records});
    }
}

void addListedRectangles(SheetSearch& search, const Grid& grid, const ImportOptions& options, const JobControl& control)
{
    const std::optional<LongForm> form = findLongForm(grid, control, Parties::ProductAndIndustry);
    if (!form)
        return;
    if (!form->fault.isEmpty() && !options.addsRepeats) {
        search.fault = form->fault;
        return;
    }
    for (const Slice& slice : slicesOf(*form)) {
        control.check();
        try {
            const Pivot wide = pivotRectangle(grid, *form, slice);
            SheetSearch own;
            if (wide.block.rows.sectors.size() >= 2 && wide.block.columns.sectors.size() >= 2)
                addRectangle(own, wide.grid, wide.block, slice.description + QStringList{grid.name}, true);
            for (RectangleCandidate& found : own.rectangles)
                warnOnGuess(found.rectangle);
            addRectanglesOfList(search, std::move(own), grid, *form, slice, wide.notes);
        } catch (const UserError& error) {
            search.fault = faultOn(grid, error);
        }
    }
}

} // namespace triangulum

#include "app/import/audit/checks.h"

#include "app/base/text.h"
#include "app/import/audit/extent.h"
#include "app/import/audit/label_check.h"
#include "app/import/layout/label_text.h"
#include "app/import/layout/patches.h"

#include <algorithm>
#include <cmath>
#include <numeric>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

using enum Check::Outcome;

QString cellsOf(const Grid& grid, const Block& block, Axis axis, int line, const std::vector<int>& sectors)
{
    QStringList cells;
    for (const int i : sectors) {
        const int at = block[across(axis)].sectors[i];
        cells << (grid.isRearranged    ? nameOfLine(grid, block, across(axis), at)
                  : axis == Axis::Rows ? cellName(line, at)
                                       : cellName(at, line));
    }
    return Text::someOf(cells);
}

/// The line that should be the block's total, by its place or its name, where no line is.
Check checkMissedTotal(const Grid& grid, const Block& block, const Margin& margin, Axis axis, Check check)
{
    if (margin.after.empty())
        return check;
    const Lines lines{grid, axis};
    const int line = margin.after.front();
    const std::vector<int>& positions = block[across(axis)].sectors;
    const std::vector<double> stated = valuesOf(lines, line, positions);
    const Agreement found(stated, margin.flows, roundingUnit(lines, line, positions), block.size());

    const bool isMostlyTheSum = found.compared >= 4 && 2 * std::ssize(found.misses) < found.compared;
    const auto isBelow = [&](int i) { return stated[i] > 0 && stated[i] < margin.flows[i]; };
    // A larger total may take in imports or value added that the file leaves out.
    const bool isTooSmall = isCalled(soundsLikeTotal, grid, block, axis, line) &&
                            !isCalled(soundsLikePrimaryInput, grid, block, axis, line) && found.misfit < 0.3 &&
                            found.compared >= 2 &&
                            5 * std::ranges::count_if(found.misses, isBelow) > 4 * found.compared;
    if (!isMostlyTheSum && !isTooSmall)
        return check;
    return {check.id, Fail,
            Text::tr("The flows differ by %1 from their totals in %2: see %3.")
                .arg(Text::percent(found.misfit), placeOf(grid, block, axis, line),
                     cellsOf(grid, block, axis, line, found.misses))};
}

Check checkTotal(const Grid& grid, const Block& block, const Margin& margin, Axis axis)
{
    const bool isRows = axis == Axis::Rows;
    const QString id = isRows ? u"column-totals"_s : u"row-totals"_s;
    if (!margin.total)
        return checkMissedTotal(
            grid, block, margin, axis,
            {id, Unavailable,
             isRows ? Text::tr("No row adds up the columns.") : Text::tr("No column adds up the rows.")});

    const QString total = placeOf(grid, block, axis, *margin.total);
    QString text =
        margin.between.empty()
            ? Text::tr("The flows add up to %1.").arg(total)
            : Text::tr("With %1, the flows add up to %2.").arg(namesOfLines(grid, block, axis, margin.between), total);
    if (!margin.agreement.misses.empty())
        text += u' ' + Text::tr("They miss it a little in %1, by %2 of the whole.")
                           .arg(cellsOf(grid, block, axis, *margin.total, margin.agreement.misses),
                                Text::percentAtMost(margin.agreement.misfit));
    return {id, Pass, text};
}

Check checkBalance(const Accounts& accounts)
{
    if (!accounts.balance || !accounts.balance->agreement.holds())
        return {u"balance"_s, Unavailable,
                Text::tr("The file gives no sales and costs that should be equal, sector by sector.")};
    std::vector<int> rows;
    for (const int i : accounts.balance->agreement.misses)
        rows.push_back(accounts.block.rows.sectors[i]);
    return {u"balance"_s, Pass,
            rows.empty() ? Text::tr("Each sector’s sales and final demand equal its costs and value added.")
                         : Text::tr("Sales and final demand equal costs and value added, except for %1.")
                               .arg(namesOfLines(accounts.grid, accounts.block, Axis::Rows, rows))};
}

Check checkExtent(const Accounts& accounts)
{
    for (const Axis axis : bothAxes)
        if (const std::optional<int> line = lineBefore(accounts, axis))
            return {u"extent"_s, Fail,
                    Text::tr("The totals also take in %1, before the first sector.")
                        .arg(placeOf(accounts.grid, accounts.block, axis, *line))};
    if (const std::vector<OtherEnd> ends = otherEnds(accounts); !ends.empty())
        return {u"extent"_s, Fail, ends.front().reason};
    return {u"extent"_s, Pass, Text::tr("Nothing suggests that the sectors start or end elsewhere.")};
}

Check checkDisguisedTotals(const Accounts& accounts)
{
    const QString id = u"totals-among-sectors"_s;
    const std::optional<DisguisedTotal> total = disguisedTotal(accounts);
    if (!total)
        return {id, Pass, Text::tr("No sector is a total of others.")};
    const QString text = total->evidence == DisguisedTotal::Evidence::Sum
                             ? Text::tr("A sum of other sectors stands among them, in %1.")
                             : Text::tr("A total seems to stand among the sectors, in %1.");
    return {id, Fail,
            text.arg(placeOf(accounts.grid, accounts.block, total->axis,
                             accounts.block[total->axis].sectors[total->sector]))};
}

/// True if the line has the first sector's label again, as the first of a block of imports does.
bool isSameSector(const Accounts& accounts, Axis axis, int line)
{
    const auto stem = [&](int each) {
        const QString label = labelOf(accounts.grid, accounts.block, axis, each);
        return label.mid(labelPrefix(label).size());
    };
    return !stem(line).isEmpty() && stem(line) == stem(accounts.block[axis].sectors.front());
}

/// The lines without a partner that may be sectors. Final demand and value added between regions are none.
std::vector<int> lostLines(const Accounts& accounts, Axis axis)
{
    const Block& block = accounts.block;
    const auto soundsLikeNone = [&](int line) {
        return isCalled(axis == Axis::Rows ? soundsLikePrimaryInput : soundsLikeFinalDemand, accounts.grid, block, axis,
                        line);
    };
    std::vector<int> lost;
    const std::vector<int>& lines = block[axis].unmatched;
    for (auto start = lines.begin(); start != lines.end();) {
        const auto last = std::adjacent_find(start, lines.end(), [](int line, int next) { return next != line + 1; });
        const auto end = last == lines.end() ? last : last + 1;
        if (3 * std::count_if(start, end, soundsLikeNone) < end - start)
            lost.insert(lost.end(), start, end);
        start = end;
    }
    // More lines before the total than any table has of taxes and imports, where the other axis has its total at once.
    const std::vector<int>& between = accounts[axis].between;
    const bool isSecondBlock = std::ssize(between) >= block.size() && isSameSector(accounts, axis, between.front());
    if (accounts.hasSubtotals() && accounts[across(axis)].isClosed &&
        std::ssize(between) > std::max(8, block.size() / 5) &&
        3 * std::ranges::count_if(between, soundsLikeNone) < std::ssize(between) && !isSecondBlock)
        lost.insert(lost.end(), between.begin(), between.end());
    return lost;
}

Check checkLostFlow(const Accounts& accounts)
{
    constexpr double mostLost = 0.15;
    const Block& block = accounts.block;
    const auto flowOf = [&](Axis axis, const std::vector<int>& lines) {
        const std::vector<double> sums = sumsOf({accounts.grid, axis}, lines, block[across(axis)].sectors);
        return std::abs(std::reduce(sums.begin(), sums.end()));
    };
    QStringList names;
    double lost = 0;
    for (const Axis axis : bothAxes) {
        if (const std::vector<int> lines = lostLines(accounts, axis); !lines.empty()) {
            lost += flowOf(axis, lines);
            names << namesOfLines(accounts.grid, block, axis, lines);
        }
    }
    if (lost == 0)
        return {u"left-out"_s, Pass, Text::tr("No flow between sectors was left out.")};
    const double share = lost / (lost + flowOf(Axis::Rows, block.rows.sectors));
    return {u"left-out"_s, share > mostLost ? Fail : Pass,
            Text::tr("Lines without a partner on the other axis hold %1 of the flow, which is left out: %2.")
                .arg(Text::percent(share), names.join(u"; "_s))};
}

/// Entries before the total may be sectors that the other axis lacks, unless labels have paired the lines or the
/// first entry's name says what it is.
bool isClosedAfterEntries(const Accounts& accounts, Axis axis)
{
    const Margin& margin = accounts[axis];
    const auto isNoSector = [&](int line) {
        return isCalled(soundsLikePrimaryInput, accounts.grid, accounts.block, axis, line) ||
               (axis == Axis::Columns && isCalled(soundsLikeFinalDemand, accounts.grid, accounts.block, axis, line));
    };
    return margin.total &&
           (margin.isClosed || !isPairedByPlace(accounts.grid, accounts.block) || isNoSector(margin.between.front()));
}

bool isEndConfirmed(const Accounts& accounts)
{
    const Margin& rows = accounts.rows;
    const Margin& columns = accounts.columns;
    if ((rows.isClosed && isClosedAfterEntries(accounts, Axis::Columns)) ||
        (columns.isClosed && isClosedAfterEntries(accounts, Axis::Rows)))
        return true;
    if (!accounts.balance || !accounts.balance->agreement.holds() || accounts.balance->isWithinBlock())
        return false;

    // Or the last sector balances, and the next pair does not, unless it is the only one.
    const std::vector<int>& misses = accounts.balance->agreement.misses;
    const bool isLone = std::min(rows.entries.size(), columns.entries.size()) < 2;
    return !contains(misses, accounts.block.size() - 1) &&
           (rows.isClosed || columns.isClosed || isLone ||
            accounts.balanceOf(rows.entries.front(), columns.entries.front()) != Agreement::Match::Same);
}

Audit withVerdict(std::vector<Check> checks, bool isConfirmed)
{
    const bool hasFailed = std::ranges::count(checks, Fail, &Check::outcome) > 0;
    return {hasFailed     ? Verdict::Contradicted
            : isConfirmed ? Verdict::Verified
                          : Verdict::Unverified,
            std::move(checks)};
}

} // namespace

Audit audit(const Accounts& accounts)
{
    const Grid& grid = accounts.grid;
    const Block& block = accounts.block;
    return withVerdict({checkTotal(grid, block, accounts.columns, Axis::Columns),
                        checkTotal(grid, block, accounts.rows, Axis::Rows), checkBalance(accounts),
                        checkExtent(accounts), checkDisguisedTotals(accounts), checkLabels(grid, block),
                        checkLostFlow(accounts)},
                       isEndConfirmed(accounts));
}

Audit auditRectangle(const Grid& grid, const Block& block)
{
    const Margin rows(grid, block, Axis::Rows);
    const Margin columns(grid, block, Axis::Columns);
    // What stands between the products and their total is adjustments, and small.
    const auto isConfirmed = [&](const Margin& margin, Axis axis) {
        return margin.total &&
               Agreement(valuesOf({grid, axis}, *margin.total, block[across(axis)].sectors), margin.flows, 0, 1)
                   .holds();
    };
    return withVerdict({checkTotal(grid, block, columns, Axis::Columns), checkTotal(grid, block, rows, Axis::Rows)},
                       isConfirmed(rows, Axis::Rows) && isConfirmed(columns, Axis::Columns));
}

} // namespace triangulum

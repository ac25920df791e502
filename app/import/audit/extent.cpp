#include "app/import/audit/extent.h"

#include "app/base/text.h"
#include "app/import/layout/label_text.h"
#include "app/import/layout/pairing.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <span>

namespace triangulum {
namespace {

using enum Agreement::Match;

/// A row and a column that may be one sector.
struct Pair {
    const Accounts& accounts;
    int row;
    int column;

    const Grid& grid() const { return accounts.grid; }
    const Block& block() const { return accounts.block; }
    Agreement::Match balance() const { return accounts.balanceOf(row, column); }

    bool hasOneName() const
    {
        const QStringList tops = labelsOf(grid(), block(), Axis::Columns, column);
        const QStringList shared = labelsOf(grid(), block(), Axis::Rows, block().rows.sectors.front());
        return std::ranges::any_of(labelsOf(grid(), block(), Axis::Rows, row), [&](const QString& side) {
            const auto isSame = [&](const QString& top) {
                return foldLabel(side) == foldLabel(top) || areAlike(side, top);
            };
            return !shared.contains(side) && std::ranges::any_of(tops, isSame);
        });
    }

    /// "Household goods" on both axes is a sector, and "Imports" is none.
    bool soundsLikeNoSector() const
    {
        const auto rowIs = [&](auto sounds) { return isCalled(sounds, grid(), block(), Axis::Rows, row); };
        return rowIs(soundsLikePrimaryInput) || rowIs(soundsLikeTotal) || rowIs(soundsLikeInstitution) ||
               (isCalled(soundsLikeFinalDemand, grid(), block(), Axis::Columns, column) &&
                !rowIs(soundsLikeFinalDemand));
    }

    QString places() const
    {
        return Text::tr("%1 and %2")
            .arg(placeOf(grid(), block(), Axis::Rows, row), placeOf(grid(), block(), Axis::Columns, column));
    }
};

/// The block's own pairs, and then the entries after it.
Pair pairAt(const Accounts& accounts, int place)
{
    const auto lineOf = [&](Axis axis) {
        const int size = accounts.block.size();
        return place < size ? accounts.block[axis].sectors[place] : accounts[axis].entries[place - size];
    };
    return {accounts, lineOf(Axis::Rows), lineOf(Axis::Columns)};
}

bool isDense(const Grid& grid, int row, std::span<const int> columns, double share)
{
    return takeCensus({grid, Axis::Rows}, row, columns).nonZeros >= share * static_cast<double>(columns.size());
}

/// Sectors pay wages and earn a surplus, and final demand does not. Those are among the heaviest rows from this place
/// on, of which `tried` are looked at.
bool lacksValueAdded(const Accounts& accounts, int place, std::size_t tried)
{
    const Block& block = accounts.block;
    const std::vector<int> columns =
        sampleOf(std::span(block.columns.sectors).first(std::min(place, block.size())), 100);
    std::vector<std::pair<double, int>> rows;
    for (int i = place; i < block.size() + std::ssize(accounts.rows.entries); ++i) {
        const int row = i < block.size() ? block.rows.sectors[i] : accounts.rows.entries[i - block.size()];
        if (isDense(accounts.grid, row, columns, 0.6) && !accounts.rows.isSum(row))
            rows.emplace_back(sumAlong({accounts.grid, Axis::Rows}, row, columns), row);
    }
    std::ranges::sort(rows, std::greater{});
    rows.resize(std::min(rows.size(), tried));
    return std::ranges::any_of(
        rows, [&](const auto& row) { return accounts.grid.value(row.second, pairAt(accounts, place).column) == 0; });
}

/// Where a line inside the block adds up all before it, and the next pair is not plainly a sector of a further group.
std::optional<OtherEnd> endAtSubtotal(const Accounts& accounts)
{
    const Block& block = accounts.block;
    std::map<int, std::vector<Line>> closings;
    for (const Axis axis : bothAxes) {
        std::vector<int> lines = linesFromTo(block[axis].first(), block[axis].last());
        std::erase_if(lines, [&](int line) { return !holdsData(accounts.grid, block, axis, line); });
        for (const Sum& sum : findSums({accounts.grid, axis}, lines, block[across(axis)].sectors)) {
            const auto isBefore = [&](int line) { return line < sum.line; };
            const auto count = static_cast<int>(std::ranges::count_if(block[axis].sectors, isBefore));
            if (sum.firstPart == lines.front() && count >= 2 &&
                std::ranges::is_partitioned(block[axis].sectors, isBefore))
                closings[count].push_back({axis, sum.line});
        }
    }

    for (const auto& [count, lines] : closings) {
        const Pair next = pairAt(accounts, count);
        const bool isTakenIn = accounts.hasSubtotals() && accounts.rows.isClosed && accounts.columns.isClosed &&
                               !lacksValueAdded(accounts, count, 1);
        const bool isSector = next.balance() == Same || (next.hasOneName() && !next.soundsLikeNoSector()) ||
                              isTakenIn || (block.size() > 3 * count && !lacksValueAdded(accounts, count, 3));
        const bool isItselfTheSum = lines.front().index == block[lines.front().axis].sectors[count];
        if ((lines.size() > 1 || count >= 4) && (!isSector || (isItselfTheSum && !next.hasOneName())))
            return OtherEnd{count, Text::tr("The sectors seem to end before %1, which adds up all before it.")
                                       .arg(placeOf(accounts.grid, block, lines.front().axis, lines.front().index))};
    }
    return std::nullopt;
}

/// Where sales stop equalling costs for good. A row of value added and a column of final demand have no reason to.
std::optional<OtherEnd> endOfBalance(const Accounts& accounts)
{
    if (!accounts.balance)
        return std::nullopt;
    const std::vector<int>& misses = accounts.balance->agreement.misses;
    for (auto miss = misses.begin(); miss != misses.end() && 10 * (miss - misses.begin()) <= accounts.block.size();
         ++miss) {
        const Pair first = pairAt(accounts, *miss);
        if (*miss >= 2 && 2 * (misses.end() - miss) >= accounts.block.size() - *miss &&
            (first.soundsLikeNoSector() || lacksValueAdded(accounts, *miss, 3))) {
            // A line with the same name on both axes is for the user to leave out.
            int count = *miss;
            while (count < accounts.block.size() && pairAt(accounts, count).hasOneName() &&
                   !pairAt(accounts, count).soundsLikeNoSector())
                ++count;
            return OtherEnd{count, Text::tr("Sales equal costs up to %1, but not from there on.").arg(first.places())};
        }
    }
    return std::nullopt;
}

/// How many columns the first row of value added fills, by its shape alone: nearly all sectors, and no final demand.
int reachOfValueAdded(const Grid& grid, const Block& block)
{
    const std::span<const int> columns = block.columns.sectors;
    int reach = 0;
    for (int i = 2; i < block.size(); ++i) {
        const int row = block.rows.sectors[i];
        int end = block.size();
        while (end > 0 && grid.value(row, columns[end - 1]) == 0)
            --end;
        if (end >= 2 && end <= i && end > reach && isDense(grid, row, columns.first(end), 0.8))
            reach = end;
    }
    // The last rows of a triangular table look the same, but most sectors sell to final demand.
    const auto sellsBeyond = [&](int row) {
        return takeCensus({grid, Axis::Rows}, row, columns.subspan(reach)).nonZeros > 0;
    };
    return 2 * std::ranges::count_if(std::span(block.rows.sectors).first(reach), sellsBeyond) > reach ? reach : 0;
}

/// Sectors may have that shape by chance, so it takes further evidence.
std::optional<OtherEnd> endAtValueAdded(const Accounts& accounts)
{
    const Grid& grid = accounts.grid;
    const Block& block = accounts.block;
    const int reach = reachOfValueAdded(grid, block);
    if (reach == 0)
        return std::nullopt;

    // That row stops short where the last sectors pay no wages, so the headings come first.
    const auto mayBeSector = [&](int place) {
        const Pair pair = pairAt(accounts, place);
        return !pair.soundsLikeNoSector() && !isCalled(soundsLikeValueAdded, grid, block, Axis::Columns, pair.column);
    };
    int count = reach;
    while (count < std::min(reach + 3, block.size()) && mayBeSector(count))
        ++count;
    const bool isNamed = count < std::min(reach + 3, block.size());
    count = isNamed ? count : reach;

    const std::span<const int> rows = block.rows.sectors;
    const std::span<const int> columns = block.columns.sectors;
    const auto usesOwn = [&](int i) { return grid.value(rows[i], columns[i]) != 0; };
    const bool hasDiagonal =
        10 * std::ranges::count_if(linesFromTo(0, count - 1), usesOwn) >= std::ptrdiff_t{7} * count;
    const std::vector<int>& below = accounts.rows.entries;
    const bool goesOnBelow = !below.empty() && isDense(grid, below.front(), columns.first(count), 0.6) &&
                             takeCensus({grid, Axis::Columns}, columns[count], below).nonZeros == 0;
    const bool standsOut = block.size() - count >= 2 &&
                           takeCensus({grid, Axis::Rows}, rows.back(), columns.subspan(count)).isBlank() &&
                           std::ranges::all_of(rows.first(count), [&](int row) {
                               return takeCensus({grid, Axis::Rows}, row, columns).empties == 0;
                           });
    const bool isClosed = accounts.balance && accounts.balance->isWithinBlock();
    if (!isNamed && !standsOut && !isClosed && !(hasDiagonal && goesOnBelow))
        return std::nullopt;
    return OtherEnd{
        count,
        Text::tr("From %1 on, the lines look like value added and final demand.").arg(pairAt(accounts, count).places()),
        !isNamed && !isClosed};
}

/// "Imports" may be a row of value added and a column of final demand. Such pairs stand apart, after the sectors.
std::optional<OtherEnd> endAtGap(const Accounts& accounts)
{
    const Grid& grid = accounts.grid;
    const Block& block = accounts.block;
    std::optional<OtherEnd> end;
    const int longestTail = std::max(3, block.size() / 20);
    for (int count = block.size() - 1; count >= 2 && (end ? end->sectors : block.size()) - count <= longestTail;
         --count) {
        const Pair next = pairAt(accounts, count);
        const auto linesBefore = [&](Axis axis) {
            const std::vector<int>& lines = block[axis].sectors;
            const int last = *std::max_element(lines.begin(), lines.begin() + count);
            const auto isInGap = [&](int line) { return line > last && line < lines[count]; };
            return isInterleaved(block[axis]) ? 0 : std::ranges::count_if(block[axis].unmatched, isInGap);
        };
        const std::ptrdiff_t gap = std::max(linesBefore(Axis::Rows), linesBefore(Axis::Columns));
        const auto isSibling = [&](int row) {
            return areSiblingCodes(labelOf(grid, block, Axis::Rows, next.row), labelOf(grid, block, Axis::Rows, row));
        };
        if (gap == 0 || next.balance() == Same ||
            std::ranges::any_of(std::span(block.rows.sectors).first(count), isSibling))
            continue;
        if (gap > 1 || grid.value(next.row, next.column) <= 0 || next.soundsLikeNoSector() ||
            isCalled(soundsLikeFinalDemand, grid, block, Axis::Columns, next.column - 1))
            end = {count, Text::tr("The last lines, from %1 on, stand apart from the sectors.").arg(next.places()),
                   !next.soundsLikeNoSector()};
    }
    return end;
}

/// Without totals, lines that complete a square are sectors, unless they are empty where they meet.
bool completesSquare(const Accounts& accounts)
{
    const std::vector<int>& rows = accounts.rows.entries;
    const std::vector<int>& columns = accounts.columns.entries;
    const auto isFull = [&](int row) {
        const Census census = takeCensus({accounts.grid, Axis::Rows}, row, columns);
        return census.empties == 0 && (rows.size() > 5 || census.nonZeros > 0);
    };
    return !accounts.rows.total && !accounts.columns.total && !accounts.balance && rows.size() == columns.size() &&
           std::ranges::all_of(rows, isFull) &&
           takeCensus({accounts.grid, Axis::Columns}, columns.front(), rows).nonZeros > 0 &&
           dominance({accounts.grid, Axis::Rows}, rows.back(), accounts.block.rows.sectors,
                     accounts.block.columns.sectors) < 0.9;
}

/// Where further sectors follow the block, under labels that did not match.
std::optional<OtherEnd> laterEnd(const Accounts& accounts)
{
    const int size = accounts.block.size();
    const Margin& rows = accounts.rows;
    const Margin& columns = accounts.columns;
    const int most = size + static_cast<int>(std::min(rows.entries.size(), columns.entries.size()));
    if (most == size)
        return std::nullopt;

    const Pair next = pairAt(accounts, size);
    const auto isSector = [&](int place) {
        const Pair pair = pairAt(accounts, place);
        // A lone row of value added always balances a lone column of final demand.
        const bool isFollowed = pair.row != rows.entries.back() && pair.column != columns.entries.back();
        const bool isSame = pair.balance() == Same && isFollowed;
        const bool isNamed =
            pair.balance() != Different && pair.hasOneName() && (!rows.isClosed || !columns.isClosed || isFollowed);
        return (isSame || isNamed) && !pair.soundsLikeNoSector() &&
               !(isFollowed && lacksValueAdded(accounts, place, 1));
    };
    int count = size;
    while (count < most && isSector(count))
        ++count;

    const bool isOpen = !next.soundsLikeNoSector() && next.balance() != Different &&
                        accounts.grid.kind(next.row, next.column) != CellKind::Empty;
    const auto between = static_cast<int>(rows.between.size());
    const bool isFollowed = std::ssize(rows.entries) > between && std::ssize(columns.entries) > between;
    if (isOpen && accounts.hasSubtotals() && std::ssize(columns.between) == between &&
        (isFollowed || accounts.grid.value(next.row, next.column) != 0))
        count = std::max(count, size + between);
    else if (isOpen && completesSquare(accounts))
        count = most;
    if (count == size)
        return std::nullopt;
    return OtherEnd{count, Text::tr("A further sector seems to follow, in %1.").arg(next.places()), !next.hasOneName()};
}

} // namespace

std::vector<OtherEnd> otherEnds(const Accounts& accounts)
{
    std::vector<OtherEnd> ends;
    const auto add = [&](const std::optional<OtherEnd>& end) {
        if (end)
            ends.push_back(*end);
    };
    add(endAtSubtotal(accounts));
    // Shapes and words do not outweigh subtotals that close the block, with further entries after them.
    const bool isConfirmed = accounts.hasSubtotals() && accounts.rows.isClosed && accounts.columns.isClosed &&
                             !(accounts.rows.entries.empty() && accounts.columns.entries.empty());
    if (!isConfirmed && !sectorsOfSocialAccounts(accounts))
        for (const auto find : {endOfBalance, endAtValueAdded, endAtGap})
            add(find(accounts));
    add(laterEnd(accounts));
    return ends;
}

std::optional<int> lineBefore(const Accounts& accounts, Axis axis)
{
    const Block& block = accounts.block;
    const Lines lines{accounts.grid, axis};
    const Margin& margin = accounts[axis];
    const int line = block[axis].first() - 1;
    if (line <= block[across(axis)].labels || contains(block[axis].totals, line) ||
        !holdsData(accounts.grid, block, axis, line) ||
        isCalled(soundsLikePrimaryInput, accounts.grid, block, axis, line))
        return std::nullopt;

    const std::vector<int>& positions = block[across(axis)].sectors;
    const auto add = [&](std::vector<double> sums, int part) {
        std::ranges::transform(sums, valuesOf(lines, part, positions), sums.begin(), std::plus{});
        return sums;
    };
    std::vector<double> running = margin.flows;
    for (const int later : margin.after) {
        const std::vector<double> stated = valuesOf(lines, later, positions);
        const Agreement with(stated, add(running, line), 0, 1);
        const double without = Agreement(stated, running, 0, 1).misfit;
        if (with.holds() || later == margin.total)
            return with.holds() && 3 * with.misfit < without ? std::optional(line) : std::nullopt;
        running = add(running, later);
    }
    return std::nullopt;
}

std::optional<int> sectorsOfSocialAccounts(const Accounts& accounts)
{
    constexpr int fewestAccounts = 5;
    const int size = accounts.block.size();
    // A table that is nearly all diagonal balances too.
    const auto diagonalAt = [&](int row, int column) { return accounts.grid.value(row, column); };
    const std::vector<int>& rows = accounts.block.rows.sectors;
    const double diagonal = std::transform_reduce(rows.begin(), rows.end(), accounts.block.columns.sectors.begin(), 0.0,
                                                  std::plus{}, diagonalAt);
    if (size < fewestAccounts || 2 * diagonal > std::reduce(accounts.rows.flows.begin(), accounts.rows.flows.end()) ||
        !accounts.balance || !accounts.balance->isWithinBlock() || !accounts.balance->agreement.holds() ||
        !pairAt(accounts, size - 1).hasOneName() || !pairAt(accounts, size - 2).hasOneName())
        return std::nullopt;
    return endAtValueAdded(accounts).value_or(OtherEnd()).sectors;
}

std::optional<DisguisedTotal> disguisedTotal(const Accounts& accounts)
{
    using Evidence = DisguisedTotal::Evidence;
    // Among right readings the heaviest line outweighs the rest in a third of the places at most.
    constexpr double mostPlaces = 0.8;
    constexpr int fewestSectors = 5;
    const Grid& grid = accounts.grid;
    const Block& block = accounts.block;
    if (block.size() < 3)
        return std::nullopt;

    for (const Axis axis : bothAxes) {
        for (const auto& sum : accounts[axis].sums) {
            const auto sector =
                static_cast<int>(std::ranges::find(block[axis].sectors, sum.line) - block[axis].sectors.begin());
            // In a sparse table a line may equal a few others by chance.
            if (sector < block.size() &&
                ((sum.parts >= 4 && 2 * sum.parts >= block.size() && !accounts[axis].isClosed) ||
                 accounts[across(axis)].isSum(block[across(axis)].sectors[sector])))
                return DisguisedTotal{sector, axis, Evidence::Sum};
        }
    }

    for (const Axis axis : bothAxes) {
        const std::vector<double>& weights = accounts[across(axis)].flows;
        const auto sector = static_cast<int>(std::ranges::max_element(weights) - weights.begin());
        const auto dominates = [&](Axis along) {
            std::vector<int> positions = block[across(along)].sectors;
            positions.erase(positions.begin() + sector);
            return dominance({grid, along}, block[along].sectors[sector], block[along].sectors, positions) >=
                   mostPlaces;
        };
        const auto isNamed = [&](Axis along) {
            const int line = block[along].sectors[sector];
            return std::ranges::any_of(labelsOf(grid, block, along, line), [](const QString& label) {
                return soundsLikeTotal(label) || soundsLikeOutput(label);
            });
        };
        // A total that takes the line in shows it to be a part.
        if (accounts[axis].total)
            continue;
        const bool isCalledTotal =
            soundsLikeTotal(labelOf(grid, block, Axis::Rows, block.rows.sectors[sector])) && isNamed(Axis::Columns);
        const bool isDominant = block.size() >= fewestSectors && dominates(axis);
        if (isCalledTotal || (isDominant && isNamed(axis)))
            return DisguisedTotal{sector, axis, Evidence::Name};
        if (isDominant && dominates(across(axis)))
            return DisguisedTotal{sector, axis, Evidence::BothAxes};
        // So does a balance, which a total on one axis alone would upset.
        const std::optional<Balance>& balance = accounts.balance;
        if (isDominant &&
            (!balance || !balance->agreement.holds() || (axis == Axis::Rows ? balance->costs : balance->sales).stated))
            return DisguisedTotal{sector, axis, Evidence::OneAxis};
    }
    return std::nullopt;
}

QString placeOf(const Grid& grid, const Block& block, Axis axis, int line)
{
    const QString name = nameOfLine(grid, block, axis, line);
    const QString address = Line{axis, line}.name();
    return grid.isRearranged || name == address ? name : QStringLiteral("%1 (%2)").arg(address, name);
}

} // namespace triangulum

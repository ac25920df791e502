#include "app/import/layout/pivot.h"

#include "app/import/layout/block_reader.h"
#include "app/import/layout/label_text.h"
#include "app/import/layout/sums.h"
#include "app/import/layout/totals.h"

#include <QHash>

#include <map>

namespace triangulum {
namespace {

/// The labels of one axis, in the order in which they first appear.
struct Side {
    QStringList spellings;
    QStringList codes;
    QStringList names;
    std::vector<int> ofRecord;
};

Side readSide(const Party& party, const Party& other, const Slice& slice)
{
    const QStringList spellings = commonSpellings(*party.code, *other.code);
    Side side;
    std::map<std::pair<int, int>, int> numbers;
    for (const int record : slice.records) {
        const auto valueOf = [&](const Field* field) {
            return field ? field->values[field->ofRow[record]] : QString();
        };
        const int code = party.code->ofRow[record];
        const auto [entry, isNew] = numbers.try_emplace({party.region ? party.region->ofRow[record] : 0, code},
                                                        static_cast<int>(numbers.size()));
        side.ofRecord.push_back(entry->second);
        if (!isNew)
            continue;
        const QString region = party.region ? valueOf(party.region) + u' ' : QString();
        side.spellings << region + spellings[code];
        side.codes << region + valueOf(party.code);
        side.names << valueOf(party.name);
    }
    return side;
}

/// A list may leave out the records where totals meet, so that they do not add up. They still cover all the sectors.
bool isNamedTotal(const Grid& grid, const Block& others, int row, int column)
{
    const auto isCalledTotal = [&](int line) {
        return std::ranges::any_of(labelsOf(grid, others, Axis::Rows, line), [](const QString& label) {
            return soundsLikeTotal(label) || soundsLikeOutput(label);
        });
    };
    if (!isCalledTotal(row))
        return false;
    Block sectors = others;
    sectors.removeIf([&](int other, int) { return isCalledTotal(other); });
    return sectors.size() > 4 && coversOthers({grid, Axis::Rows}, row, sectors.rows.sectors, sectors.columns.sectors) &&
           coversOthers({grid, Axis::Columns}, column, sectors.columns.sectors, sectors.rows.sectors);
}

/// A list may have its total anywhere, where a wide table has it last. It is the heaviest line, if there is one.
void removeTotalsAnywhere(const Grid& grid, Block& block)
{
    for (int before = 0; block.size() > 2 && before != block.size();) {
        before = block.size();
        const auto weight = [&](int row) { return sumAlong({grid, Axis::Rows}, row, block.columns.sectors); };
        const auto heaviest = std::ranges::max_element(block.rows.sectors, {}, weight) - block.rows.sectors.begin();
        const int row = block.rows.sectors[heaviest];
        const int column = block.columns.sectors[heaviest];
        Block others = block;
        others.removeIf([&](int other, int) { return other == row; });
        if (addsUpAll(grid, others, row, column) || isNamedTotal(grid, others, row, column)) {
            others.rows.totals.push_back(row);
            others.columns.totals.push_back(column);
            block = std::move(others);
        }
    }
    if (block.size() > 2)
        removeTotals(grid, block);
}

} // namespace

std::vector<Slice> slicesOf(const LongForm& form)
{
    std::map<std::vector<int>, std::vector<int>> groups;
    std::vector<int> key(form.keys.size());
    for (int record = 0; record < std::ssize(form.rows); ++record) {
        std::ranges::transform(form.keys, key.begin(), [&](const Field* field) { return field->ofRow[record]; });
        groups[key].push_back(record);
    }

    std::vector<Slice> slices;
    for (const auto& [numbers, records] : groups) {
        for (const Field* values : form.values) {
            Slice slice{{}, records, values};
            for (std::size_t i = 0; i < numbers.size(); ++i)
                slice.description << form.keys[i]->values[numbers[i]];
            if (form.values.size() > 1)
                slice.description << (values->heading.isEmpty() ? columnName(values->column) : values->heading);
            slices.push_back(std::move(slice));
        }
    }
    return slices;
}

Pivot pivot(const Grid& grid, const LongForm& form, const Slice& slice)
{
    const Side suppliers = readSide(form.supplier, form.user, slice);
    const Side users = readSide(form.user, form.supplier, slice);
    QHash<QString, int> userOf;
    for (int user = 0; user < users.spellings.size(); ++user)
        userOf.insert(users.spellings[user], user);

    // The sectors come first, and the codes that one side alone has after them, as in a wide table.
    constexpr int labelLines = 2;
    std::vector<int> rowOf(suppliers.codes.size(), -1);
    std::vector<int> columnOf(users.codes.size(), -1);
    Pivot pivot{.block = {.rows = {.labels = 0}, .columns = {.labels = 0}}};
    for (int supplier = 0; supplier < suppliers.codes.size(); ++supplier) {
        if (const int user = userOf.value(suppliers.spellings[supplier], -1); user >= 0 && columnOf[user] < 0) {
            rowOf[supplier] = columnOf[user] = labelLines + pivot.block.size();
            pivot.block.add(rowOf[supplier], columnOf[user]);
        }
    }
    checkSectorCount(pivot.block.size());
    const int end = labelLines + pivot.block.size();
    for (std::vector<int>* lines : {&rowOf, &columnOf})
        std::ranges::for_each(*lines, [next = end](int& line) mutable { line = line < 0 ? next++ : line; });

    struct Cell {
        int row;
        int column;
        int source; ///< The row of the list, or -1 for a label.
        QString label;
    };
    std::vector<Cell> cells;
    for (int user = 0; user < users.codes.size(); ++user)
        cells.insert(cells.end(),
                     {{0, columnOf[user], -1, users.codes[user]}, {1, columnOf[user], -1, users.names[user]}});
    for (int supplier = 0; supplier < suppliers.codes.size(); ++supplier)
        cells.insert(cells.end(), {{rowOf[supplier], 0, -1, suppliers.codes[supplier]},
                                   {rowOf[supplier], 1, -1, suppliers.names[supplier]}});
    for (std::size_t i = 0; i < slice.records.size(); ++i)
        cells.push_back({rowOf[suppliers.ofRecord[i]], columnOf[users.ofRecord[i]], form.rows[slice.records[i]]});
    std::ranges::sort(cells, {}, [](const Cell& cell) { return std::pair{cell.row, cell.column}; });

    for (const Cell& cell : cells) {
        if (cell.source < 0 && !cell.label.isEmpty())
            pivot.grid.append(cell.row, cell.column, CellKind::Text, 0, cell.label.toStdString());
        if (cell.source >= 0 && cell.row < end && cell.column < end)
            readFlow(grid, cell.source, slice.values->column);
        if (cell.source >= 0 && grid.kind(cell.source, slice.values->column) == CellKind::Number)
            pivot.grid.append(cell.row, cell.column, CellKind::Number, grid.value(cell.source, slice.values->column),
                              {});
    }
    removeTotalsAnywhere(pivot.grid, pivot.block);
    return pivot;
}

} // namespace triangulum

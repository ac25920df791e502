#include "app/import/layout/pivot.h"

#include "app/base/text.h"
#include "app/import/block_reader.h"
#include "app/import/layout/label_text.h"
#include "app/import/layout/sums.h"
#include "app/table/regions.h"

#include <QHash>
#include <QSet>

#include <map>
#include <numeric>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// The labels of one axis, in the order in which they first appear.
struct Side {
    QStringList spellings;
    QStringList codes;
    QStringList names;
    std::vector<std::array<QString, 2>> parts; ///< Of each code, if it has a region.
    std::vector<int> ofRecord;

    bool isTotal(qsizetype i) const
    {
        return std::ranges::any_of(std::array{codes[i], names[i]}, [](const QString& label) {
            return soundsLikeTotal(label) || soundsLikeOutput(label);
        });
    }
    bool isNoSector(qsizetype i) const
    {
        return isTotal(i) || std::ranges::any_of(std::array{codes[i], names[i]}, [](const QString& label) {
                   return soundsLikeFinalDemand(label) || soundsLikePrimaryInput(label);
               });
    }
};

/// The wide table has a line of codes and a line of names.
constexpr int labelLines = 2;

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
        if (party.region)
            side.parts.push_back({valueOf(party.region), valueOf(party.code)});
    }
    return side;
}

/// A code on one side only is a sector that only buys or only sells, unless it is final demand, value added or a
/// total. It must be of the sectors' family, or else the list must be a sparse one that names nothing but sectors.
std::vector<bool> oneSidedSectors(const Side& side, const std::vector<int>& lines, bool isSparse)
{
    QStringList matched;
    for (qsizetype i = 0; i < side.codes.size(); ++i)
        if (lines[i] >= 0)
            matched << side.codes[i];
    matched.sort();
    const QString prefix = labelPrefix(matched.value(matched.size() / 2));
    const auto hasPrefix = [&](const QString& code) { return !prefix.isEmpty() && labelPrefix(code) == prefix; };
    const bool hasFamily = 10 * std::ranges::count_if(matched, hasPrefix) >= 9 * matched.size();
    static const QRegularExpression classified(uR"(^[A-Z]?[0-9]|^[A-Z]([-_][A-Z])?$)"_s);

    std::vector<bool> isSector(lines.size());
    for (qsizetype i = 0; i < side.codes.size() && !matched.isEmpty(); ++i) {
        const QString& code = side.codes[i];
        const bool isInFamily = hasFamily
                                    ? hasPrefix(code) && code.mid(prefix.size()).contains(classified)
                                    : areSiblingCodes(code, matched.front()) && code.size() == matched.front().size() &&
                                          code > matched.front() && code < matched.back();
        isSector[i] = lines[i] < 0 && !side.isNoSector(i) && (isInFamily || (isSparse && !hasFamily));
    }
    return isSector;
}

/// The sectors come first and what may be a total last, as in a wide table. Returns each label's line, or -1.
std::array<std::vector<int>, 2> placeSectors(const Side& suppliers, const Side& users, const std::vector<double>& sales,
                                             Pivot& pivot)
{
    QHash<QString, int> userOf;
    for (int user = 0; user < users.spellings.size(); ++user)
        userOf.insert(users.spellings[user], user);
    std::vector<int> rowOf(suppliers.codes.size(), -1);
    std::vector<int> columnOf(users.codes.size(), -1);
    std::vector<std::pair<int, int>> pairs;
    for (int supplier = 0; supplier < suppliers.codes.size(); ++supplier) {
        if (const int user = userOf.value(suppliers.spellings[supplier], -1); user >= 0 && columnOf[user] < 0) {
            rowOf[supplier] = columnOf[user] = 0;
            pairs.emplace_back(supplier, user);
        }
    }

    const double all = std::reduce(sales.begin(), sales.end());
    const auto labels = static_cast<double>(suppliers.codes.size() + users.codes.size() - std::ssize(pairs));
    const auto namesOther = [](const Side& side) {
        return std::ranges::any_of(linesFromTo(0, static_cast<int>(side.codes.size()) - 1),
                                   [&](int i) { return side.isNoSector(i); });
    };
    const bool isSparse = static_cast<double>(suppliers.ofRecord.size()) < 0.4 * labels * labels &&
                          !namesOther(suppliers) && !namesOther(users);
    const std::array oneSided{oneSidedSectors(suppliers, rowOf, isSparse), oneSidedSectors(users, columnOf, isSparse)};
    QStringList added;
    for (const std::size_t side : {0U, 1U}) {
        for (int i = 0; i < std::ssize(oneSided[side]); ++i) {
            if (oneSided[side][i]) {
                pairs.push_back(side == 0 ? std::pair{i, -1} : std::pair{-1, i});
                added << Text::quoted((side == 0 ? suppliers : users).codes[i]);
            }
        }
    }
    if (!added.isEmpty())
        pivot.notes
            << Text::tr("These only buy or only sell, and were taken for sectors: %1.").arg(Text::someOf(added));

    // An exact sum of all the others is half of all there is.
    std::ranges::stable_sort(pairs, {}, [&](std::pair<int, int> pair) {
        const double own = pair.first < 0 ? 0 : sales[pair.first];
        return pair.first >= 0 && pair.second >= 0 &&
                       (suppliers.isTotal(pair.first) || std::abs(2 * own - all) <= allowance(0, all))
                   ? own
                   : 0;
    });
    checkSectorCount(std::ssize(pairs));
    for (const auto& [supplier, user] : pairs) {
        const int line = labelLines + pivot.block.size();
        pivot.block.add(line, line);
        if (supplier >= 0)
            rowOf[supplier] = line;
        if (user >= 0)
            columnOf[user] = line;
    }
    return {rowOf, columnOf};
}

/// A side with the line of the wide table for each label: -1 for those that are no sectors.
struct Placed {
    const Side& side;
    std::vector<int> lines;
    bool isPaired = true;
};

/// The letters of a code, where the label has one with digits. Final demand has other letters than the industries.
QString familyOf(const QString& label)
{
    const QString code = splitLabel(label).value_or(CodeAndName{label, {}}).code;
    return code.contains(u' ') || labelPrefix(code).isEmpty() ? label : labelPrefix(code);
}

/// Words decide what is a sector, for a family of codes as a whole.
Placed placeUnpaired(const Side& side, BlockAxis& axis, QStringList& notes)
{
    QHash<QString, int> votes;
    for (qsizetype i = 0; i < side.codes.size(); ++i)
        votes[familyOf(side.codes[i])] +=
            soundsLikeNoSector(side.codes[i]) || soundsLikeNoSector(side.names[i]) ? -1 : 1;
    Placed placed{side, std::vector(side.codes.size(), -1), false};
    QStringList others;
    for (qsizetype i = 0; i < side.codes.size(); ++i) {
        if (votes[familyOf(side.codes[i])] > 0 && !soundsLikeTotal(side.codes[i]) && !soundsLikeTotal(side.names[i]))
            axis.sectors.push_back(placed.lines[i] = labelLines + static_cast<int>(axis.sectors.size()));
        else
            others << Text::quoted(side.codes[i]);
    }
    if (!others.isEmpty())
        notes << Text::tr("Not taken as products or industries: %1.").arg(Text::someOf(others));
    return placed;
}

/// By row and column. A sector of one side only, in a line before `pairedEnd`, gets its labels on the other axis too.
std::map<std::pair<int, int>, QString> labelCells(const Placed& rows, const Placed& columns, int pairedEnd)
{
    std::map<std::pair<int, int>, QString> labels;
    for (const Placed* placed : {&columns, &rows}) {
        for (int i = 0; i < placed->side.codes.size(); ++i) {
            for (const int level : {0, 1}) {
                const int line = placed->lines[i];
                const auto place = placed == &columns ? std::pair{level, line} : std::pair{line, level};
                labels[place] = (level == 0 ? placed->side.codes : placed->side.names)[i];
                if (line < pairedEnd)
                    labels.try_emplace({place.second, place.first}, labels[place]);
            }
        }
    }
    return labels;
}

/// Writes the labels and the records into the wide table, with what is no sector after the block.
void fill(Pivot& pivot, Placed rows, Placed columns, const Grid& grid, const LongForm& form, const Slice& slice)
{
    const Side& suppliers = rows.side;
    const Side& users = columns.side;
    std::vector<int>& rowOf = rows.lines;
    std::vector<int>& columnOf = columns.lines;
    const int bottom = labelLines + pivot.block.size();
    const int right = labelLines + static_cast<int>(pivot.block.columns.sectors.size());
    for (const auto& [lines, end] : {std::pair{&rowOf, bottom}, {&columnOf, right}})
        std::ranges::for_each(*lines, [next = end](int& line) mutable { line = line < 0 ? next++ : line; });
    for (const Placed* placed : {&rows, &columns})
        for (std::size_t i = 0; i < placed->side.parts.size(); ++i)
            pivot.parts.try_emplace(placed->lines[i], placed->side.parts[i]);

    struct Cell {
        int row;
        int column;
        int source; ///< The row of the list, or -1 for a label.
        QString label;
    };
    std::vector<Cell> cells;
    const auto labels = labelCells(rows, columns, rows.isPaired ? bottom : 0);
    cells.reserve(labels.size() + slice.records.size());
    for (const auto& [place, label] : labels)
        cells.push_back({place.first, place.second, -1, label});
    for (std::size_t i = 0; i < slice.records.size(); ++i)
        cells.push_back({rowOf[suppliers.ofRecord[i]], columnOf[users.ofRecord[i]], form.rows[slice.records[i]]});
    std::ranges::sort(cells, {}, [](const Cell& cell) { return std::pair{cell.row, cell.column}; });

    int repeats = 0;
    double sum = 0;
    for (const Cell& cell : cells) {
        if (cell.source < 0) {
            if (!cell.label.isEmpty())
                pivot.grid.append(cell.row, cell.column, CellKind::Text, 0, cell.label.toStdString());
            continue;
        }
        const bool isFlow = cell.row < bottom && cell.column < right;
        sum +=
            isFlow ? readFlow(grid, cell.source, slice.values->column) : grid.value(cell.source, slice.values->column);
        if (&cell != &cells.back() && (&cell + 1)->row == cell.row && (&cell + 1)->column == cell.column)
            ++repeats;
        else if (sum != 0 || grid.kind(cell.source, slice.values->column) == CellKind::Number)
            pivot.grid.append(cell.row, cell.column, CellKind::Number, std::exchange(sum, 0), {});
    }
    if (repeats > 0)
        pivot.notes
            << Text::tr("Records that were added to an earlier one of the same flow: %1.").arg(Text::number(repeats));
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
    const QSet<QString> bought(users.spellings.begin(), users.spellings.end());
    const QSet<QString> sold(suppliers.spellings.begin(), suppliers.spellings.end());
    std::vector<double> sales(suppliers.codes.size());
    for (std::size_t i = 0; i < slice.records.size(); ++i)
        if (bought.contains(suppliers.spellings[suppliers.ofRecord[i]]) &&
            sold.contains(users.spellings[users.ofRecord[i]]))
            sales[suppliers.ofRecord[i]] += grid.value(form.rows[slice.records[i]], slice.values->column);

    Pivot pivot{.block = {.rows = {.labels = 0}, .columns = {.labels = 0}}};
    pivot.grid.isRearranged = true;
    auto [rowOf, columnOf] = placeSectors(suppliers, users, sales, pivot);
    fill(pivot, {suppliers, std::move(rowOf)}, {users, std::move(columnOf)}, grid, form, slice);
    return pivot;
}

Pivot pivotRectangle(const Grid& grid, const LongForm& form, const Slice& slice)
{
    const Side products = readSide(form.supplier, form.user, slice);
    const Side industries = readSide(form.user, form.supplier, slice);
    checkSectorCount(std::max(products.codes.size(), industries.codes.size()));
    Pivot pivot{.block = {.rows = {.labels = 0}, .columns = {.labels = 0}}};
    pivot.grid.isRearranged = true;
    const Placed rows = placeUnpaired(products, pivot.block.rows, pivot.notes);
    const Placed columns = placeUnpaired(industries, pivot.block.columns, pivot.notes);
    fill(pivot, rows, columns, grid, form, slice);
    return pivot;
}

void giveRegions(std::vector<Sector>& sectors, const Pivot& pivot, const Block& block)
{
    std::vector<QStringList> lines(2);
    for (const int row : block.rows.sectors) {
        const auto parts = pivot.parts.find(row);
        if (parts == pivot.parts.end())
            return;
        lines[0] << parts->second[0];
        lines[1] << parts->second[1];
    }
    for (Sector& sector : sectors)
        sector.region.clear();
    assignRegions(sectors, lines);
}

} // namespace triangulum

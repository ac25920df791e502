#include "app/import/formats/label_lists.h"

#include "app/base/user_error.h"
#include "app/import/formats/delimited_reader.h"
#include "app/import/formats/number_text.h"
#include "app/import/formats/text_encoding.h"
#include "app/import/limits.h"
#include "app/table/regions.h"

#include <QRegularExpression>
#include <QSet>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// One field of every line.
using Column = QStringList;

/// Without the empty cells that a last separator leaves.
int filledWidth(const Grid& grid, int row)
{
    int width = grid.width(row);
    while (width > 0 && grid.kind(row, width - 1) == CellKind::Empty)
        --width;
    return width;
}

int filledHeight(const Grid& grid)
{
    int height = grid.rowCount();
    while (height > 0 && filledWidth(grid, height - 1) == 0)
        --height;
    return height;
}

/// Nothing unless every line has the same fields, all filled.
std::vector<Column> columnsOf(const Grid& grid)
{
    constexpr int mostFields = 12;
    const int height = filledHeight(grid);
    const int width = filledWidth(grid, 0);
    if (width > mostFields || height < 2 || height > limits::sectors + 1)
        return {};
    std::vector<Column> columns(width);
    for (int row = 0; row < height; ++row) {
        if (filledWidth(grid, row) != width)
            return {};
        for (int column = 0; column < width; ++column)
            columns[column] << grid.text(row, column).simplified();
    }
    std::erase_if(columns, [](const Column& column) { return column.count(QString()) == column.size(); });
    const bool hasGap = std::ranges::any_of(columns, [](const Column& column) { return column.contains(QString()); });
    return hasGap ? std::vector<Column>() : columns;
}

/// The separator is the one that every line has equally often: there are no numbers to tell it by.
std::vector<Column> split(std::string_view text, const JobControl& control)
{
    const auto by = [&](char separator) {
        return columnsOf(readDelimited(text, {.separator = separator, .decimal = '.'}, control).sheets.front());
    };
    std::vector<Column> byTabs = by('\t');
    if (byTabs.size() != 1)
        return byTabs;
    for (const char separator : {';', '|', ','})
        if (std::vector<Column> columns = by(separator); columns.size() > 1)
            return columns;
    return byTabs;
}

bool isNumber(const QString& text)
{
    return parseNumber(text.toStdString(), '.') || parseNumber(text.toStdString(), ',');
}

qsizetype countDistinct(const Column& column)
{
    return QSet<QString>(column.begin(), column.end()).size();
}

/// A heading stands above numbers, or alone above labels that come in groups, or is a usual word for one.
bool hasHeading(const Column& column)
{
    static const QRegularExpression usual(
        uR"(^(code|name|label|sector|industry|product|region|country|description)s?([ _]?(code|name)s?)?$)"_s,
        QRegularExpression::CaseInsensitiveOption);
    const Column rest = column.mid(1);
    if (rest.contains(column.front()))
        return false;
    return usual.match(column.front()).hasMatch() || 2 * countDistinct(rest) <= rest.size() ||
           (!isNumber(column.front()) && std::ranges::all_of(rest, isNumber));
}

bool isProse(const Column& column)
{
    static const QRegularExpression sentence(uR"([.:!?。]$|: |://|^[#{\[=*-])"_s);
    return 3 * column.filter(sentence).size() > column.size();
}

qsizetype lengthOf(const Column& column)
{
    return column.join(QString()).size();
}

/// Each label stands for one run of several lines.
bool isGrouping(const Column& column)
{
    qsizetype runs = 1;
    for (qsizetype i = 1; i < column.size(); ++i)
        runs += column[i] != column[i - 1] ? 1 : 0;
    return 2 * runs <= column.size() && runs == countDistinct(column);
}

Column joined(Column first, const Column& second)
{
    for (qsizetype i = 0; i < first.size(); ++i)
        first[i] += u' ' + second[i];
    return first.isEmpty() ? second : first;
}

/// Nothing unless the fields tell every line from the others.
std::vector<Sector> sectorsOf(std::vector<Column> columns)
{
    if (std::ranges::any_of(columns, hasHeading))
        for (Column& column : columns)
            column.removeFirst();
    // Quantities, such as total output, are no labels; running numbers and codes are.
    std::erase_if(columns, [](const Column& column) {
        const auto value = [](const QString& text) { return text.toDouble(); };
        return countDistinct(column) == 1 ||
               (std::ranges::all_of(column, isNumber) &&
                (!std::ranges::is_sorted(column, {}, value) || column.join(QString()).contains(u',')));
    });
    if (std::ranges::all_of(columns, [](const Column& column) { return std::ranges::all_of(column, isNumber); }) ||
        (columns.size() == 1 && isProse(columns.front())))
        return {};

    // Of fields that say the same, the shortest is the code and the longest the name.
    std::ranges::stable_sort(columns, {}, lengthOf);
    const auto grouping = std::ranges::find_if(columns, isGrouping);
    const Column region = grouping == columns.end() ? Column() : *grouping;
    std::erase_if(columns,
                  [&](const Column& column) { return countDistinct(joined(region, column)) == countDistinct(region); });
    if (columns.empty())
        return {};
    const qsizetype size = columns.front().size();
    const auto isUnique = [&](const Column& column) { return countDistinct(joined(region, column)) == size; };
    if (std::ranges::any_of(columns, isUnique)) {
        std::erase_if(columns, std::not_fn(isUnique));
    } else {
        Column all;
        for (const Column& column : columns)
            all = joined(all, column);
        if (!isUnique(all))
            return {};
        columns = {all};
    }

    const Column codes = joined(region, columns.front());
    std::vector<Sector> sectors;
    for (qsizetype i = 0; i < size; ++i)
        sectors.push_back({codes[i], columns.size() > 1 ? columns.back()[i] : codes[i]});
    if (!region.isEmpty())
        columns.push_back(region);
    assignRegions(sectors, columns);
    return sectors;
}

QString folderOf(const QString& path)
{
    return path.left(path.lastIndexOf(u'/') + 1);
}

} // namespace

int sizeOfBareSquare(const Grid& grid)
{
    const int size = filledHeight(grid);
    if (size < 2 || grid.kind(0, 0) != CellKind::Number)
        return 0;
    int widest = 0;
    int words = 0;
    bool isNumbered = true;
    for (int i = 0; i < size; ++i) {
        widest = std::max(widest, filledWidth(grid, i));
        words += grid.kind(0, i) == CellKind::Text || grid.kind(i, 0) == CellKind::Text ? 1 : 0;
        isNumbered =
            isNumbered && grid.value(0, i) == grid.value(i, 0) && (i < 2 || grid.value(0, i) > grid.value(0, i - 1));
    }
    // A few words are marks, such as "[c]".
    return widest == size && 4 * words <= size && (!isNumbered || size == 2) ? size : 0;
}

void LabelLists::offer(const QString& path, const QByteArray& bytes, const QString& encoding, const JobControl& control)
{
    if (bytes.isEmpty())
        return;
    try {
        std::vector<Sector> sectors = sectorsOf(split(decodeText(bytes, encoding).utf8.toStdString(), control));
        const std::size_t size = sectors.size();
        m_bySize.emplace(size, LabelList{path, std::move(sectors)});
    } catch (const UserError&) {
        // What cannot be split into fields is no list.
    }
}

std::vector<const LabelList*> LabelLists::fitting(const QString& path, int size) const
{
    const auto [first, last] = m_bySize.equal_range(size);
    const auto isBeside = [&](const auto& entry) { return folderOf(entry.second.path) == folderOf(path); };
    const bool isAnyBeside = std::any_of(first, last, isBeside);
    // More would add nothing to a note.
    constexpr std::size_t enough = 20;
    std::vector<const LabelList*> lists;
    for (auto entry = first; entry != last && lists.size() < enough; ++entry) {
        const auto isSame = [&](const LabelList* list) { return list->sectors == entry->second.sectors; };
        if ((!isAnyBeside || isBeside(*entry)) && std::ranges::none_of(lists, isSame))
            lists.push_back(&entry->second);
    }
    return lists;
}

} // namespace triangulum

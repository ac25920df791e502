#include "app/import/layout/label_match.h"

#include "app/import/layout/label_text.h"

#include <map>
#include <set>
#include <unordered_map>

namespace triangulum {
namespace {

constexpr int leadingLabelColumns = 10;
constexpr int mostLabelColumns = 60;
constexpr int mostHeaderRows = 600;

/// A long form has far more rows than this, and no header that repeats them.
constexpr int mostRows = 200'000;

struct Key {
    int position = 0;
    int id = 0;
};

/// The labels of one line in one of their spellings: whole, the code or the name alone, or without a prefix.
struct Spelling {
    int line = 0;
    std::vector<Key> keys;
    bool isOrdinal = false;
};

class Speller
{
public:
    std::vector<Spelling> spell(Lines lines, int line, int first, int last)
    {
        Spelling whole{line};
        Spelling codes{line};
        Spelling names{line};
        std::map<QString, Spelling> unprefixed;
        int ordinals = 0;
        const Lines cross{lines.grid, across(lines.axis)};
        for (int at = first; at <= last; ++at) {
            const int source = cross.labelPlace(at, line);
            const CellKind kind = lines.kind(source, at);
            if (kind == CellKind::Empty)
                continue;
            const Forms& forms = formsOf(lines.text(source, at), kind);
            whole.keys.push_back({at, forms.whole});
            codes.keys.push_back({at, forms.code});
            names.keys.push_back({at, forms.name});
            if (!forms.prefix.isEmpty())
                unprefixed.try_emplace(forms.prefix, Spelling{line})
                    .first->second.keys.push_back({at, forms.unprefixed});
            ordinals += kind == CellKind::Number && lines.value(line, at) == lines.value(line, at - 1) + 1 ? 1 : 0;
        }
        whole.isOrdinal = 10 * static_cast<std::ptrdiff_t>(ordinals) >= 6 * std::ssize(whole.keys);

        std::vector spellings{whole};
        if (!std::ranges::equal(codes.keys, whole.keys, {}, &Key::id, &Key::id))
            spellings.insert(spellings.end(), {codes, names});
        for (auto& [prefix, spelling] : unprefixed)
            if (spelling.keys.size() >= std::clamp<std::size_t>(whole.keys.size() / 8, 2, 20))
                spellings.push_back(std::move(spelling));
        return spellings;
    }

private:
    struct Forms {
        int whole = 0;
        int code = 0;
        int name = 0;
        int unprefixed = 0;
        QString prefix;
    };

    const Forms& formsOf(const QString& label, CellKind kind)
    {
        const auto [entry, isNew] = m_forms.try_emplace(label);
        Forms& forms = entry->second;
        if (!isNew)
            return forms;
        forms.whole = forms.code = forms.name = idOf(label);
        if (kind != CellKind::Text)
            return forms;
        if (const std::optional<CodeAndName> parts = splitLabel(label)) {
            forms.code = idOf(parts->code);
            forms.name = idOf(parts->name);
        }
        // R puts an X before those column names that start with a digit.
        if (label.size() > 1 && label[0] == u'X' && label[1].isDigit())
            forms.code = idOf(label.mid(1));
        forms.prefix = labelPrefix(label);
        if (!forms.prefix.isEmpty())
            forms.unprefixed = idOf(label.mid(forms.prefix.size()));
        return forms;
    }

    int idOf(const QString& label)
    {
        return m_ids.try_emplace(foldLabel(label), static_cast<int>(m_ids.size())).first->second;
    }

    std::unordered_map<QString, Forms> m_forms;
    std::unordered_map<QString, int> m_ids;
};

/// Rows with little but text, and the rows just below them, where codes that look like numbers may stand.
std::vector<int> headerRows(const Grid& grid, int lastRow)
{
    constexpr int codeRows = 4;
    std::vector<int> rows;
    int sinceText = 0;
    for (int row = 0; row <= lastRow && std::ssize(rows) < mostHeaderRows; ++row) {
        const Census census = takeCensus({grid, Axis::Rows}, row, linesFromTo(0, std::min(grid.width(row), 200) - 1));
        sinceText = census.isData() ? sinceText + 1 : 0;
        if (sinceText <= codeRows && census.numbers + census.texts + census.nils >= 2)
            rows.push_back(row);
    }
    return rows;
}

/// Small counts match a header's by chance. Codes that are numbers differ from each other, or mostly rise.
bool holdsCounts(const Grid& grid, int column, std::span<const int> rows)
{
    std::vector<double> numbers;
    for (const int row : rows)
        if (grid.kind(row, column) == CellKind::Number)
            numbers.push_back(grid.value(row, column));
    std::size_t rises = 0;
    for (std::size_t i = 1; i < numbers.size(); ++i)
        rises += numbers[i] > numbers[i - 1] ? 1 : 0;
    const std::size_t distinct = std::set(numbers.begin(), numbers.end()).size();
    return numbers.size() >= 30 && 2 * rises < numbers.size() && 2 * distinct < numbers.size() &&
           4 * numbers.size() > rows.size();
}

/// The first columns that hold anything, and further ones with text, for tables side by side.
std::vector<int> labelColumns(const Grid& grid, int lastColumn)
{
    const std::vector<int> rows = linesFromTo(0, std::min(grid.rowCount(), 300) - 1);
    std::vector<int> columns;
    for (int column = 0; column <= lastColumn && std::ssize(columns) < mostLabelColumns; ++column) {
        const Census census = takeCensus({grid, Axis::Columns}, column, rows);
        if (!census.isBlank() && (std::ssize(columns) < leadingLabelColumns || census.isLabels()) &&
            !holdsCounts(grid, column, rows))
            columns.push_back(column);
    }
    return columns;
}

/// A symmetric table without labels also has a row that equals a column. Codes that are all numbers need more.
bool areNumbersCodes(const Grid& grid, const Block& block)
{
    const int header = block.columns.labels;
    const int side = block.rows.labels;
    const Lines columns{grid, Axis::Columns};
    const Census census = takeCensus(columns, side, block.rows.sectors);
    if (census.texts > 0 || takeCensus({grid, Axis::Rows}, header, block.columns.sectors).texts > 0)
        return true;

    std::set<double> values;
    int rising = 0;
    int emptyDiagonal = 0;
    for (int i = 0; i < block.size(); ++i) {
        const int row = block.rows.sectors[i];
        values.insert(grid.value(row, side));
        rising += i == 0 || grid.value(row, side) > grid.value(block.rows.sectors[i - 1], side) ? 1 : 0;
        emptyDiagonal += grid.kind(row, block.columns.sectors[i]) == CellKind::Number ? 0 : 1;
    }
    const bool isRising = 10 * rising >= 8 * block.size();
    const bool isDistinct = std::ssize(values) == block.size();
    switch (grid.kind(header, side)) {
    case CellKind::Text:
        return isRising || isDistinct;
    case CellKind::Number:
        return rising == block.size() && block.size() >= 5;
    default:
        return emptyDiagonal == block.size() ? rising == block.size() && block.size() >= 3 : isRising || isDistinct;
    }
}

/// Pairs the k-th row that has a label with the k-th column that has it. A row whose label is used up starts the next
/// table of a stack; columns left over may be the next table to the right.
void pairUp(const Grid& grid, const Spelling& header, const Spelling& side, std::vector<LabelMatch>& matches)
{
    std::unordered_map<int, std::vector<int>> columnsOf;
    for (const Key& key : header.keys)
        if (key.position > side.line)
            columnsOf[key.id].push_back(key.position);

    std::unordered_map<int, std::size_t> used;
    std::vector<Key> rows;
    const auto close = [&] {
        for (std::size_t copy = 0; used.size() >= 2; ++copy) {
            Block block{.rows = {.labels = side.line}, .columns = {.labels = header.line}};
            std::unordered_map<int, std::size_t> seen;
            for (const Key& row : rows)
                if (const std::size_t k = copy * used[row.id] + seen[row.id]++; k < columnsOf[row.id].size())
                    block.add(row.position, columnsOf[row.id][k]);
            if (10 * static_cast<std::size_t>(block.size()) < 9 * rows.size() || !areNumbersCodes(grid, block))
                break;
            // Numbering often runs on through final demand and value added, so any other label counts for more.
            const double weight = header.isOrdinal || side.isOrdinal ? 0.55 : 1;
            const double evidence = weight * static_cast<double>(used.size()) + 0.4 * block.size();
            matches.push_back({std::move(block), evidence});
        }
        used.clear();
        rows.clear();
    };

    for (const Key& key : side.keys) {
        const auto columns = columnsOf.find(key.id);
        if (key.position <= header.line || columns == columnsOf.end())
            continue;
        if (const auto count = used.find(key.id); count != used.end() && count->second == columns->second.size()) {
            // A stray repeat, such as a second "Total", is not the start of a table.
            if (&key == &side.keys.back() || !columnsOf.contains((&key + 1)->id))
                continue;
            close();
        }
        ++used[key.id];
        rows.push_back(key);
    }
    close();
}

} // namespace

std::vector<LabelMatch> matchLabels(const Grid& grid, const std::optional<CellRange>& range, const JobControl& control)
{
    const CellRange all{0, 0, std::min(grid.rowCount(), mostRows) - 1, grid.columnCount() - 1};
    const CellRange cells = range.value_or(all);

    Speller speller;
    std::vector<Spelling> sides;
    std::unordered_map<int, std::vector<int>> sidesWithKey;
    for (const int column : labelColumns(grid, range ? range->left - 1 : all.right)) {
        control.check();
        for (Spelling& side : speller.spell({grid, Axis::Columns}, column, cells.top, cells.bottom)) {
            for (const Key& key : side.keys)
                if (std::vector<int>& list = sidesWithKey[key.id]; list.empty() || list.back() != std::ssize(sides))
                    list.push_back(static_cast<int>(sides.size()));
            sides.push_back(std::move(side));
        }
    }

    std::vector<LabelMatch> matches;
    for (const int row : headerRows(grid, range ? range->top - 1 : all.bottom)) {
        control.check();
        for (const Spelling& header : speller.spell({grid, Axis::Rows}, row, cells.left, cells.right)) {
            std::vector<int> shared(sides.size());
            for (const Key& key : header.keys)
                if (const auto found = sidesWithKey.find(key.id); found != sidesWithKey.end())
                    for (const int side : found->second)
                        ++shared[side];
            for (std::size_t side = 0; side < sides.size(); ++side)
                if (shared[side] >= 2)
                    pairUp(grid, header, sides[side], matches);
        }
    }

    // Among equals, the header nearest above the rows: stacked tables repeat theirs.
    std::ranges::stable_sort(matches, std::greater{}, [](const LabelMatch& match) {
        return std::pair{match.evidence, match.block.columns.labels};
    });
    return matches;
}

} // namespace triangulum

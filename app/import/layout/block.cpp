#include "app/import/layout/block.h"

#include "app/base/text.h"

#include <numeric>

namespace triangulum {

int BlockAxis::first() const
{
    return std::ranges::min(sectors);
}

int BlockAxis::last() const
{
    return std::ranges::max(sectors);
}

CellRange Block::range() const
{
    const auto isSplit = [](const BlockAxis& axis) {
        return !axis.unmatched.empty() && std::ranges::min(axis.unmatched) < axis.last();
    };
    const auto extent = [&](const BlockAxis& axis) {
        std::vector<int> lines = isSplit(rows) || isSplit(columns) ? axis.unmatched : std::vector<int>();
        lines.insert(lines.end(), {axis.first(), axis.last()});
        return std::ranges::minmax(lines);
    };
    return {extent(rows).min, extent(columns).min, extent(rows).max, extent(columns).max};
}

void Block::add(int row, int column)
{
    rows.sectors.push_back(row);
    columns.sectors.push_back(column);
}

void Block::sortByRow()
{
    std::vector<std::pair<int, int>> pairs;
    pairs.reserve(size());
    for (int i = 0; i < size(); ++i)
        pairs.emplace_back(rows.sectors[i], columns.sectors[i]);
    std::ranges::sort(pairs);
    for (int i = 0; i < size(); ++i)
        std::tie(rows.sectors[i], columns.sectors[i]) = pairs[i];
}

Block Block::cutTo(int count) const
{
    Block cut = *this;
    for (const Axis axis : bothAxes) {
        BlockAxis& lines = cut[axis];
        lines.sectors.resize(count);
        for (std::vector<int>* others : {&lines.totals, &lines.unmatched})
            std::erase_if(*others, [last = lines.last()](int line) { return line > last; });
    }
    std::erase_if(cut.pairedByPosition, [last = cut.rows.last()](int row) { return row > last; });
    return cut;
}

void Block::moveToTotals(const std::set<int>& totalRows)
{
    for (int i = 0; i < size(); ++i)
        if (totalRows.contains(rows.sectors[i]))
            for (BlockAxis* lines : {&rows, &columns})
                lines->totals.push_back(lines->sectors[i]);
    removeIf([&](int row, int) { return totalRows.contains(row); });
    std::erase_if(pairedByPosition, [&](int row) { return totalRows.contains(row); });
    // What stood before a last total now follows the block.
    if (size() > 0 && !totalRows.empty())
        for (BlockAxis* lines : {&rows, &columns})
            std::erase_if(lines->unmatched, [last = lines->last()](int line) { return line > last; });
}

Census takeCensus(Lines lines, int line, std::span<const int> positions)
{
    Census census;
    const auto count = [&](const Grid::Row& row, int column) {
        const CellKind kind = row.kind(column);
        if (kind == CellKind::Number || kind == CellKind::Uncomputed) {
            ++census.numbers;
            census.nonZeros += row.value(column) != 0 ? 1 : 0;
        } else {
            census.nils += kind == CellKind::Nil ? 1 : 0;
            census.texts += kind == CellKind::Text ? 1 : 0;
            census.empties += kind == CellKind::Empty ? 1 : 0;
        }
    };
    if (lines.axis == Axis::Rows) {
        const Grid::Row row = lines.grid.rowAt(line);
        for (const int column : positions)
            count(row, column);
    } else {
        for (const int row : positions)
            count(lines.grid.rowAt(row), line);
    }
    return census;
}

bool isData(Lines lines, int line, std::span<const int> positions)
{
    const int mostTexts = lines.mostTexts(line);
    int figures = 0;
    int texts = 0;
    for (const int at : positions) {
        const CellKind kind = lines.kind(line, at);
        if (kind == CellKind::Text)
            ++texts;
        else if (kind != CellKind::Empty && ++figures > mostTexts)
            return true;
    }
    return figures > texts;
}

std::vector<int> dataLinesFrom(Lines lines, int start, int step, std::span<const int> positions, int most)
{
    constexpr int widestSpacer = 4;
    std::vector<int> found;
    int spacers = 0;
    for (int line = start; line >= 0 && line < lines.count() && std::ssize(found) < most && spacers <= widestSpacer;
         line += step) {
        const Census census = takeCensus(lines, line, positions);
        // Wide sheets repeat their row labels between the blocks; a row of labels starts another table.
        if (census.isLabels() && (lines.axis == Axis::Rows || step < 0))
            break;
        spacers = census.isData() ? 0 : spacers + 1;
        if (census.isData())
            found.push_back(line);
    }
    return found;
}

bool repeatsLabels(const Grid& grid, const Block& block, Axis axis, int line)
{
    const Lines lines{grid, axis};
    const BlockAxis& other = block[across(axis)];
    const auto isLabel = [&](int at) { return lines.text(line, at) == lines.text(other.labels, at); };
    return other.labels >= 0 && block.size() >= 3 && std::ranges::all_of(sampleOf(other.sectors, 12), isLabel);
}

bool holdsData(const Grid& grid, const Block& block, Axis axis, int line)
{
    return isData({grid, axis}, line, block[across(axis)].sectors) && !repeatsLabels(grid, block, axis, line);
}

std::vector<int> otherLines(const Grid& grid, const Block& block, Axis axis, int first, int last)
{
    std::set<int> taken(block[axis].sectors.begin(), block[axis].sectors.end());
    taken.insert(block[axis].totals.begin(), block[axis].totals.end());
    std::vector<int> lines = linesFromTo(first, last);
    std::erase_if(lines, [&](int line) { return taken.contains(line) || !holdsData(grid, block, axis, line); });
    return lines;
}

std::vector<int> linesAfter(const Grid& grid, const Block& block, Axis axis)
{
    constexpr int most = 400;
    std::vector<int> lines = dataLinesFrom({grid, axis}, block[axis].last() + 1, 1, block[across(axis)].sectors, most);
    std::erase_if(lines, [&](int line) { return !holdsData(grid, block, axis, line); });
    return lines;
}

QString labelOf(const Grid& grid, const Block& block, Axis axis, int line)
{
    return Lines{grid, axis}.text(line, block[axis].labels);
}

QString nameOfLine(const Grid& grid, const Block& block, Axis axis, int line)
{
    const QString matched = labelOf(grid, block, axis, line);
    // A code or a running number alone would not tell the user what the line is. Titles stand further out.
    const QStringList labels = labelsOf(grid, block, axis, line);
    QString name = matched;
    for (const QString& label : labels.mid(std::max<qsizetype>(0, labels.size() - 2)))
        if (!matched.contains(u' ') && label.size() > name.size())
            name = (matched + u' ' + label).trimmed();
    return name.isEmpty() ? Line{axis, line}.name() : Text::quoted(name);
}

QString namesOfLines(const Grid& grid, const Block& block, Axis axis, std::span<const int> lines)
{
    QStringList names;
    for (const int line : lines)
        names << nameOfLine(grid, block, axis, line);
    return Text::someOf(names);
}

bool isCalled(bool (*sounds)(const QString&), const Grid& grid, const Block& block, Axis axis, int line)
{
    const QStringList shared = labelsOf(grid, block, axis, block[axis].sectors.front());
    return std::ranges::any_of(labelsOf(grid, block, axis, line),
                               [&](const QString& label) { return !shared.contains(label) && sounds(label); });
}

std::vector<int> sampleOf(std::span<const int> lines, std::size_t most)
{
    std::vector<int> sample(std::min(most, lines.size()));
    for (std::size_t i = 0; i < sample.size(); ++i)
        sample[i] = lines[i * lines.size() / sample.size()];
    return sample;
}

QStringList labelsOf(const Grid& grid, const Block& block, Axis axis, int line)
{
    constexpr int reach = 12;
    const Lines lines{grid, axis};
    const int start = block[across(axis)].first();
    const int anchor = block[axis].labels < 0 ? start : std::min(block[axis].labels, start);
    QStringList labels;
    for (int at = std::max(0, anchor - reach); at < std::min(start, anchor + reach); ++at)
        if (lines.kind(line, at) == CellKind::Text)
            labels << lines.text(line, at);
    return labels;
}

std::vector<int> linesFromTo(int first, int last)
{
    std::vector<int> lines(std::max(0, last - first + 1));
    std::iota(lines.begin(), lines.end(), first);
    return lines;
}

} // namespace triangulum

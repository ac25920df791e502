#include "app/import/layout/sector_labels.h"

#include "app/import/layout/label_text.h"
#include "app/table/regions.h"

#include <QSet>

#include <cmath>
#include <map>
#include <numeric>

namespace triangulum {
namespace {

constexpr int mostLabelLines = 12;

/// One column of labels beside the block, or one row above it, sector by sector.
struct LabelLine {
    int index = 0;
    QStringList labels; ///< Gaps are filled from the sector before, as group labels mean them.
    qsizetype given = 0;
    qsizetype distinct = 0;
    qsizetype changes = 0; ///< From one sector to the next: few for a region.
    double meanLength = 0;
    bool isNumbers = false;
    bool isCalledCode = false;
};

LabelLine readLabelLine(Lines lines, const std::vector<int>& sectors, int at)
{
    LabelLine line{.index = at, .isNumbers = true};
    std::map<int, QString> labelOfLine;
    for (const int sector : sectors)
        labelOfLine[sector] = lines.text(sector, lines.labelPlace(sector, at)).simplified();
    QString carried;
    for (auto& [sector, label] : labelOfLine) {
        if (label.isEmpty()) {
            label = carried;
            continue;
        }
        carried = label;
        ++line.given;
        line.isNumbers = line.isNumbers && lines.kind(sector, at) == CellKind::Number;
    }
    for (const int sector : sectors) {
        line.changes += line.labels.isEmpty() || line.labels.back() != labelOfLine[sector] ? 1 : 0;
        line.labels << labelOfLine[sector];
        line.meanLength += static_cast<double>(line.labels.back().size()) / static_cast<double>(sectors.size());
    }
    line.distinct = QSet(line.labels.begin(), line.labels.end()).size();
    line.isCalledCode = lines.text(labelOfLine.begin()->first - 1, at).compare(u"code", Qt::CaseInsensitive) == 0;
    return line;
}

/// The outermost first.
std::vector<LabelLine> labelLines(const Grid& grid, const Block& block, Axis axis)
{
    const CellRange range = block.range();
    const int anchor = block[axis].labels;
    // From the block outwards. Other tables may stand between it and its labels.
    const int step = axis == Axis::Rows && anchor > range.right ? 1 : -1;
    int start = step > 0 ? range.right + 1 : (axis == Axis::Rows ? range.left : range.top) - 1;
    if (anchor >= 0 && std::abs(start - anchor) > 4)
        start = anchor - 4 * step;

    std::vector<LabelLine> found;
    for (int at = start; at >= 0 && std::abs(at - start) < mostLabelLines; at += step) {
        const Census census = takeCensus({grid, across(axis)}, at, block[axis].sectors);
        const auto isWhole = [&](int sector) {
            const double value = Lines{grid, axis}.value(sector, at);
            return value == std::rint(value);
        };
        const bool isFlows = at != anchor && census.isData() &&
                             (census.numbers > census.nonZeros + 1 ||
                              (census.texts == 0 && !std::ranges::all_of(block[axis].sectors, isWhole)));
        if (isFlows && anchor >= 0 && step * (at - anchor) > 0)
            break;
        // A neighbouring table's lines carry the same labels as the sectors.
        const auto headingOf = [&](int line) {
            return Lines{grid, across(axis)}.text(line, block[across(axis)].labels);
        };
        const auto isSameHeading = [&](int sector) { return headingOf(sector) == headingOf(at); };
        const bool isOtherTable = at != anchor && census.isData() && !headingOf(at).isEmpty() &&
                                  std::ranges::any_of(block[across(axis)].sectors, isSameHeading);
        // Other figures may stand between the labels and the flows. Codes that are numbers hardly repeat or fall.
        const auto falls = [&](int a, int b) {
            return Lines{grid, axis}.value(a, at) > Lines{grid, axis}.value(b, at);
        };
        const std::vector<int>& own = block[axis].sectors;
        const bool isFigures =
            at != anchor && census.isData() && own.size() > 8 &&
            4 * std::transform_reduce(own.begin(), own.end() - 1, own.begin() + 1, std::size_t{0}, std::plus{}, falls) >
                own.size();
        const bool isBesideFlows = census.isData() && step > 0 && at < anchor;
        if (!isFlows && !isFigures && !isOtherTable && !isBesideFlows && !census.isBlank() &&
            !contains(block[across(axis)].totals, at))
            found.insert(found.begin(), readLabelLine({grid, axis}, block[axis].sectors, at));
    }
    return found;
}

bool isFull(const LabelLine& line)
{
    return 10 * line.given >= 9 * line.labels.size();
}

QStringList joined(const QStringList& first, const QStringList& second)
{
    QStringList labels;
    for (qsizetype i = 0; i < first.size(); ++i)
        labels << (first[i] + u' ' + second[i]).trimmed();
    return labels;
}

qsizetype countDistinct(const QStringList& labels)
{
    return QSet(labels.begin(), labels.end()).size();
}

/// Chooses a code and a name among the lines, and adds a group where those repeat.
std::vector<Sector> sectorsFrom(std::vector<LabelLine> lines, int anchor)
{
    const LabelLine primary = std::ranges::max(lines, {}, [](const LabelLine& line) {
        return std::tuple{isFull(line), 3 * line.changes > line.labels.size(), line.distinct, line.changes};
    });
    const auto saysTheSame = [&](const LabelLine& line) {
        return 10 * line.distinct >= 8 * primary.distinct &&
               10 * countDistinct(joined(line.labels, primary.labels)) <= 11 * primary.distinct;
    };
    std::vector<LabelLine> own;
    std::vector<LabelLine> groups;
    for (LabelLine& line : lines)
        (saysTheSame(line) ? own : groups).push_back(std::move(line));

    auto code = std::ranges::min_element(own, {}, [&](const LabelLine& line) {
        return std::tuple{!line.isCalledCode, line.isNumbers && line.index != anchor && own.size() > 2,
                          line.meanLength};
    });
    auto name = std::ranges::max_element(own, {}, [&](const LabelLine& line) {
        return std::tuple{&line != &*code, !line.isNumbers, line.meanLength};
    });
    // Numbers are never names.
    if (name->isNumbers && !code->isNumbers && !code->isCalledCode)
        std::swap(code, name);
    std::vector<Sector> sectors = sectorsFromLabels(name->labels);
    for (qsizetype i = 0; i < code->labels.size() && code != name; ++i)
        sectors[i] = {code->labels[i], name->labels[i]};

    QStringList codes;
    for (const Sector& sector : sectors)
        codes << sector.code;
    std::ranges::stable_sort(groups, {}, &LabelLine::isNumbers);
    for (const LabelLine& group : groups) {
        const QStringList longer = joined(group.labels, codes);
        if (countDistinct(longer) == countDistinct(codes))
            continue;
        codes = longer;
        // A region's code leads; a long qualifier follows the name.
        for (qsizetype i = 0; i < codes.size(); ++i) {
            Sector& sector = sectors[i];
            if (sector.code == sector.name)
                sector = {codes[i], codes[i]};
            else if (group.meanLength <= 8)
                sector.code = codes[i];
            else
                sector.name += QStringLiteral(", ") + group.labels[i];
        }
    }
    return sectors;
}

/// The lines whose labels tell the sectors apart; none unless one of them labels nearly all.
std::vector<LabelLine> tellingLines(const Grid& grid, const Block& block, Axis axis)
{
    std::vector<LabelLine> lines = grid.isBareMatrix ? std::vector<LabelLine>() : labelLines(grid, block, axis);
    std::erase_if(lines, [&](const LabelLine& line) { return line.distinct < std::min(2, block.size()); });
    if (std::ranges::none_of(lines, isFull))
        lines.clear();
    return lines;
}

/// Gives each a code and a name, and takes a prefix such as "industry/" off the names if all have it.
std::vector<Sector> completed(std::vector<Sector> sectors)
{
    const QString prefix = sectors.front().name.left(sectors.front().name.indexOf(u'/') + 1);
    const bool isShared = sectors.size() > 1 && std::ranges::all_of(sectors, [&](const Sector& each) {
                              return each.code == each.name && each.name.startsWith(prefix) && each.name != prefix;
                          });
    for (std::size_t i = 0; i < sectors.size(); ++i) {
        Sector& sector = sectors[i];
        if (sector.code.isEmpty())
            sector.code = sector.name.isEmpty() ? QString::number(i + 1) : sector.name;
        sector.name = sector.name.isEmpty() ? sector.code : sector.name.mid(isShared ? prefix.size() : 0);
    }
    return sectors;
}

std::vector<Sector> withRegions(std::vector<Sector> sectors, const std::vector<LabelLine>& lines)
{
    std::vector<QStringList> labels;
    labels.reserve(lines.size());
    for (const LabelLine& line : lines)
        labels.push_back(line.labels);
    assignRegions(sectors, labels);
    return sectors;
}

} // namespace

std::vector<Sector> readLabels(const Grid& grid, const Block& block, Axis axis)
{
    const std::vector<LabelLine> lines = tellingLines(grid, block, axis);
    return withRegions(completed(lines.empty() ? std::vector<Sector>(block[axis].sectors.size())
                                               : sectorsFrom(lines, block[axis].labels)),
                       lines);
}

std::vector<int> labelPositions(const Grid& grid, const Block& block, Axis axis, bool withShared)
{
    std::vector<int> positions;
    for (const LabelLine& line : labelLines(grid, block, axis))
        if (line.distinct > 1 || withShared)
            positions.push_back(line.index);
    return positions;
}

std::vector<Sector> sectorsFromLabels(const QStringList& labels)
{
    std::vector<Sector> whole;
    std::vector<Sector> split;
    QSet<QString> codes;
    for (const QString& label : labels) {
        whole.push_back({label, label});
        const std::optional<CodeAndName> parts = splitLabel(label);
        split.push_back(parts ? Sector{parts->code, parts->name} : whole.back());
        if (parts)
            codes << parts->code;
    }
    return 10 * codes.size() >= 9 * labels.size() ? split : whole;
}

std::vector<Sector> readSectors(const Grid& grid, const Block& block)
{
    // Columns that are headed so, as in our own exports, are taken at their word.
    if (const int heading = block.range().top - 1;
        block.range().left == 2 && grid.text(heading, 0) == u"Code" && grid.text(heading, 1) == u"Name") {
        std::vector<Sector> given;
        given.reserve(block.rows.sectors.size());
        for (const int row : block.rows.sectors)
            given.push_back({grid.text(row, 0).simplified(), grid.text(row, 1).simplified()});
        if (std::ranges::none_of(given, [](const Sector& each) { return each.code.isEmpty() || each.name.isEmpty(); }))
            return withRegions(std::move(given), {});
    }

    const std::vector<LabelLine> beside = tellingLines(grid, block, Axis::Rows);
    const std::vector<LabelLine> above = tellingLines(grid, block, Axis::Columns);

    std::vector<Sector> sectors(block.size());
    if (!beside.empty())
        sectors = sectorsFrom(beside, block.rows.labels);
    else if (!above.empty())
        sectors = sectorsFrom(above, block.columns.labels);

    // Rows with codes alone borrow the names from the header.
    const bool hasCodesOnly =
        std::ranges::all_of(sectors, [](const Sector& s) { return s.code == s.name && !s.code.contains(u' '); });
    if (hasCodesOnly && !beside.empty() && !above.empty()) {
        const std::vector<Sector> named = sectorsFrom(above, block.columns.labels);
        for (int i = 0; i < block.size(); ++i)
            if (named[i].name != named[i].code ||
                (beside.front().isNumbers && !above.back().isNumbers && block.rows.labels < 0))
                sectors[i].name = named[i].name;
    }
    // The header may name regions that the rows do not.
    return withRegions(withRegions(completed(std::move(sectors)), beside), above);
}

void alignRepeatedLabels(const Grid& grid, Block& block)
{
    // Matched labels are the same on both axes, so the rows' spelling serves for the columns too.
    const QStringList matched = readLabelLine({grid, Axis::Rows}, block.rows.sectors, block.rows.labels).labels;
    if (countDistinct(matched) == block.size())
        return;

    const auto keysWith = [&](const LabelLine& group) {
        std::map<std::pair<QString, QString>, int> keys;
        for (int i = 0; i < block.size(); ++i)
            keys.try_emplace({matched[i], foldLabel(group.labels[i])}, i);
        return keys;
    };
    for (const LabelLine& side : labelLines(grid, block, Axis::Rows)) {
        const auto rows = keysWith(side);
        if (std::ssize(rows) != block.size())
            continue;
        for (const LabelLine& top : labelLines(grid, block, Axis::Columns)) {
            const auto columns = keysWith(top);
            if (std::ssize(columns) != block.size())
                continue;
            // A region that is spelt differently on the two axes takes the columns that are left.
            std::vector<int> partners(block.size(), -1);
            std::set<int> spare;
            for (const auto& [key, sector] : columns)
                if (rows.contains(key))
                    partners[rows.at(key)] = sector;
                else
                    spare.insert(sector);
            if (2 * std::ssize(spare) > block.size())
                continue;
            const std::vector<int> before = block.columns.sectors;
            for (int i = 0; i < block.size(); ++i) {
                if (partners[i] < 0) {
                    partners[i] =
                        spare.extract(std::ranges::find(spare, matched[i], [&](int k) { return matched[k]; })).value();
                    block.pairedByPosition.push_back(block.rows.sectors[i]);
                }
                block.columns.sectors[i] = before[partners[i]];
            }
            return;
        }
    }
}

QStringList describeBlock(const Grid& grid, const Block& block)
{
    QStringList words;
    for (const LabelLine& line : labelLines(grid, block, Axis::Rows)) {
        const QString prefix = labelPrefix(line.labels.front());
        const auto hasPrefix = [&](const QString& label) { return label.startsWith(prefix); };
        if (line.distinct == 1)
            words << line.labels.front();
        else if (prefix.size() > 1 && std::ranges::all_of(line.labels, hasPrefix))
            words << (prefix.back().isLetter() ? prefix : prefix.chopped(1));
    }

    const CellRange range = block.range();
    const std::vector<int> columns = linesFromTo(0, std::min(range.left + 1, range.right));
    QStringList titles;
    QStringList headings;
    for (int row = range.top - 1; row >= std::max(0, range.top - mostLabelLines); --row) {
        const Census census = takeCensus({grid, Axis::Rows}, row, block.columns.sectors);
        if (census.isData() && census.numbers > 1 && row < block.columns.labels - 1)
            break;
        QStringList texts;
        for (const int column : columns)
            if (grid.kind(row, column) != CellKind::Empty &&
                (column <= block.rows.labels || census.texts + census.numbers <= 1) && !census.isData())
                (column < range.left ? texts : headings) << grid.text(row, column).simplified();
        titles = texts + titles;
    }
    std::ranges::stable_sort(titles, std::greater{}, [](const QString& title) { return title.size() >= 15; });
    return words + titles + headings;
}

} // namespace triangulum

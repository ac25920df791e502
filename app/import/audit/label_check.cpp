#include "app/import/audit/label_check.h"

#include "app/base/text.h"
#include "app/import/audit/extent.h"
#include "app/import/layout/label_text.h"
#include "app/import/layout/sector_labels.h"

#include <QHash>

#include <algorithm>
#include <map>
#include <set>
#include <utility>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// Each spelling that only one of the lines has, with that line: its labels, and each two in a row, as region and code.
QHash<QString, int> uniqueSpellings(const Grid& grid, const Block& block, Axis axis, const std::vector<int>& lines)
{
    const Lines cells{grid, axis};
    const std::vector<int> places = labelPositions(grid, block, axis, true);
    QHash<QString, int> owners;
    const auto add = [&](const QString& spelling, int line) {
        if (const QString key = foldLabel(spelling); !key.isEmpty())
            owners[key] = owners.value(key, line) == line ? line : -1;
    };
    for (const int line : lines) {
        QString before;
        for (const int at : places) {
            const QString label = cells.text(line, cells.labelPlace(line, at));
            add(label, line);
            add(std::exchange(before, label) + label, line);
            if (const std::optional<CodeAndName> parts = splitLabel(label)) {
                add(parts->code, line);
                add(parts->name, line);
            }
        }
    }
    owners.removeIf([](const auto& entry) { return entry.value() < 0; });
    return owners;
}

} // namespace

Check checkLabels(const Grid& grid, const Block& block)
{
    const QString id = u"labels"_s;
    const std::vector<Sector> sectors = readSectors(grid, block);
    QHash<QString, int> seen;
    for (int i = 0; i < block.size(); ++i) {
        const int row = block.rows.sectors[i];
        if (const auto first = seen.constFind(sectors[i].label()); first != seen.constEnd())
            return {id, Check::Outcome::Fail,
                    Text::tr("The same sector stands twice, in %1 and %2.")
                        .arg(placeOf(grid, block, Axis::Rows, *first), placeOf(grid, block, Axis::Rows, row))};
        seen.insert(sectors[i].label(), row);
    }

    const QHash<QString, int> rows = uniqueSpellings(grid, block, Axis::Rows, block.rows.sectors);
    const QHash<QString, int> columns = uniqueSpellings(
        grid, block, Axis::Columns, linesFromTo(std::max(0, block.rows.labels), grid.columnCount() - 1));
    std::map<int, int> columnOf;
    for (int i = 0; i < block.size(); ++i)
        columnOf[block.rows.sectors[i]] = block.columns.sectors[i];

    std::set<int> agreeing;
    std::map<int, int> claims;
    for (const auto& [spelling, row] : rows.asKeyValueRange()) {
        if (const int column = columns.value(spelling, -1); column == columnOf[row])
            agreeing.insert(row);
        else if (column >= 0)
            claims[row] = std::max(claims[row], column);
    }
    std::erase_if(claims, [&](const auto& claim) { return agreeing.contains(claim.first); });

    // One label may be another's by chance.
    if (claims.size() >= 2) {
        const auto [row, column] = *claims.begin();
        return {id, Check::Outcome::Fail,
                Text::tr("By its label, %1 belongs with %2, but it is paired with %3.")
                    .arg(placeOf(grid, block, Axis::Rows, row), placeOf(grid, block, Axis::Columns, column),
                         placeOf(grid, block, Axis::Columns, columnOf[row]))};
    }
    if (block.rows.labels < 0 && agreeing.empty())
        return {id, Check::Outcome::Unavailable, Text::tr("The rows and the columns have no labels in common.")};
    return {id, Check::Outcome::Pass, Text::tr("The labels of the rows and the columns agree.")};
}

} // namespace triangulum

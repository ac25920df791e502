#include "app/prepare/concordance.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/formats/number_text.h"
#include "app/prepare/concordance_columns.h"
#include "app/table/regions.h"

#include <algorithm>
#include <map>
#include <optional>
#include <tuple>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// What the sector's lines assign to it; nothing if they are blank. `conflict` words the error for two answers.
template <typename Read>
std::optional<Sector> assignedTo(const Sector& sector, const std::vector<int>& lines, const Concordance& concordance,
                                 const QString& conflict, Read read)
{
    const auto rowOf = [&](int line) {
        return QString::number(line < std::ssize(concordance.rows) ? concordance.rows[line] : line + 2);
    };
    std::optional<Sector> first;
    int firstLine = 0;
    for (const int line : lines) {
        const Sector value = read(line);
        if (value.code.isEmpty())
            continue;
        if (!first) {
            first = value;
            firstLine = line;
        } else if (value != *first) {
            throw UserError(conflict.arg(Text::quoted(sector.label()), Text::quoted(first->label()), rowOf(firstLine),
                                         Text::quoted(value.label()), rowOf(line)));
        }
    }
    return first;
}

/// Empty for a dash, or for a spreadsheet's failed look-up. "NA" may be North America.
QString valueAt(const Concordance& concordance, int line, int column)
{
    // What we wrote ourselves is taken to the letter.
    if (isOwn(concordance))
        return concordance.lines[line].value(column);
    const QString cell = cellAt(concordance, line, column);
    return cell == u"#N/A" || (cell != u"NA" && isNilMark(cell.toStdString())) ? QString() : cell;
}

void checkEnoughNamed(const std::vector<Sector>& sectors, const Concordance& concordance, const Mentions& mentions,
                      std::ptrdiff_t fewest)
{
    if (mentions.named >= fewest)
        return;
    QStringList missing;
    for (std::size_t i = 0; i < sectors.size(); ++i)
        if (mentions.lines[i].empty())
            missing << Text::quoted(sectors[i].label());
    throw UserError(Text::tr("The concordance seems to be for another table: its column %1 names %2 of the %3 sectors. "
                             "It lacks %4.")
                        .arg(Text::quoted(concordance.headings.value(mentions.column)), QString::number(mentions.named),
                             QString::number(sectors.size()), Text::someOf(missing)));
}

Concordance listOfSectors(const std::vector<Sector>& sectors, const QString& code, const QString& name,
                          const QString& region)
{
    const bool hasRegions = !regionsOf(sectors).isEmpty();
    Concordance list{hasRegions ? QStringList{code, name, region} : QStringList{code, name}};
    list.lines.reserve(sectors.size());
    for (const Sector& sector : sectors)
        list.lines.push_back(QStringList{sector.code, sector.name, sector.region}.first(list.headings.size()));
    return list;
}

} // namespace

int countNamed(const std::vector<Sector>& sectors, const Concordance& concordance, const QString& from)
{
    return bestMentions(sectors, concordance, sectorColumns(concordance, {from})).named;
}

Grouping groupedBy(const std::vector<Sector>& sectors, const Concordance& concordance, ConcordanceColumns& columns,
                   QStringList& warnings)
{
    const Mentions mentions = bestMentions(sectors, concordance, sectorColumns(concordance, columns));
    const std::ptrdiff_t size = std::ssize(sectors);
    checkEnoughNamed(sectors, concordance, mentions, std::max<std::ptrdiff_t>(size > 3 ? 2 : 1, size / 5));
    const GroupColumns to = groupColumns(sectors, concordance, mentions, columns.to);
    const auto groupIn = [&](int line) {
        const QString code = valueAt(concordance, line, to.code);
        const QString name = valueAt(concordance, line, to.name);
        return Sector{code.isEmpty() ? name : code, name.isEmpty() ? code : name,
                      valueAt(concordance, line, to.region)};
    };

    const QString conflict = Text::tr("The concordance puts %1 into two groups: %2 in line %3, and %4 in line %5.");
    Grouping grouping;
    std::map<std::tuple<QString, QString, QString>, int> places;
    QStringList missing;
    for (std::size_t i = 0; i < sectors.size(); ++i) {
        const std::optional<Sector> group = assignedTo(sectors[i], mentions.lines[i], concordance, conflict, groupIn);
        const int next = static_cast<int>(grouping.groups.size());
        grouping.groupOf.push_back(
            group ? places.try_emplace({group->code, group->name, group->region}, next).first->second : next);
        if (grouping.groupOf.back() == next)
            grouping.groups.push_back(group.value_or(sectors[i]));
        if (!group)
            missing << Text::quoted(sectors[i].label());
    }
    if (!missing.isEmpty())
        warnings << Text::tr("The concordance gives no group for these, so each stays on its own: %1.")
                        .arg(Text::someOf(missing));
    if (!mentions.rivals.empty())
        warnings << Text::tr("The sectors were looked up in the column %1, though these name as many: %2.")
                        .arg(listOf(concordance, {mentions.column}), listOf(concordance, mentions.rivals));
    columns = {concordance.headings[mentions.column], concordance.headings[to.chosen]};
    return grouping;
}

std::vector<Sector> renamedBy(std::vector<Sector> sectors, const Concordance& names)
{
    if (names.lines.empty())
        return sectors;
    const std::vector<int> candidates = isOwn(names) ? std::vector{0} : sectorColumns(names, {});
    Mentions mentions = bestMentions(sectors, names, candidates);
    // A line for a sector of one region goes before a line for that sector in all.
    std::vector<Sector> plain(sectors.size());
    std::ranges::transform(sectors, plain.begin(), withoutRegion);
    if (plain != sectors && mentions.named < std::ssize(sectors)) {
        Concordance rest = names;
        for (const std::vector<int>& lines : mentions.lines)
            for (const int line : lines)
                rest.lines[line].clear();
        Mentions general = bestMentions(plain, rest, candidates);
        for (std::size_t i = 0; i < sectors.size() && general.column == mentions.column; ++i)
            if (!mentions.lines[i].empty())
                general.lines[i] = mentions.lines[i];
        if (general.named > 0 && (general.column == mentions.column || general.named > mentions.named))
            mentions = std::move(general);
    }
    if (mentions.named == 0 && isOwn(names))
        mentions = bestMentions(sectors, names, sectorColumns(names, {}));
    checkEnoughNamed(sectors, names, mentions, 1);

    const int column = nameColumn(plain, names, mentions);
    const auto nameIn = [&](int line) {
        const QString name = valueAt(names, line, column);
        return Sector{name, name};
    };
    const QString conflict = Text::tr("The file gives %1 two names: %2 in line %3, and %4 in line %5.");
    for (std::size_t i = 0; i < sectors.size(); ++i)
        if (const std::optional<Sector> named = assignedTo(sectors[i], mentions.lines[i], names, conflict, nameIn))
            sectors[i].name = named->name;
    return sectors;
}

Concordance concordanceOf(const std::vector<Sector>& sectors, const Grouping& grouping)
{
    Concordance concordance = namesOf(sectors);
    const Concordance groups = listOfSectors(grouping.groups, ownHeadings[3], ownHeadings[4], ownHeadings[5]);
    concordance.headings << groups.headings;
    for (std::size_t i = 0; i < sectors.size(); ++i)
        concordance.lines[i] << groups.lines[grouping.groupOf[i]];
    return concordance;
}

Concordance namesOf(const std::vector<Sector>& sectors)
{
    return listOfSectors(sectors, ownHeadings[0], ownHeadings[1], ownHeadings[2]);
}

} // namespace triangulum

#include "app/prepare/concordance_columns.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/layout/label_text.h"

#include <QHash>
#include <QSet>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

int ownColumn(const Concordance& concordance, std::size_t heading)
{
    return static_cast<int>(concordance.headings.indexOf(ownHeadings[heading]));
}

QSet<QString> valuesOf(const Concordance& concordance, int column)
{
    QSet<QString> values;
    for (int line = 0; line < std::ssize(concordance.lines); ++line)
        values << cellAt(concordance, line, column);
    values.remove(QString());
    return values;
}

double meanLength(const Concordance& concordance, int column)
{
    const QStringList values = valuesOf(concordance, column).values();
    return static_cast<double>(values.join(QString()).size()) / std::max(1.0, static_cast<double>(values.size()));
}

/// True if each cell of one column goes with one of the other, as a code does with its name.
bool sayTheSame(const Concordance& concordance, int one, int other, const Mentions& mentions)
{
    QHash<QString, QString> secondOf;
    QHash<QString, QString> firstOf;
    for (int line = 0; line < std::ssize(concordance.lines); ++line) {
        const QString a = cellAt(concordance, line, one);
        const QString b = cellAt(concordance, line, other);
        // Footnotes fill one cell only.
        if (cellAt(concordance, line, mentions.column).isEmpty() ||
            concordance.lines[line].count(QString()) + 1 >= concordance.lines[line].size())
            continue;
        if (a.isEmpty() != b.isEmpty() || secondOf.value(a, b) != b || firstOf.value(b, a) != a)
            return false;
        secondOf.insert(a, b);
        firstOf.insert(b, a);
    }
    return true;
}

/// Unless nothing would be left.
template <typename Predicate>
void setAside(std::vector<int>& columns, Predicate isAside)
{
    std::vector<int> rest = columns;
    if (columns.size() > 1 && std::erase_if(rest, isAside) < columns.size())
        columns = std::move(rest);
}

/// The columns that may say something new about the sectors: neither their own labels again, nor remarks.
std::vector<int> otherColumns(const std::vector<Sector>& sectors, const Concordance& concordance,
                              const Mentions& mentions)
{
    std::vector<int> columns = columnsCalled(concordance, {});
    std::erase_if(columns,
                  [&](int column) { return column == mentions.column || !hasValues(concordance, mentions, column); });
    static const QRegularExpression remarks =
        wordPattern(uR"((^|: )(notes?|notas?|comments?|remarks?|anmerkung(en)?|bemerkung(en)?|備考)$)"_s);
    setAside(columns, [&](int column) { return concordance.headings[column].contains(remarks); });
    setAside(columns, [&](int column) {
        // Groups of one sector are often named after it, so nearly all must be the sectors' own.
        int own = 0;
        for (std::size_t i = 0; i < sectors.size(); ++i) {
            const Sector& sector = sectors[i];
            const std::array labels{sector.code, sector.name, sector.label(), sector.region};
            const auto isLabel = [&](const QString& label) {
                return !label.isEmpty() &&
                       foldLabel(label) == foldLabel(cellAt(concordance, mentions.lines[i].front(), column));
            };
            own += !mentions.lines[i].empty() && std::ranges::any_of(labels, isLabel) ? 1 : 0;
        }
        return own == mentions.named ||
               (2 * own > mentions.named && sayTheSame(concordance, column, mentions.column, mentions));
    });
    return columns;
}

void checkAny(const std::vector<int>& columns, const Concordance& concordance, const Mentions& mentions)
{
    if (columns.empty())
        throw UserError(Text::tr("The concordance names the sectors in the column %1, but gives nothing for them.")
                            .arg(listOf(concordance, {mentions.column})));
}

int detectGroups(std::vector<int> columns, const Concordance& concordance, const Mentions& mentions)
{
    checkAny(columns, concordance, mentions);
    // A year or a source that all lines share, and the sectors' names in another spelling.
    setAside(columns, [&](int column) {
        const auto isFilled = [&](const std::vector<int>& lines) {
            return lines.empty() || !cellAt(concordance, lines.front(), column).isEmpty();
        };
        return valuesOf(concordance, column).size() == 1 && std::ranges::all_of(mentions.lines, isFilled);
    });
    setAside(columns, [&](int column) { return sayTheSame(concordance, column, mentions.column, mentions); });
    if (!std::ranges::all_of(columns,
                             [&](int column) { return sayTheSame(concordance, column, columns.front(), mentions); }))
        throw UserError(Text::tr("Several columns of the concordance could be the groups: %1. Choose one, in the "
                                 "dialog or with --group-to.")
                            .arg(listOf(concordance, columns)));
    return std::ranges::min(columns, {}, [&](int column) { return meanLength(concordance, column); });
}

} // namespace

std::vector<int> sectorColumns(const Concordance& concordance, const ConcordanceColumns& columns)
{
    if (columns.from.isEmpty() && isOwn(concordance))
        return {0, 1};
    std::vector<int> candidates = columnsCalled(concordance, columns.from);
    if (!columns.to.isEmpty()) {
        const std::vector<int> groups = columnsCalled(concordance, columns.to);
        setAside(candidates, [&](int column) { return std::ranges::count(groups, column) > 0; });
    }
    return candidates;
}

GroupColumns groupColumns(const std::vector<Sector>& sectors, const Concordance& concordance, const Mentions& mentions,
                          const QString& to)
{
    std::vector<int> called = columnsCalled(concordance, to);
    if (const int code = ownColumn(concordance, 3); isOwn(concordance) && std::ranges::count(called, code) > 0)
        return {code, code, ownColumn(concordance, 4), ownColumn(concordance, 5)};

    std::vector<int> others = otherColumns(sectors, concordance, mentions);
    std::erase_if(called, [&](int column) { return !hasValues(concordance, mentions, column); });
    if (called.empty())
        throw UserError(
            Text::tr("The column %1 of the concordance is blank for all the sectors.").arg(Text::quoted(to)));
    const int chosen = to.isEmpty() ? detectGroups(others, concordance, mentions) : called.front();

    // The groups' codes may have their names beside them, or the other way round.
    GroupColumns found{chosen, chosen, chosen};
    std::erase_if(others,
                  [&](int column) { return column == chosen || !sayTheSame(concordance, column, chosen, mentions); });
    if (valuesOf(concordance, chosen).size() < 2 ||
        (others.size() > 1 && sayTheSame(concordance, chosen, mentions.column, mentions)))
        return found;
    const double length = meanLength(concordance, chosen);
    for (const int column : others) {
        const double other = meanLength(concordance, column);
        if (found.code == found.name && std::max(length, other) > std::max(3.0, std::min(length, other) + 1))
            (other > length ? found.name : found.code) = column;
    }
    return found;
}

int nameColumn(const std::vector<Sector>& sectors, const Concordance& concordance, const Mentions& mentions)
{
    if (isOwn(concordance) && mentions.column == 0 && ownColumn(concordance, 3) < 0)
        return 1;
    std::vector<int> columns = otherColumns(sectors, concordance, mentions);
    checkAny(columns, concordance, mentions);
    // Groups and running numbers are no names.
    setAside(columns, [&](int column) {
        const QSet<QString> values = valuesOf(concordance, column);
        return std::ranges::all_of(values, [](const QString& value) { return value.toInt() > 0; });
    });
    setAside(columns, [&](int column) { return !sayTheSame(concordance, column, mentions.column, mentions); });
    static const QRegularExpression asNew = wordPattern(uR"(new|short|neu|kurz|nuevo|corto|略称)"_s);
    setAside(columns, [&](int column) { return !concordance.headings[column].contains(asNew); });
    if (columns.size() > 1)
        throw UserError(Text::tr("Several columns could be the new names: %1. Keep one of them beside the codes.")
                            .arg(listOf(concordance, columns)));
    return columns.front();
}

} // namespace triangulum

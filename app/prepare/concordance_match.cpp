#include "app/prepare/concordance_match.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/layout/block.h"
#include "app/import/layout/label_text.h"
#include "app/prepare/shared_prefix.h"

#include <QHash>
#include <QSet>

#include <algorithm>
#include <array>
#include <functional>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// One way to spell each sector, or each cell of a column: as it stands, and folded.
struct Spelling {
    QStringList exact;
    QStringList folded;

    explicit Spelling(QStringList labels) : exact(std::move(labels))
    {
        QHash<QString, QString> known;
        for (const QString& label : std::as_const(exact))
            folded << (known.contains(label) ? known.value(label) : *known.insert(label, foldLabel(label)));
    }
};

struct Attempt {
    const Spelling& labels;
    const Spelling& cells;
    int weight;
};

/// A cell that names one sector is not free to name another in a looser spelling, and a spelling that two different
/// labels share names neither.
void match(const Attempt& attempt, QStringList Spelling::*form, Mentions& mentions, std::vector<bool>& isTaken)
{
    const QStringList& labels = attempt.labels.*form;
    const QStringList& cells = attempt.cells.*form;
    QHash<QString, QSet<QString>> spellings;
    for (qsizetype i = 0; i < labels.size(); ++i)
        if (mentions.lines[i].empty() && !labels[i].isEmpty())
            spellings[labels[i]] << attempt.labels.exact[i];
    QHash<QString, std::vector<int>> linesOf;
    for (int line = 0; line < cells.size() && !spellings.isEmpty(); ++line) {
        if (!isTaken[line] && spellings.value(cells[line]).size() == 1) {
            linesOf[cells[line]].push_back(line);
            isTaken[line] = true;
        }
    }
    for (qsizetype i = 0; i < labels.size(); ++i) {
        if (mentions.lines[i].empty() && linesOf.contains(labels[i])) {
            mentions.lines[i] = linesOf.value(labels[i]);
            ++mentions.named;
            mentions.weight += attempt.weight;
        }
    }
}

template <typename Label>
QStringList labelsOf(const std::vector<Sector>& sectors, Label label)
{
    QStringList labels;
    for (const Sector& sector : sectors)
        labels << std::invoke(label, sector).simplified();
    return labels;
}

struct SectorSpellings {
    const std::vector<Sector>& sectors;
    Spelling codes{labelsOf(sectors, &Sector::code)};
    Spelling bareCodes{withoutSharedPrefix(codes.exact)};
    Spelling labels{labelsOf(sectors, &Sector::label)};
    Spelling titles{labelsOf(sectors, &Sector::title)};
    Spelling names{labelsOf(sectors, &Sector::name)};
};

Mentions mentionsIn(const SectorSpellings& own, const Concordance& concordance, int column)
{
    QStringList texts;
    QStringList codesInTexts;
    for (int line = 0; line < std::ssize(concordance.lines); ++line) {
        texts << cellAt(concordance, line, column);
        codesInTexts << (texts.back().contains(u' ') ? splitLabel(texts.back()).value_or(CodeAndName()).code
                                                     : QString());
    }
    const Spelling cells(texts);
    const Spelling bareCells(withoutSharedPrefix(texts));
    const Spelling codesInCells(codesInTexts);

    Mentions mentions{column, std::vector<std::vector<int>>(own.sectors.size())};
    std::vector<bool> isTaken(texts.size());
    const std::vector<Attempt> whole{
        {own.codes, cells, 3}, {own.labels, cells, 3}, {own.titles, cells, 3}, {own.names, cells, 3}};
    const std::vector<Attempt> parts{{own.bareCodes, cells, 2},
                                     {own.codes, bareCells, 2},
                                     {own.bareCodes, bareCells, 2},
                                     {own.codes, codesInCells, 2}};
    for (const std::vector<Attempt>* attempts : {&whole, &parts})
        for (QStringList Spelling::*const form : {&Spelling::exact, &Spelling::folded})
            for (const Attempt& attempt : *attempts)
                match(attempt, form, mentions, isTaken);
    return mentions;
}

double linesPerSector(const Mentions& mentions)
{
    double lines = 0;
    for (const std::vector<int>& own : mentions.lines)
        lines += static_cast<double>(own.size());
    return lines / std::max(1, mentions.named);
}

using Sharers = std::vector<std::size_t>;

/// The lines of each sharer, by the first cell that is the label of any: a later one may be that of its group.
std::vector<std::vector<int>> linesByLabel(const std::vector<Sector>& sectors, const Sharers& sharers,
                                           QString Sector::*label, const Concordance& concordance,
                                           const std::vector<int>& lines)
{
    QMultiHash<QString, std::size_t> owners;
    for (std::size_t k = 0; k < sharers.size(); ++k)
        owners.insert(sectors[sharers[k]].*label, k);
    owners.remove(QString());
    std::vector<std::vector<int>> own(sharers.size());
    for (const int line : lines) {
        const QStringList& cells = concordance.lines[line];
        const auto cell = std::ranges::find_if(cells, [&](const QString& each) { return owners.contains(each); });
        for (const std::size_t k : owners.values(cell == cells.end() ? QString() : *cell))
            own[k].push_back(line);
    }
    return own;
}

/// Sectors that share their lines, as those of several regions may, are told apart by a further label or, without one,
/// by their order.
void shareOut(const std::vector<Sector>& sectors, QString Sector::*label, const Concordance& concordance,
              Mentions& mentions)
{
    QHash<int, Sharers> byFirstLine;
    for (std::size_t i = 0; i < sectors.size(); ++i)
        if (mentions.lines[i].size() > 1)
            byFirstLine[mentions.lines[i].front()].push_back(i);
    for (const Sharers& sharers : std::as_const(byFirstLine)) {
        const std::vector<int> lines = mentions.lines[sharers.front()];
        if (label && sharers.size() > 1) {
            const auto own = linesByLabel(sectors, sharers, label, concordance, lines);
            const bool isAnyFound = !std::ranges::all_of(own, &std::vector<int>::empty);
            for (std::size_t k = 0; k < sharers.size() && isAnyFound; ++k)
                mentions.lines[sharers[k]] = own[k];
        } else if (lines.size() == sharers.size()) {
            for (std::size_t k = 0; k < sharers.size(); ++k)
                mentions.lines[sharers[k]] = {lines[k]};
        }
    }
}

} // namespace

Mentions bestMentions(const std::vector<Sector>& sectors, const Concordance& concordance,
                      const std::vector<int>& columns)
{
    const SectorSpellings spellings{sectors};
    std::vector<Mentions> all;
    all.reserve(columns.size());
    for (const int column : columns)
        all.push_back(mentionsIn(spellings, concordance, column));
    if (all.empty())
        return {-1, std::vector<std::vector<int>>(sectors.size())};
    std::ranges::stable_sort(all, std::greater{}, &Mentions::weight);
    // A column of groups may name a few more, such as the rest of the world, but it does so in many lines.
    const auto key = std::ranges::find_if(all, [&](const Mentions& each) {
        return 5 * each.weight >= 4 * all.front().weight && 2 * linesPerSector(each) < linesPerSector(all.front());
    });
    Mentions best = key == all.end() ? all.front() : *key;
    for (const Mentions& each : all)
        if (each.weight == best.weight && !hasValues(concordance, best, each.column))
            best.rivals.push_back(each.column);

    shareOut(sectors, &Sector::region, concordance, best);
    // In a list of names that we wrote, the names are the new ones.
    if (!isOwn(concordance) || concordance.headings.contains(ownHeadings[3]))
        shareOut(sectors, &Sector::name, concordance, best);
    if (isOwn(concordance))
        shareOut(sectors, nullptr, concordance, best);
    best.named = static_cast<int>(std::ssize(sectors) - std::ranges::count_if(best.lines, &std::vector<int>::empty));
    return best;
}

bool isOwn(const Concordance& concordance)
{
    return concordance.headings.value(0) == ownHeadings[0] && concordance.headings.value(1) == ownHeadings[1] &&
           std::ranges::all_of(concordance.headings, [](const QString& heading) {
               return std::ranges::any_of(ownHeadings, [&](QLatin1String own) { return heading == own; });
           });
}

bool hasValues(const Concordance& concordance, const Mentions& mentions, int column)
{
    return std::ranges::any_of(mentions.lines, [&](const std::vector<int>& lines) {
        return std::ranges::any_of(lines, [&](int line) { return !cellAt(concordance, line, column).isEmpty(); });
    });
}

std::vector<int> columnsCalled(const Concordance& concordance, const QString& text)
{
    const QStringList& headings = concordance.headings;
    std::vector<int> all = linesFromTo(0, static_cast<int>(headings.size()) - 1);
    const QString wanted = text.simplified();
    if (wanted.isEmpty())
        return all;
    // The last test is for headings that were taken for a line.
    for (int test = 0; test < 5; ++test) {
        std::vector<int> found;
        std::ranges::copy_if(all, std::back_inserter(found), [&](int column) {
            const std::array holds{
                headings[column] == wanted, headings[column].compare(wanted, Qt::CaseInsensitive) == 0,
                headings[column].endsWith(u": "_s + wanted, Qt::CaseInsensitive),
                columnName(column) == wanted.toUpper() || wanted.toInt() == column + 1,
                !concordance.lines.empty() && cellAt(concordance, 0, column).compare(wanted, Qt::CaseInsensitive) == 0};
            return holds[test];
        });
        if (!found.empty())
            return found;
    }
    throw UserError(Text::tr("The concordance has no column %1. Its columns are %2.")
                        .arg(Text::quoted(text), listOf(concordance, all)));
}

QString cellAt(const Concordance& concordance, int line, int column)
{
    return concordance.lines[line].value(column).simplified();
}

QString listOf(const Concordance& concordance, const std::vector<int>& columns)
{
    QStringList headings;
    for (const int column : columns)
        headings << Text::quoted(concordance.headings[column]);
    return headings.join(u", "_s);
}

bool soundsLikeHeading(const QString& cell)
{
    static const QRegularExpression heading = wordPattern(
        uR"((^|[\s_.-])(codes?|c[oó]digos?|names?|nom(bre|e)?|labels?|titles?|descri\w+|bezeichnung|groups?|grup+[eo]s?|groupe|aggregat\w*|categor\w+|from|to|old|new|id|iso\d?|nace|isic|naics|cpa)($|[\s_.\d-]))"
        uR"(|^(se[ck]tors?|secteur|setor|industry|product|commodity|activity|section|division|region|country|continent)$|コード|部門名|代码|名称)"_s);
    // "Repair of motor vehicles to order" is a sector.
    return cell.count(u' ') <= 3 && heading.match(cell).hasMatch();
}

} // namespace triangulum

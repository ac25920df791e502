#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/candidates.h"

#include <QFileInfo>

#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// What the numbers look like, from the likeliest thing to triangulate to the least.
enum class Content { Flows, Coefficients, Supply, Inverse, Unreadable };

Content contentOf(const std::optional<Table>& table)
{
    if (!table)
        return Content::Unreadable;
    double diagonal = 0;
    double all = 0;
    double largest = 0;
    int nearOne = 0;
    for (int i = 0; i < table->size(); ++i) {
        const double own = (*table->flows)(i, i);
        diagonal += std::abs(own);
        nearOne += own > 0.7 && own < 3 ? 1 : 0;
        for (const double flow : table->flows->row(i)) {
            all += std::abs(flow);
            largest = std::max(largest, std::abs(flow));
        }
    }
    if (largest < 3)
        return 10 * nearOne >= 9 * table->size() ? Content::Inverse : Content::Coefficients;
    return diagonal > 0.6 * all ? Content::Supply : Content::Flows;
}

/// Each table is named by what the others do not share: its sheet, its year, its title.
QString distinctName(const Workbook& workbook, const std::vector<Candidate>& candidates, const Candidate& candidate)
{
    constexpr int longestPart = 70;
    const auto isElsewhere = [&](const Candidate& other) { return other.found.sheet != candidate.found.sheet; };
    QStringList parts;
    if (std::ranges::any_of(candidates, isElsewhere))
        parts << workbook.sheets[candidate.found.sheet].name.simplified();
    for (const QString& word : candidate.description) {
        const auto hasIt = [&](const Candidate& other) {
            return isElsewhere(other) || other.description.contains(word);
        };
        const auto isConfusable = [&](const Candidate& other) {
            return &other != &candidate && !isElsewhere(other) && std::ranges::all_of(parts, [&](const QString& part) {
                return other.description.contains(part) || part == workbook.sheets[other.found.sheet].name.simplified();
            });
        };
        // A sheet called "14" says too little.
        const bool explainsSheet = parts.size() == 1 && parts.front().size() <= 3 && word.size() >= 15 &&
                                   std::ranges::any_of(candidates, isElsewhere);
        if (explainsSheet || (!std::ranges::all_of(candidates, hasIt) && std::ranges::any_of(candidates, isConfusable)))
            parts << word;
    }
    for (QString& part : parts)
        if (part.size() > longestPart)
            part = part.left(longestPart) + u'…';
    return parts.isEmpty() ? Text::tr("Table %1").arg(candidate.found.id) : parts.join(u", "_s);
}

/// A table that is printed on several pages has all its rows on each, and only some of its columns.
bool isOnePage(const std::vector<Candidate>& candidates, const Candidate& candidate)
{
    return std::ranges::any_of(candidates, [&](const Candidate& other) {
        return other.rowLabels.size() > 2 && candidate.labelsAround.contains(other.rowLabels) &&
               !candidate.rowLabels.intersects(other.rowLabels);
    });
}

std::vector<int> chosenSheets(const Workbook& workbook, const ImportOptions& options)
{
    // In a workbook that we wrote, the ordering's measures may happen to make a square.
    if (options.sheet.isEmpty() &&
        std::ranges::equal(workbook.sheets, QStringList{u"Table"_s, u"Ordering"_s, u"Run"_s}, {}, &Grid::name))
        return {0};

    std::vector<int> chosen;
    QStringList names;
    for (int sheet = 0; sheet < std::ssize(workbook.sheets); ++sheet) {
        const QString& name = workbook.sheets[sheet].name;
        names << Text::quoted(name);
        if (options.sheet.isEmpty() || name.trimmed().compare(options.sheet.trimmed(), Qt::CaseInsensitive) == 0)
            chosen.push_back(sheet);
    }
    if (chosen.empty() && workbook.sheets.size() == 1 && workbook.sheets.front().name.isEmpty())
        throw UserError(Text::tr("The file is text, and has no sheets to choose from."));
    if (chosen.empty())
        throw UserError(
            Text::tr("There is no sheet %1. The sheets are %2.").arg(Text::quoted(options.sheet), names.join(u", "_s)));
    if ((options.range || options.totalOutput) && chosen.size() > 1)
        throw UserError(Text::tr("Say which sheet those cells are on: %1.").arg(names.join(u", "_s)));
    return chosen;
}

std::vector<Candidate> findCandidates(const Workbook& workbook, const ImportOptions& options, const JobControl& control)
{
    std::vector<Candidate> candidates;
    std::optional<CellRange> unclear;
    QString fault;
    for (const int sheet : chosenSheets(workbook, options)) {
        SheetSearch search = searchSheet(workbook.sheets[sheet], options, control);
        for (Candidate& candidate : search.candidates) {
            candidate.found.sheet = sheet;
            candidates.push_back(std::move(candidate));
        }
        fault = fault.isEmpty() ? search.fault : fault;
        if (search.unclear && (!unclear || search.unclear->width() > unclear->width()))
            unclear = search.unclear;
    }

    // A scrap that happens to be square must not stand in for a table that could not be made out, nor beside one.
    int largest = unclear ? std::min(unclear->width(), unclear->height()) : 0;
    for (const Candidate& candidate : candidates)
        largest = std::max(largest, candidate.size);
    std::erase_if(candidates, [&](const Candidate& candidate) {
        return 3 * candidate.size < largest && (!candidate.isLabelled || candidate.size < 5);
    });

    if (candidates.empty() && !fault.isEmpty())
        throw UserError(fault);
    if (candidates.empty() && unclear)
        throw UserError(
            Text::tr("It is unclear which cells are the flows between sectors: the numbers in %1 make %2 rows and %3 "
                     "columns, and no labels or totals mark out a square. If the file is not cut short, give the range "
                     "of the flows.")
                .arg(unclear->toString(), QString::number(unclear->height()), QString::number(unclear->width())));
    if (candidates.empty())
        throw UserError(Text::tr(
            "No table was found: from line 1 to the end, the file has no block of numbers, and no list of flows."));
    return candidates;
}

} // namespace

std::vector<FoundTable> findTables(const Workbook& workbook, const ImportOptions& options, const JobControl& control)
{
    std::vector<Candidate> candidates = findCandidates(workbook, options, control);
    for (std::size_t i = 0; i < candidates.size(); ++i)
        candidates[i].found.id = QString::number(i + 1);

    const QString fileName =
        workbook.file.isEmpty() ? Text::tr("Pasted cells") : QFileInfo(workbook.file).completeBaseName();
    // A use table, with products that no industry matches, comes after a symmetric one.
    std::vector<std::pair<std::tuple<bool, bool, Content, bool>, FoundTable>> ranked;
    for (Candidate& candidate : candidates) {
        const Content content = contentOf(candidate.table);
        FoundTable found = candidate.found;
        const bool isHidden = workbook.sheets[found.sheet].isHidden;
        found.isDoubtful = found.isDoubtful || isHidden;
        found.name = candidates.size() == 1 ? fileName : distinctName(workbook, candidates, candidate);
        if (std::optional<Table>& table = candidate.table) {
            table->name = found.name;
            table->provenance.file = workbook.file;
            table->provenance.notes << workbook.notes;
            if (isOnePage(candidates, candidate))
                table->provenance.notes.prepend(Text::tr("This seems to be only one page of a larger table. In a "
                                                         "spreadsheet program, put the pages side by side."));
            if (isHidden)
                table->provenance.notes.prepend(Text::tr("The workbook hides this sheet, so it may be a draft."));
            found.allSectors = table->sectors;
            adjust(*table, options.adjustments);
            found.table = std::make_shared<const Table>(std::move(*table));
        }
        ranked.emplace_back(std::tuple{content == Content::Unreadable, isHidden, content, candidate.hasUnmatched},
                            std::move(found));
    }

    std::ranges::stable_sort(ranked, {}, [](const auto& entry) { return entry.first; });
    std::vector<FoundTable> tables;
    tables.reserve(ranked.size());
    for (auto& [rank, found] : ranked)
        tables.push_back(std::move(found));
    if (!tables.front().table)
        throw UserError(tables.front().fault);
    return tables;
}

} // namespace triangulum

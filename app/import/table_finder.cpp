#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/block_reader.h"
#include "app/import/candidates.h"

#include <QFileInfo>

#include <cmath>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

/// What may tell a table or a rectangle from the others of its file.
struct Description {
    int sheet = 0;
    QStringList words;
};

/// Each is named by what the others do not share: its sheet, its year, its title. Empty if nothing tells it apart.
QString distinctName(const Workbook& workbook, const std::vector<Description>& all, const Description& own)
{
    constexpr int longestPart = 70;
    const auto isElsewhere = [&](const Description& other) { return other.sheet != own.sheet; };
    const bool spansSheets = std::ranges::any_of(all, isElsewhere);
    const QString sheet = workbook.sheets[own.sheet].name.simplified();
    QStringList parts = spansSheets ? QStringList{sheet} : QStringList();
    for (const QString& word : own.words) {
        const auto hasIt = [&](const Description& other) { return isElsewhere(other) || other.words.contains(word); };
        const auto isConfusable = [&](const Description& other) {
            return &other != &own && !isElsewhere(other) && std::ranges::all_of(parts, [&](const QString& part) {
                return other.words.contains(part) || part == sheet;
            });
        };
        // A sheet called "14" says too little.
        const bool explainsSheet = spansSheets && parts.size() == 1 && sheet.size() <= 3 && word.size() >= 15;
        if (explainsSheet || (!std::ranges::all_of(all, hasIt) && std::ranges::any_of(all, isConfusable)))
            parts << word;
    }
    for (QString& part : parts)
        if (part.size() > longestPart)
            part = part.left(longestPart) + u'…';
    return parts.join(u", "_s);
}

QString fileNameOf(const Workbook& workbook)
{
    return workbook.file.isEmpty() ? Text::tr("Pasted cells") : QFileInfo(workbook.file).completeBaseName();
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

SheetSearch searchSheets(const Workbook& workbook, const ImportOptions& options, const JobControl& control)
{
    SheetSearch all;
    const std::vector<int> sheets = chosenSheets(workbook, options);
    const double share = 1 / static_cast<double>(sheets.size());
    double done = 0;
    for (const int sheet : sheets) {
        // A sheet with several tables would send the progress back for each.
        const JobControl part = control.part(done, done + share);
        double furthest = 0;
        const JobControl onward{control.stop, [&](double at) { part.advance(furthest = std::max(furthest, at)); }};
        SheetSearch search = searchSheet(workbook.sheets[sheet], options, onward);
        done += share;
        for (Candidate& candidate : search.candidates)
            all.candidates.emplace_back(std::move(candidate)).found.sheet = sheet;
        for (RectangleCandidate& rectangle : search.rectangles)
            all.rectangles.emplace_back(std::move(rectangle)).sheet = sheet;
        all.fault = all.fault.isEmpty() ? search.fault : all.fault;
        if (search.unclear && (!all.unclear || search.unclear->width() > all.unclear->width()))
            all.unclear = search.unclear;
    }
    return all;
}

/// Gives the ids, and drops the candidates that are not offered. Returns the size of the largest table.
int number(SheetSearch& search)
{
    std::vector<Candidate>& candidates = search.candidates;
    int largest = search.unclear ? std::min(search.unclear->width(), search.unclear->height()) : 0;
    for (const Candidate& candidate : candidates)
        largest = std::max(largest, candidate.size);

    // A scrap that happens to be square must not stand in for a table that could not be made out, nor beside one.
    for (Candidate& candidate : candidates) {
        if (3 * candidate.size < largest && (!candidate.isLabelled || candidate.size < 5)) {
            candidate.numbering = Numbering::AfterTheOthers;
            candidate.isOffered = candidate.isOffered && candidate.size >= 3 && candidate.table &&
                                  candidate.table->provenance.audit.verdict == Verdict::Verified;
        }
    }
    std::erase_if(candidates,
                  [](const Candidate& each) { return !each.isOffered && each.numbering != Numbering::InPlace; });
    int last = 0;
    for (const Numbering turn : {Numbering::InPlace, Numbering::AfterTheOthers})
        for (Candidate& candidate : candidates)
            if (candidate.numbering == turn)
                candidate.found.id = QString::number(++last);
    std::erase_if(candidates, [](const Candidate& each) { return !each.isOffered; });
    return largest;
}

QString faultOf(const SheetSearch& search)
{
    if (!search.fault.isEmpty())
        return search.fault;
    if (const std::optional<CellRange>& cells = search.unclear)
        return Text::tr("It is unclear which cells are the flows between sectors: the numbers in %1 make %2 rows and "
                        "%3 columns, and no labels or totals mark them out. If the file is not cut short, give the "
                        "range of the flows, or of the products by industries.")
            .arg(cells->toString(), QString::number(cells->height()), QString::number(cells->width()));
    return Text::tr(
        "No table was found: from line 1 to the end, the file has no block of numbers, and no list of flows.");
}

void addNotes(Provenance& source, const Workbook& workbook, int sheet)
{
    source.notes << workbook.notesOn(sheet);
    for (const SheetNote& note : workbook.sheetNotes)
        if (note.sheet == sheet && note.isWarning && source.notes.removeOne(note.text))
            source.warnings << note.text;
}

void addLabelsBeside(Table& table, const FoundTable& found, const Workbook& workbook)
{
    const auto labels = workbook.labelsBeside.find(found.sheet);
    const std::vector<int>& rows = found.roles.front().flows;
    if (labels == workbook.labelsBeside.end() || std::ranges::max(rows) >= std::ssize(labels->second))
        return;
    std::ranges::transform(rows, table.sectors.begin(), [&](int row) { return labels->second[row]; });
    table.provenance.notes.removeAll(noteOnPairingByPosition());
}

FoundTable finished(Candidate candidate, const Workbook& workbook, const ImportOptions& options)
{
    FoundTable found = std::move(candidate.found);
    if (std::optional<Table>& table = candidate.table) {
        table->name = found.name;
        table->provenance.file = workbook.file;
        addNotes(table->provenance, workbook, found.sheet);
        addLabelsBeside(*table, found, workbook);
        if (workbook.sheets[found.sheet].isHidden)
            table->provenance.notes.prepend(Text::tr("The workbook hides this sheet, so it may be a draft."));
        found.isDoubtful = found.isDoubtful || workbook.sheets[found.sheet].isHidden ||
                           table->provenance.audit.verdict == Verdict::Contradicted ||
                           !table->provenance.warnings.isEmpty();
        found.allSectors = table->sectors;
        adjust(*table, options.adjustments);
        found.table = std::make_shared<const Table>(std::move(*table));
    }
    return found;
}

std::vector<FoundTable> tablesOf(SheetSearch& search, const Workbook& workbook, const ImportOptions& options)
{
    const int largest = number(search);
    std::vector<Description> descriptions;
    descriptions.reserve(search.candidates.size());
    for (const Candidate& candidate : search.candidates)
        descriptions.push_back({candidate.found.sheet, candidate.description});

    std::vector<FoundTable> tables;
    for (Candidate& candidate : search.candidates) {
        const QString name = descriptions.size() == 1
                                 ? fileNameOf(workbook)
                                 : distinctName(workbook, descriptions, descriptions[tables.size()]);
        candidate.found.name = name.isEmpty() ? Text::tr("Table %1").arg(candidate.found.id) : name;
        tables.push_back(finished(std::move(candidate), workbook, options));
    }
    std::ranges::stable_sort(tables, {}, [&](const FoundTable& found) {
        const Provenance none;
        const Provenance& source = found.table ? found.table->provenance : none;
        const bool isScrap = 10 * std::ssize(found.allSectors) < largest;
        return std::tuple{!found.table,
                          source.audit.verdict == Verdict::Contradicted,
                          workbook.sheets[found.sheet].isHidden,
                          isScrap,
                          source.kind,
                          source.audit.verdict};
    });
    return tables;
}

std::vector<FoundRectangle> rectanglesOf(SheetSearch& search, std::size_t largest, const Workbook& workbook,
                                         const ImportOptions& options)
{
    // Small tables of other things stand beside the large ones.
    const auto sideOf = [](const RectangleCandidate& each) {
        return std::min(each.rectangle.products.size(), each.rectangle.industries.size());
    };
    for (const RectangleCandidate& candidate : search.rectangles)
        largest = std::max(largest, sideOf(candidate));
    std::erase_if(search.rectangles,
                  [&](const RectangleCandidate& each) { return sideOf(each) < 10 && 5 * sideOf(each) < largest; });

    std::vector<Description> descriptions;
    descriptions.reserve(search.rectangles.size());
    for (const RectangleCandidate& candidate : search.rectangles)
        descriptions.push_back({candidate.sheet, candidate.description});

    std::vector<FoundRectangle> found;
    for (auto& [rectangle, words, sheet, block] : search.rectangles) {
        const QString name = descriptions.size() == 1
                                 ? fileNameOf(workbook)
                                 : distinctName(workbook, descriptions, descriptions[found.size()]);
        rectangle.name = name.isEmpty() ? nameOf(rectangle.provenance.kind) : name;
        rectangle.provenance.file = workbook.file;
        addNotes(rectangle.provenance, workbook, sheet);
        rectangle.unit = options.adjustments.unit.isEmpty() ? rectangle.unit : options.adjustments.unit;
        found.push_back({u"R%1"_s.arg(found.size() + 1),
                         sheet,
                         {{{block.rows.sectors}, {block.columns.sectors}}},
                         std::make_shared<const Rectangle>(std::move(rectangle))});
    }
    return found;
}

} // namespace

Contents findContents(const Workbook& workbook, const ImportOptions& options, const JobControl& control)
{
    SheetSearch search = searchSheets(workbook, options, control);
    Contents contents{tablesOf(search, workbook, options)};
    contents.rectangles = rectanglesOf(search, contents.tables.empty() ? 0 : contents.tables.front().allSectors.size(),
                                       workbook, options);
    if (!contents.tables.empty() && !contents.tables.front().table && contents.rectangles.empty())
        throw UserError(contents.tables.front().fault);
    if (contents.tables.empty() && contents.rectangles.empty())
        throw UserError(faultOf(search));
    return contents;
}

} // namespace triangulum

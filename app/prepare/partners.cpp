#include "app/prepare/partners.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/import/reading.h"
#include "app/prepare/supply_use.h"

#include <QFileInfo>
#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

QString yearOf(const QString& name, const Provenance& source)
{
    static const QRegularExpression lastYear(uR"(.*(?<!\d)((?:19|20)\d\d)(?!\d))"_s);
    for (const QString& text : {source.sheet, name, QFileInfo(source.file).completeBaseName()})
        if (QString year = lastYear.match(text).captured(1); !year.isEmpty())
            return year;
    return {};
}

QString yearOf(const TableSource& source)
{
    return yearOf(source.name(), source.provenance());
}

} // namespace

bool isSupply(const TableSource& source)
{
    return source.rectangle && source.provenance().kind == TableKind::Supply;
}

std::vector<TableSource> sourcesOf(const Contents& contents, const Origin& file)
{
    std::vector<TableSource> sources;
    const auto add = [&](const QString& id, TablePtr table, RectanglePtr rectangle) {
        sources.push_back({Recipe{file}, std::move(table), std::move(rectangle)});
        sources.back().recipe.tableId = id;
    };
    for (const FoundTable& found : contents.tables)
        if (found.table)
            add(found.id, found.table, nullptr);
    for (const FoundRectangle& found : contents.rectangles)
        add(found.id, nullptr, found.rectangle);
    return sources;
}

ImportOptions optionsForPartner(ImportOptions options, bool isSameFile)
{
    options.sheet.clear();
    options.range.reset();
    options.totalOutput.reset();
    if (!isSameFile)
        options.format = {.blanks = options.format.blanks};
    return options;
}

std::optional<TableSource> rectangleAt(const std::vector<TableSource>& sources, const Provenance& square)
{
    const std::optional<CellRange> cells = CellRange::parse(square.range);
    for (const TableSource& source : sources) {
        const std::optional<CellRange> own = CellRange::parse(source.provenance().range);
        if (source.rectangle && cells && own && source.provenance().sheet == square.sheet &&
            own->top <= cells->bottom && cells->top <= own->bottom && own->left <= cells->right &&
            cells->left <= own->right)
            return source;
    }
    return std::nullopt;
}

std::vector<TableSource> suppliesFor(const Rectangle& use, std::vector<TableSource> sources)
{
    std::erase_if(sources,
                  [&](const TableSource& source) { return !isSupply(source) || !fitTogether(use, *source.rectangle); });
    const auto isOfOtherYear = [year = yearOf(use.name, use.provenance)](const TableSource& source) {
        return yearOf(source) != year;
    };
    if (!std::ranges::all_of(sources, isOfOtherYear))
        std::erase_if(sources, isOfOtherYear);
    return sources;
}

std::vector<TableSource> supplyTablesIn(const Origin& file, const Rectangle& use, const JobControl& control)
{
    std::vector<TableSource> sources = sourcesOf(importContents(file.path, file.options, control), file);
    std::erase_if(sources, std::not_fn(isSupply));
    if (sources.empty())
        throw UserError(Text::tr("No supply table was found in %1.").arg(file.path));
    // Its error names the products that differ.
    if (suppliesFor(use, sources).empty())
        symmetricTable(use, *sources.front().rectangle, SymmetricModel::Industry);
    return sources;
}

std::vector<TableSource> rectanglesBehind(const TableSource& square, const JobControl& control)
{
    const Origin file{square.recipe.path, square.recipe.pasted, optionsForPartner(square.recipe.options, true)};
    const Reading reading = Reading{file.path, file.pasted}.with(file.options, control);
    if (!reading.workbook)
        throw UserError(Text::tr("%1: %2").arg(file.path, reading.fault));
    std::vector<TableSource> sources = sourcesOf({{}, reading.rectangles}, file);
    const std::optional<TableSource> use = rectangleAt(sources, square.provenance());
    if (!use)
        throw UserError(Text::tr("The cells of %1 were not recognised as products by industries.")
                            .arg(Text::quoted(square.name())));
    std::erase_if(sources, std::not_fn(isSupply));
    sources.insert(sources.begin(), *use);
    return sources;
}

TableSource partnerInSeries(const TableSource& first, const TableSource& partner, const TableSource& subject,
                            const std::vector<TableSource>& sources)
{
    const QString year = yearOf(subject);
    const QString firstYear = yearOf(first);
    if (subject.table == first.table && subject.rectangle == first.rectangle)
        return partner;
    const auto goesWith = [&](const TableSource& source) {
        return yearOf(source) == year && source.name() == QString(partner.name()).replace(firstYear, year);
    };
    if (year.isEmpty() || year == firstYear || std::ranges::count_if(sources, goesWith) != 1)
        throw UserError(
            Text::tr("%1 goes with %2, but no table of the same kind was found for the year of %3. Prepare that table "
                     "by itself.")
                .arg(Text::quoted(partner.name()), Text::quoted(first.name()), Text::quoted(subject.name())));
    return *std::ranges::find_if(sources, goesWith);
}

Step withPartner(Step step, const TableSource& partner)
{
    step.values[step.id.toStdString()] = partner.recipe.tableId;
    step.operand = {partner.recipe};
    step.table = partner.table;
    step.supply = partner.rectangle;
    return step;
}

} // namespace triangulum

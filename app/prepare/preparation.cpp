#include "app/prepare/preparation.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/prepare/common_sectors.h"
#include "app/prepare/grouping.h"
#include "app/prepare/step_kind.h"

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

void applyStep(const StepKind& kind, Draft& draft, Step& step)
{
    if (draft.use && kind.takes != StepKind::Takes::SupplyTable)
        throw UserError(
            Text::tr("%1 is a use table. It needs its supply table first.").arg(Text::quoted(draft.use->name)));

    step.account = kind.apply(draft, step);
    step.table.reset();
    step.supply.reset();
}

} // namespace

TableSource prepared(TableSource source, std::vector<Step> steps, const JobControl& control)
{
    if (steps.empty())
        return source;
    std::ranges::stable_sort(steps, {}, [](const Step& step) { return placeOfStep(step.id); });
    Draft draft{.use = source.table ? nullptr : source.rectangle, .adjustments = source.recipe.options.adjustments};
    if (source.table) {
        draft.table = *source.table;
        if (Provenance& read = draft.table.provenance; read.rowsRead == 0)
            read.rowsRead = read.columnsRead = source.table->size();
    }

    const std::vector<StepKind> kinds = allStepKinds();
    const bool keepsBlocks = std::ranges::count(steps, u"blocks"_s, &Step::id) > 0;
    for (Step& step : steps) {
        control.check();
        applyStep(kinds.at(placeOfStep(step.id)), draft, step);
        step.isFirst = &step == steps.data();
        // Groups that only become blocks add nothing up.
        if (keepsBlocks && draft.detailed)
            step.account.clear();
    }

    draft.table.name = (QStringList{source.name()} + draft.qualifiers).join(u", "_s);
    std::ranges::move(steps, std::back_inserter(source.recipe.steps));
    return {std::move(source.recipe), std::make_shared<const Table>(std::move(draft.table))};
}

std::vector<Sector> sectorsToGroup(const Table& table)
{
    return acrossRegions(table.sectors).groups;
}

std::optional<std::vector<Step>> stepsToCommonSectors(const std::vector<TablePtr>& tables)
{
    std::vector<std::vector<Sector>> lists(tables.size());
    std::ranges::transform(tables, lists.begin(), [](const TablePtr& table) { return sectorsToGroup(*table); });
    const std::optional<std::vector<Grouping>> groupings = commonSectors(lists);
    if (!groupings)
        return std::nullopt;
    std::vector<Step> steps(tables.size());
    for (std::size_t t = 0; t < tables.size(); ++t)
        steps[t] = stepWithLines("common-sectors", concordanceOf(lists[t], (*groupings)[t]));
    return steps;
}

Concordance concordanceOfNames(const std::vector<Sector>& sectors, const QStringList& groupNames)
{
    std::vector<Sector> groups = sectors;
    for (qsizetype i = 0; i < groupNames.size(); ++i)
        if (!groupNames[i].isEmpty())
            groups[i] = {groupNames[i], groupNames[i]};
    return concordanceOf(sectors, groupingBy(groups));
}

Step stepWithLines(const char* id, Concordance lines)
{
    Step step = Step::of(id, {});
    step.lines = std::move(lines);
    return step;
}

TableSource withSectorName(TableSource source, int sector, const QString& name)
{
    Table table = *source.table;
    table.sectors[sector].name = name;

    std::vector<Step>& steps = source.recipe.steps;
    if (steps.empty() || steps.back().id != u"names" || !steps.back().value().isEmpty())
        steps.push_back(Step::of("names", {}));
    steps.back().lines = namesOf(table.sectors);
    steps.back().account = Text::tr("You have renamed sectors.");
    return {std::move(source.recipe), std::make_shared<const Table>(std::move(table))};
}

QStringList accountsOf(const Recipe& recipe)
{
    QStringList accounts;
    for (const Step& step : recipe.steps)
        if (!step.account.isEmpty())
            accounts << step.account;
    return accounts;
}

} // namespace triangulum

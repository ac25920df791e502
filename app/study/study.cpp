#include "app/study/study.h"

#include "app/table/text.h"

#include <algorithm>

namespace triangulum {
namespace {

QString unusedName(const StudyTable& table, const QString& wanted)
{
    QString name = wanted;
    const auto isNamedSo = [&](const NamedOrdering& ordering) {
        return (ordering.run ? ordering.run->batch : ordering.name) == name;
    };
    for (int number = 2; std::ranges::any_of(table.orderings, isNamedSo); ++number)
        name = Text::tr("%1 (%2)").arg(wanted).arg(number);
    return name;
}

} // namespace

const StudyTable* Study::table(TableId id) const
{
    const auto found = std::ranges::find(m_tables, id, &StudyTable::id);
    return found == m_tables.end() ? nullptr : &*found;
}

const StudyTable* Study::tableOf(OrderingId id) const
{
    const auto found = std::ranges::find_if(m_tables, [&](const StudyTable& table) {
        return std::ranges::count(table.orderings, id, &NamedOrdering::id) > 0;
    });
    return found == m_tables.end() ? nullptr : &*found;
}

const NamedOrdering* Study::ordering(OrderingId id) const
{
    const StudyTable* table = tableOf(id);
    return table ? &*std::ranges::find(table->orderings, id, &NamedOrdering::id) : nullptr;
}

NamedOrdering* Study::find(OrderingId id)
{
    return const_cast<NamedOrdering*>(ordering(id));
}

StudyTable* Study::find(TableId id)
{
    return const_cast<StudyTable*>(table(id));
}

TableId Study::addTable(StudyTable table)
{
    const TableId id = table.id = TableId{++m_lastId};
    for (NamedOrdering& ordering : table.orderings)
        ordering.id = OrderingId{++m_lastId};
    insertTable(m_tables.size(), std::move(table));
    return id;
}

void Study::removeTable(TableId id)
{
    emit aboutToRestructure();
    std::erase_if(m_tables, [&](const StudyTable& table) { return table.id == id; });
    emit restructured();
}

std::vector<OrderingId> Study::addRuns(TableId table, const RunPlan& plan)
{
    StudyTable& target = *find(table);
    const QString method = Text::ofSolver(plan.method->name);
    const QString batch =
        unusedName(target, plan.settings.fixedPairs.empty() ? method : Text::tr("%1, constrained").arg(method));
    std::vector<OrderingId> ids;
    emit aboutToRestructure();
    for (int index = 0; index < plan.seeds; ++index) {
        NamedOrdering ordering = target.orderings.front();
        ids.push_back(ordering.id = OrderingId{++m_lastId});
        ordering.run = RunRecord{.method = plan.method, .settings = plan.settingsOfRun(index), .batch = batch};
        ordering.name = plan.seeds == 1 ? batch : Text::tr("%1, seed %2").arg(batch).arg(ordering.run->settings.seed);
        target.orderings.push_back(std::move(ordering));
    }
    emit restructured();
    return ids;
}

void Study::removeOrdering(OrderingId id)
{
    emit aboutToRestructure();
    for (StudyTable& table : m_tables)
        std::erase_if(table.orderings, [&](const NamedOrdering& ordering) {
            return ordering.id == id && id != table.orderings.front().id;
        });
    emit restructured();
}

NamedOrdering Study::makeOrdering(TableId table, const QString& name, Ordering order)
{
    const double objective = find(table)->problem.objective(order);
    return {OrderingId{++m_lastId}, unusedName(*find(table), name), std::make_shared<const Ordering>(std::move(order)),
            objective};
}

void Study::insertTable(std::size_t place, StudyTable table)
{
    emit aboutToRestructure();
    m_tables.insert(m_tables.begin() + static_cast<std::ptrdiff_t>(std::min(place, m_tables.size())), std::move(table));
    emit restructured();
}

void Study::insertOrdering(TableId table, std::size_t place, NamedOrdering ordering)
{
    if (!find(table))
        return;
    std::vector<NamedOrdering>& orderings = find(table)->orderings;
    emit aboutToRestructure();
    orderings.insert(orderings.begin() + static_cast<std::ptrdiff_t>(std::min(place, orderings.size())),
                     std::move(ordering));
    emit restructured();
}

void Study::setName(OrderingId id, const QString& name)
{
    if (NamedOrdering* ordering = find(id)) {
        ordering->name = name;
        emit orderingChanged(id);
    }
}

void Study::setOrder(OrderingId id, Ordering order)
{
    if (NamedOrdering* ordering = find(id)) {
        ordering->objective = tableOf(id)->problem.objective(order);
        ordering->order = std::make_shared<const Ordering>(std::move(order));
        emit orderingChanged(id);
    }
}

void Study::recordProgress(OrderingId id, const std::vector<Progress>& reports)
{
    NamedOrdering* ordering = find(id);
    if (!ordering || !ordering->run || !ordering->run->isLive() || reports.empty())
        return;
    RunRecord& run = *ordering->run;
    for (const Progress& report : reports)
        run.curve.add(report);
    run.state = RunState::Running;
    static_cast<Standing&>(run.result) = run.curve.points().back();
    ordering->order = reports.back().order;
    ordering->objective = reports.back().objective;
    emit orderingChanged(id);
}

void Study::recordResult(OrderingId id, Result result)
{
    NamedOrdering* ordering = find(id);
    if (!ordering || !ordering->run)
        return;
    RunRecord& run = *ordering->run;
    ordering->order = std::make_shared<const Ordering>(result.order);
    ordering->objective = result.objective;
    run.state = RunState::Ended;
    run.curve.add(result);
    run.result = std::move(result);
    emit orderingChanged(id);
}

void Study::recordFailure(OrderingId id, const QString& failure)
{
    NamedOrdering* ordering = find(id);
    if (!ordering || !ordering->run)
        return;
    ordering->run->state = RunState::Failed;
    ordering->run->failure = failure;
    emit orderingChanged(id);
    emit runFailed(failure);
}

} // namespace triangulum

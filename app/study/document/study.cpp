#include "app/study/document/study.h"

#include "app/study/document/invariants.h"

#include <QThread>

#include <algorithm>
#include <cassert>

namespace triangulum {
namespace {

bool areSeedsOfOnePlan(const RunRecord& a, const RunRecord& b)
{
    Settings reseeded = a.settings;
    reseeded.seed = b.settings.seed;
    return a.method == b.method && a.settings.seed != b.settings.seed && reseeded == b.settings;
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

void Study::endRestructuring()
{
    assert(areIdsUnique(m_tables));
    assert(std::ranges::all_of(m_tables, isConsistent));
    emit restructured();
}

void Study::announce(const NamedOrdering& ordering)
{
    assert(thread() == QThread::currentThread());
    assert(fitsTable(ordering, *tableOf(ordering.id)));
    emit orderingChanged(ordering.id);
}

StudyTable Study::withIds(StudyTable table)
{
    table.id = TableId{++m_lastId};
    for (NamedOrdering& ordering : table.orderings)
        ordering.id = OrderingId{++m_lastId};
    return table;
}

TableId Study::addTable(StudyTable table)
{
    table = withIds(std::move(table));
    const TableId id = table.id;
    insertTable(m_tables.size(), std::move(table));
    emit changedBeyondUndo();
    return id;
}

void Study::clear()
{
    emit aboutToRestructure();
    m_tables.clear();
    endRestructuring();
}

std::vector<OrderingId> Study::allOrderings() const
{
    std::vector<OrderingId> ids;
    for (const StudyTable& table : m_tables)
        std::ranges::transform(table.orderings, std::back_inserter(ids), &NamedOrdering::id);
    return ids;
}

void Study::setNames(TableId id, TableSource renamed)
{
    if (StudyTable* target = find(id)) {
        assert(renamed.table->flows == target->table->flows);
        emit aboutToRestructure();
        target->table = std::move(renamed.table);
        target->recipe = std::move(renamed.recipe);
        endRestructuring();
    }
}

void Study::setConstraints(TableId id, Constraints constraints)
{
    if (StudyTable* target = find(id)) {
        target->constraints = std::move(constraints);
        emit tableChanged(id);
    }
}

void Study::addFindings(TableId id, const Findings& findings)
{
    if (StudyTable* target = find(id)) {
        target->findings.update(findings);
        emit tableChanged(id);
        if (findings.needSaving())
            emit changedBeyondUndo();
    }
}

void Study::removeTable(TableId id)
{
    emit aboutToRestructure();
    std::erase_if(m_tables, [&](const StudyTable& table) { return table.id == id; });
    endRestructuring();
}

std::vector<OrderingId> Study::addRuns(TableId table, std::vector<NamedOrdering> runs)
{
    StudyTable& target = *find(table);
    std::vector<OrderingId> ids;
    emit aboutToRestructure();
    for (NamedOrdering& ordering : runs) {
        ids.push_back(ordering.id = OrderingId{++m_lastId});
        target.orderings.push_back(std::move(ordering));
    }
    endRestructuring();
    emit changedBeyondUndo();
    return ids;
}

void Study::removeOrdering(OrderingId id)
{
    emit aboutToRestructure();
    for (StudyTable& table : m_tables)
        std::erase_if(table.orderings, [&](const NamedOrdering& ordering) {
            return ordering.id == id && id != table.orderings.front().id;
        });
    endRestructuring();
}

NamedOrdering Study::makeOrdering(TableId table, const QString& name, Ordering order)
{
    const double objective = find(table)->problem.objective(order);
    return {OrderingId{++m_lastId}, find(table)->unusedName(name), std::make_shared<const Ordering>(std::move(order)),
            objective};
}

void Study::insertTable(std::size_t place, StudyTable table)
{
    emit aboutToRestructure();
    m_tables.insert(m_tables.begin() + static_cast<std::ptrdiff_t>(std::min(place, m_tables.size())), std::move(table));
    endRestructuring();
}

void Study::insertOrdering(TableId table, std::size_t place, NamedOrdering ordering)
{
    if (!find(table))
        return;
    std::vector<NamedOrdering>& orderings = find(table)->orderings;
    // While a run was out of the study, another may have taken the name of its group.
    const auto isOfOtherPlan = [&](const NamedOrdering& other) {
        return other.run && other.run->group == ordering.run->group && !areSeedsOfOnePlan(*other.run, *ordering.run);
    };
    if (ordering.run && std::ranges::any_of(orderings, isOfOtherPlan)) {
        const auto sibling = std::ranges::find_if(orderings, [&](const NamedOrdering& other) {
            return other.run && other.run->group != ordering.run->group && areSeedsOfOnePlan(*other.run, *ordering.run);
        });
        const QString group =
            sibling == orderings.end() ? find(table)->unusedName(ordering.run->group) : sibling->run->group;
        ordering.name.replace(ordering.run->group, group);
        ordering.run->group = group;
    }
    emit aboutToRestructure();
    orderings.insert(orderings.begin() + static_cast<std::ptrdiff_t>(std::min(place, orderings.size())),
                     std::move(ordering));
    endRestructuring();
}

void Study::setName(OrderingId id, const QString& name)
{
    if (NamedOrdering* ordering = find(id)) {
        ordering->name = name;
        announce(*ordering);
    }
}

void Study::setOrder(OrderingId id, Ordering order)
{
    if (NamedOrdering* ordering = find(id)) {
        ordering->objective = tableOf(id)->problem.objective(order);
        ordering->order = std::make_shared<const Ordering>(std::move(order));
        announce(*ordering);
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
    static_cast<ProgressPoint&>(run.result) = run.curve.points().back();
    ordering->order = reports.back().order;
    ordering->objective = reports.back().objective;
    announce(*ordering);
    emit changedBeyondUndo();
}

void Study::recordResult(OrderingId id, Result result)
{
    NamedOrdering* ordering = find(id);
    if (!ordering || !ordering->run)
        return;
    ordering->finish(std::move(result));
    announce(*ordering);
    emit changedBeyondUndo();
}

void Study::recordFailure(OrderingId id, const QString& failure)
{
    NamedOrdering* ordering = find(id);
    if (!ordering || !ordering->run)
        return;
    ordering->halt();
    ordering->run->state = RunState::Failed;
    ordering->run->failure = failure;
    announce(*ordering);
    emit changedBeyondUndo();
    emit runFailed(failure);
}

} // namespace triangulum

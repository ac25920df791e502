#include "app/study/workspace.h"

#include "app/base/text.h"
#include "app/prepare/preparation.h"
#include "app/study/document/derived_orders.h"
#include "app/study/document/wording.h"

#include <QThread>

#include <algorithm>

namespace triangulum {
namespace {

/// So that opening and exporting need not wait for analyses, which may take minutes.
constexpr int spareThreads = 4;

} // namespace

Workspace::Workspace(int mostRunsAtOnce)
    : runs(study, mostRunsAtOnce), jobs(nullptr, QThread::idealThreadCount() + spareThreads)
{
    connect(&runs, &RunQueue::busyChanged, this, &Workspace::busyChanged);
    connect(&jobs, &Jobs::busyChanged, this, &Workspace::busyChanged);
}

std::vector<TableId> Workspace::add(const SavedStudy& saved)
{
    const bool wasEmpty = study.tables().empty();
    std::vector<TableId> ids;
    ids.reserve(saved.tables.size());
    for (const StudyTable& table : saved.tables)
        ids.push_back(study.addTable(table));
    if (wasEmpty)
        selection.restoreView(saved.view);
    return ids;
}

SavedStudy Workspace::snapshot(StudyView view) const
{
    selection.saveView(view);
    return {study.tables(), view};
}

OrderingId Workspace::triangulate(TableId table, const RunPlan& plan)
{
    const bool isFirst = !study.table(table)->hasRuns();
    OrderingId run{};
    for (const RunPlan& each : plan.underConstraintsOf(*study.table(table)))
        run = runs.start(table, each);
    // Whoever ticked the order of the file had no other to choose.
    if (isFirst)
        selection.passTick(study.table(table)->orderings.front().id, run);
    return run;
}

Workspace::Preparation Workspace::preparation(const std::vector<TableId>& tables,
                                              std::vector<std::vector<Step>> steps) const
{
    std::vector<std::pair<TableSource, Weighting>> subjects;
    subjects.reserve(tables.size());
    for (const TableId id : tables)
        subjects.emplace_back(study.table(id)->source(), study.table(id)->weighting);
    return [subjects, steps = std::move(steps)](const JobControl& control) {
        std::vector<StudyTable> made;
        for (const auto& [source, weighting] : subjects) {
            const TableSource result = prepared(source, steps[made.size()], control);
            made.emplace_back(result.table, weighting, result.recipe, control);
        }
        return made;
    };
}

std::vector<TablePtr> Workspace::tablesOf(const std::vector<TableId>& ids) const
{
    std::vector<TablePtr> tables(ids.size());
    std::ranges::transform(ids, tables.begin(), [this](TableId id) { return study.table(id)->table; });
    return tables;
}

void Workspace::applyOrdering(OrderingId id, std::vector<TableId> tables)
{
    const TablePtr source = study.tableOf(id)->table;
    std::erase(tables, study.tableOf(id)->id);

    // All are worked out first, so that a table that does not fit leaves the study as it was.
    std::vector<Ordering> orders(tables.size());
    std::ranges::transform(tables, orders.begin(), [&](TableId table) {
        return orderLike(*study.table(table), source, *study.ordering(id)->order).order;
    });
    std::vector<OrderingId> added = editor.addOrderings(Text::tr("Apply the First Ordering"), tables,
                                                        Text::tr("As in %1").arg(source->name), orders);

    QStringList losses;
    for (const OrderingId each : added) {
        const StudyTable& table = *study.tableOf(each);
        losses << Text::tr("%1 in %2").arg(wording::pointsLost(table, study.ordering(each)->objective), table.name());
    }
    added.push_back(id);
    selection.setTicked(added,
                        Text::tr("Linearity lost against each table’s best ordering: %1.").arg(Text::someOf(losses)));
}

void Workspace::stop()
{
    runs.stopAll();
    jobs.stopAll();
}

} // namespace triangulum

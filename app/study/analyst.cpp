#include "app/study/analyst.h"

#include "app/study/comparison.h"
#include "app/study/derived_orders.h"
#include "app/study/wording.h"
#include "app/table/text.h"

#include <QThread>

namespace triangulum {
namespace {

constexpr double secondsToAlign = 120;

} // namespace

Analyst::Analyst(Study& study, Editor& editor, Jobs& jobs) : m_study(study), m_editor(editor), m_jobs(jobs)
{
    connect(&study, &Study::restructured, this, [this] {
        for (const auto& [table, job] : m_rangeSearches)
            if (!m_study.table(table))
                m_jobs.stop(job);
    });
}

Jobs::Id Analyst::start(const Jobs::Work& work)
{
    return m_jobs.start(work, [this](const QString& cause) { emit failed(cause); });
}

void Analyst::findRankRanges(TableId id, const std::function<void()>& then)
{
    m_jobs.stop(m_rangeSearches[id]);
    m_rangeSearches[id] = start([this, id, then, problem = m_study.table(id)->problem](const JobControl& control) {
        const auto show = [&](const RankRanges& soFar, double share) {
            control.onProgress(share);
            m_jobs.post([this, id, soFar] { m_study.setRanges(id, soFar); });
        };
        const RankRanges ranges = triangulum::findRankRanges(problem, Budget(RankRanges::defaultSeconds, control.stop),
                                                             QThread::idealThreadCount(), show);
        return [this, id, then, ranges] {
            m_study.setRanges(id, ranges);
            if (then && m_study.table(id))
                then();
        };
    });
}

void Analyst::findLevels(TableId id, const std::function<void()>& then)
{
    const StudyTable& table = *m_study.table(id);
    if (table.levels && then)
        then();
    else if (!table.levels && (m_askedForLevels.insert(id).second || then))
        start([this, id, then, source = table.table, weights = table.weights](const JobControl&) {
            return [this, id, then, levels = Levels(*source, *weights)] {
                m_askedForLevels.erase(id);
                m_study.setLevels(id, levels);
                if (then && m_study.table(id))
                    then();
            };
        });
}

void Analyst::applyOrdering(OrderingId id, std::vector<TableId> tables)
{
    const TablePtr source = m_study.tableOf(id)->table;
    std::erase(tables, m_study.tableOf(id)->id);
    // All are worked out first, so that a table that does not fit leaves the study as it was.
    std::vector<Ordering> orders(tables.size());
    std::ranges::transform(tables, orders.begin(), [&](TableId table) {
        return orderLike(*m_study.table(table), source, *m_study.ordering(id)->order).order;
    });

    std::vector added{id};
    QStringList losses;
    m_editor.history().beginMacro(Text::tr("Apply the First Ordering"));
    for (std::size_t t = 0; t < tables.size(); ++t) {
        added.push_back(m_editor.addOrdering(tables[t], Text::tr("As in %1").arg(source->name), orders[t]));
        const StudyTable& table = *m_study.table(tables[t]);
        losses << Text::tr("%1 in %2").arg(wording::pointsLost(table, table.orderings.back().objective), table.name());
    }
    m_editor.history().endMacro();
    emit compared(added, Text::tr("Linearity lost against each table’s best ordering: %1.").arg(Text::someOf(losses)));
}

void Analyst::align(const std::vector<TableId>& ids)
{
    std::vector<StudyTable> tables;
    std::vector<TablePtr> sources;
    sources.reserve(ids.size());
    for (const TableId id : ids)
        sources.push_back(tables.emplace_back(*m_study.table(id)).table);

    start([this, ids, tables, sources](const JobControl& control) {
        const AlignedOrders found = alignTables(tables, SectorMatch(sources), Budget(secondsToAlign, control.stop));
        return [this, ids, found] {
            if (std::ranges::none_of(ids, [this](TableId id) { return m_study.table(id); }))
                return;
            std::vector<OrderingId> added;
            m_editor.history().beginMacro(Text::tr("Align Optima"));
            for (std::size_t t = 0; t < ids.size(); ++t)
                if (m_study.table(ids[t]))
                    added.push_back(m_editor.addOrdering(ids[t], Text::tr("Aligned"), found.orders[t]));
            m_editor.history().endMacro();
            emit compared(added, wording::alignment(found));
        };
    });
}

} // namespace triangulum

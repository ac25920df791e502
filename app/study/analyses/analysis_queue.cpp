#include "app/study/analyses/analysis_queue.h"

#include "app/study/runs/solver_memory.h"

#include <algorithm>
#include <cassert>

namespace triangulum {

AnalysisQueue::AnalysisQueue(Study& study, Editor& editor, Selection& selection, Jobs& jobs)
    : m_study(study), m_editor(editor), m_selection(selection), m_jobs(jobs)
{
    connect(&study, &Study::restructured, this, [this] {
        for (const auto& [number, live] : m_live)
            if (!hasTables(live))
                m_jobs.stop(live.job);
    });
}

void AnalysisQueue::start(const Analysis& analysis, const std::vector<TableId>& tables,
                          const AnalysisSettings& settings, const Next& next)
{
    assert(analysis.subject == Analysis::Subject::OneTable ? tables.size() == 1 : tables.size() > 1);
    if (analysis.isKnown && analysis.isKnown(*m_study.table(tables.front()), settings)) {
        if (next)
            next({}, {});
        return;
    }

    const auto same = std::ranges::find_if(m_live, [&](const auto& entry) {
        return std::string_view(entry.second.analysis.id) == analysis.id && entry.second.tables == tables;
    });
    if (same != m_live.end() && same->second.settings == settings && m_jobs.isGoingOn(same->second.job)) {
        same->second.waiting.push_back(next);
        return;
    }
    if (same != m_live.end()) {
        m_jobs.stop(same->second.job);
        m_live.erase(same);
    }
    launch({analysis, tables, settings, {next}});
}

void AnalysisQueue::startForEach(const Analysis& analysis, std::vector<TableId> tables,
                                 const AnalysisSettings& settings, const std::function<void()>& done)
{
    const auto needsNone = [=, this](TableId id) {
        return !m_study.table(id) || analysis.isKnown(*m_study.table(id), settings);
    };
    std::erase_if(tables, needsNone);
    if (tables.empty()) {
        if (done)
            done();
        return;
    }
    start(analysis, {tables.front()}, settings, [=, this](const auto&...) {
        if (needsNone(tables.front()))
            startForEach(analysis, tables, settings, done);
    });
}

void AnalysisQueue::launch(Live live)
{
    const int number = ++m_lastNumber;
    AnalysisTask task{.settings = live.settings};
    for (const TableId id : live.tables)
        task.tables.push_back(*m_study.table(id));
    task.showSoFar = [this, number](AnalysisResult soFar) {
        m_jobs.post([this, number, soFar = std::move(soFar)] {
            if (m_live.contains(number))
                record(Live(m_live.at(number)), soFar);
        });
    };

    // Those that a view starts for itself solve nothing.
    int sectors = 0;
    for (const StudyTable& table : task.tables)
        sectors = live.analysis.help.isEmpty() ? 0 : std::max(sectors, table.table->size());
    const auto work = [this, number, task, sectors, run = live.analysis.run](const JobControl& control) mutable {
        const SolverMemory memory(sectors, control.stop);
        if (!memory.isGranted())
            throw Cancelled();
        task.control = control;
        return [this, number, result = run(task)] {
            const auto ended = m_live.extract(number);
            if (!ended || !hasTables(ended.mapped()))
                return;
            const std::vector<OrderingId> added = record(ended.mapped(), result);
            for (const Next& next : ended.mapped().waiting)
                if (next)
                    next(result, added);
        };
    };
    Live& entry = m_live[number] = std::move(live);
    entry.job = m_jobs.start(work, [this, number](const QString& cause) {
        if (m_live.erase(number) > 0)
            emit failed(cause);
    });
}

bool AnalysisQueue::hasTables(const Live& live) const
{
    return std::ranges::any_of(live.tables, [this](TableId id) { return m_study.table(id) != nullptr; });
}

std::vector<OrderingId> AnalysisQueue::record(const Live& live, const AnalysisResult& result)
{
    for (std::size_t t = 0; t < result.findings.size(); ++t)
        m_study.addFindings(live.tables[t], result.findings[t]);
    if (result.orders.empty())
        return {};
    std::vector<OrderingId> added =
        m_editor.addOrderings(live.analysis.command, live.tables, live.analysis.title, result.orders);
    m_selection.setTicked(added, result.remark);
    return added;
}

} // namespace triangulum

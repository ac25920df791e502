#include "app/study/runs/run_queue.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/study/runs/solver_memory.h"
#include "solverlib/analysis/blocks.h"

#include <chrono>

using namespace std::chrono_literals;

namespace triangulum {

RunQueue::RunQueue(Study& study, int mostAtOnce) : m_study(study), m_jobs(nullptr, mostAtOnce)
{
    connect(&m_timer, &QTimer::timeout, this, [this] {
        for (const auto& [id, live] : std::map(m_live))
            collect(id);
    });
    connect(&m_jobs, &Jobs::busyChanged, this, &RunQueue::busyChanged);
    connect(&study, &Study::restructured, this, [this] {
        for (const auto& [id, live] : m_live)
            if (!m_study.ordering(id))
                m_jobs.stop(live.job);
    });
}

OrderingId RunQueue::start(TableId table, const RunPlan& plan)
{
    SolverMemory::check(m_study.table(table)->table->size());
    const std::vector<OrderingId> ids = m_study.addRuns(table, plan.waitingRuns(*m_study.table(table)));
    for (const OrderingId id : ids)
        launch(id);
    return ids.front();
}

OrderingId RunQueue::startAll(TableId table, std::vector<RunPlan> plans)
{
    if (!m_study.table(table)->constraints.empty())
        throw UserError(Text::tr("Only the automatic method can keep constraints. Clear them to run all methods."));
    SolverMemory::check(m_study.table(table)->table->size());
    std::vector<std::pair<OrderingId, Limits>> runs;
    for (RunPlan& plan : plans) {
        plan.settings.threads = 1;
        for (const OrderingId id : m_study.addRuns(table, plan.waitingRuns(*m_study.table(table))))
            runs.emplace_back(id, plan.settings.limits);
    }
    const OrderingId first = runs.front().first;
    std::ranges::stable_sort(runs.begin() + 1, runs.end(), {}, [](const auto& run) {
        return run.second.iterations ? 0 : run.second.seconds.value_or(0);
    });
    for (const auto& [id, limits] : runs)
        launch(id);
    return first;
}

void RunQueue::launch(OrderingId id)
{
    const RunRecord& run = *m_study.ordering(id)->run;
    const auto mailbox = std::make_shared<Mailbox>();
    Result unstarted = run.result;
    unstarted.order = *m_study.ordering(id)->order;
    unstarted.status = Status::Stopped;
    const auto work = [this, id, mailbox, unstarted, &method = *run.method, settings = run.settings,
                       problem = m_study.tableOf(id)->problem,
                       blocks = run.keepsBlocks ? m_study.tableOf(id)->table->blocks
                                                : std::nullopt](const JobControl& control) {
        const auto report = [&](const Progress& progress) {
            const std::scoped_lock lock(mailbox->mutex);
            mailbox->reports.push_back(progress);
        };
        Result result = unstarted;
        if (const SolverMemory memory(problem.size(), control.stop); memory.isGranted())
            result = blocks ? solveInBlocks(method, problem, blocks->groupOf, settings, control.stop, report)
                            : solve(method, problem, settings, control.stop, report);
        return [this, id, result] {
            retire(id);
            m_study.recordResult(id, result);
        };
    };
    const auto onFailure = [this, id](const QString& failure) {
        retire(id);
        m_study.recordFailure(id, failure);
    };
    m_live[id] = {m_jobs.start(work, onFailure), mailbox};
    // The views of a world table take longer to follow a report.
    if (constexpr int mostQuick = 2000; unstarted.order.size() > mostQuick)
        m_timer.start(500ms);
    else if (!m_timer.isActive())
        m_timer.start(100ms);
}

void RunQueue::collect(OrderingId id)
{
    std::vector<Progress> reports;
    if (const auto live = m_live.find(id); live != m_live.end()) {
        const std::scoped_lock lock(live->second.mailbox->mutex);
        reports.swap(live->second.mailbox->reports);
    }
    if (!reports.empty())
        m_study.recordProgress(id, reports);
}

void RunQueue::retire(OrderingId id)
{
    collect(id);
    m_live.erase(id);
    if (m_live.empty())
        m_timer.stop();
}

} // namespace triangulum

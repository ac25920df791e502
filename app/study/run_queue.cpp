#include "app/study/run_queue.h"

#include <chrono>

using namespace std::chrono_literals;

namespace triangulum {

RunQueue::RunQueue(Study& study, QObject* parent) : QObject(parent), m_study(study)
{
    m_timer.setInterval(100ms);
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

OrderingId RunQueue::start(TableId table, const Method& method, const Settings& settings)
{
    const OrderingId id = m_study.addRun(table, method, settings);
    const auto mailbox = std::make_shared<Mailbox>();
    const auto work = [this, id, mailbox, &method, settings,
                       problem = m_study.table(table)->problem](const JobControl& control) {
        const Result result = solve(method, problem, settings, control.stop, [&](const Progress& progress) {
            const std::scoped_lock lock(mailbox->mutex);
            mailbox->reports.push_back(progress);
        });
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
    if (!m_timer.isActive())
        m_timer.start();
    return id;
}

void RunQueue::collect(OrderingId id)
{
    std::vector<Progress> reports;
    if (const auto live = m_live.find(id); live != m_live.end()) {
        const std::scoped_lock lock(live->second.mailbox->mutex);
        reports.swap(live->second.mailbox->reports);
    }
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

#include "app/study/runs/latest_job.h"

#include <QElapsedTimer>

#include <utility>

namespace triangulum {

LatestJob::LatestJob()
{
    m_rest.setSingleShot(true);
    QObject::connect(&m_rest, &QTimer::timeout, &m_jobs, [this] { proceed(); });
    QObject::connect(&m_jobs, &Jobs::busyChanged, &m_jobs, [this] { proceed(); });
}

void LatestJob::start(Jobs::Work work, Pace pace)
{
    m_next = std::move(work);
    m_pace = pace;
    proceed();
}

void LatestJob::drop()
{
    m_next = {};
    ++m_drops;
}

void LatestJob::proceed()
{
    if (!m_next || m_jobs.isBusy() || (m_pace == Pace::Sparing && m_rest.isActive()))
        return;
    const auto timed = [this, work = std::exchange(m_next, {}), drops = m_drops](const JobControl& control) {
        QElapsedTimer watch;
        watch.start();
        std::function<void()> show = work(control);
        return [this, drops, show = std::move(show), rest = static_cast<int>(15 * watch.elapsed())] {
            m_rest.start(rest);
            if (drops == m_drops)
                show();
        };
    };
    m_jobs.start(timed, [](const QString&) {});
}

} // namespace triangulum

#include "app/study/runs/jobs.h"

#include "app/base/language.h"

#include <QThread>

#include <algorithm>
#include <system_error>

namespace triangulum {
namespace {

std::function<void()> takeFirst(std::deque<std::function<void()>>& queue)
{
    std::function<void()> first = std::move(queue.front());
    queue.pop_front();
    return first;
}

} // namespace

Jobs::Jobs(QObject* parent, int threads)
    : QObject(parent), m_mostThreads(threads > 0 ? threads : std::max(2, QThread::idealThreadCount()))
{
    connect(this, &Jobs::posted, this, &Jobs::deliver, Qt::QueuedConnection);
}

Jobs::~Jobs()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_isEnding = true;
    }
    m_hasWork.notify_all();
    stopAll();
    m_threads.clear();
}

Jobs::Id Jobs::start(Work work, OnFailure onFailure)
{
    const Id id{++m_lastId};
    const auto report = [this, shown = -1](double share) mutable {
        if (const auto percent = static_cast<int>(100 * share); percent != std::exchange(shown, percent))
            post([this, percent] { emit progressed(percent); });
    };
    const JobControl control{m_stops[id].get_token(), report};
    const auto finish = [this, id](const std::function<void()>& rest) {
        post([this, id, rest] {
            m_stops.erase(id);
            if (rest)
                rest();
            emit busyChanged(isBusy());
        });
    };
    const auto fail = [finish, onFailure = std::move(onFailure)] {
        finish([onFailure, message = describeCurrentException()] { onFailure(message); });
    };

    try {
        if (m_threads.size() < std::min(m_stops.size(), m_mostThreads))
            m_threads.emplace_back([this] { serve(); });
        const std::scoped_lock lock(m_mutex);
        m_waiting.emplace_back([control, finish, fail, work = std::move(work), isEnglish = InEnglish::isActive()] {
            const InEnglish english(isEnglish);
            try {
                finish(work(control));
            } catch (const Cancelled&) {
                finish({});
            } catch (const std::exception&) {
                fail();
            }
        });
    } catch (const std::exception&) {
        fail();
    }
    m_hasWork.notify_one();
    emit busyChanged(true);
    return id;
}

void Jobs::serve()
{
    for (;;) {
        std::unique_lock lock(m_mutex);
        m_hasWork.wait(lock, [this] { return !m_waiting.empty() || m_isEnding; });
        if (m_isEnding)
            return;
        const std::function<void()> job = takeFirst(m_waiting);
        lock.unlock();
        job();
    }
}

void Jobs::post(std::function<void()> act)
{
    {
        const std::scoped_lock lock(m_mutex);
        m_posted.push_back(std::move(act));
    }
    emit posted({});
}

void Jobs::deliver()
{
    std::unique_lock lock(m_mutex);
    const std::function<void()> act = takeFirst(m_posted);
    lock.unlock();
    act();
}

void Jobs::stop(Id id)
{
    if (const auto found = m_stops.find(id); found != m_stops.end())
        found->second.request_stop();
}

bool Jobs::isGoingOn(Id id) const
{
    const auto found = m_stops.find(id);
    return found != m_stops.end() && !found->second.stop_requested();
}

void Jobs::stopAll()
{
    for (auto& [id, stop] : m_stops)
        stop.request_stop();
}

} // namespace triangulum

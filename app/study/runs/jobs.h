#pragma once

#include "app/base/job_control.h"
#include "app/base/user_error.h"

#include <QObject>

#include <condition_variable>
#include <deque>
#include <map>
#include <mutex>
#include <thread>

namespace triangulum {

/// Runs work on a pool of threads, and hands each outcome back on this object's thread. All that passes between
/// them goes under a standard mutex, as ThreadSanitizer cannot see the locks inside Qt's own pool and event queue.
class Jobs : public QObject
{
    Q_OBJECT

public:
    enum class Id : int {};

    /// The work returns what is left to do on this object's thread.
    using Work = std::function<std::function<void()>(const JobControl&)>;
    using OnFailure = std::function<void(const QString&)>;

    /// By default there is a thread for each core, and two at least.
    explicit Jobs(QObject* parent = nullptr, int threads = 0);

    /// Stops all work and waits for it. Outcomes that are still on their way are dropped.
    ~Jobs() override;

    /// Work that throws Cancelled ends silently.
    Id start(Work work, OnFailure onFailure);

    void stop(Id id);
    void stopAll();
    /// It has neither ended nor been asked to.
    bool isGoingOn(Id id) const;

    /// From any thread: has the act done on this object's thread.
    void post(std::function<void()> act);

    bool isBusy() const { return !m_stops.empty(); }
    int count() const { return static_cast<int>(m_stops.size()); }

signals:
    void busyChanged(bool isBusy);
    void progressed(int percent);
    void posted(QPrivateSignal);

private:
    void serve();
    void deliver();

    std::size_t m_mostThreads;
    std::map<Id, std::stop_source> m_stops;
    int m_lastId = 0;

    std::mutex m_mutex;
    std::condition_variable m_hasWork;
    bool m_isEnding = false;
    std::deque<std::function<void()>> m_waiting;
    std::deque<std::function<void()>> m_posted;
    std::vector<std::jthread> m_threads;
};

} // namespace triangulum

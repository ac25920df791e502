#pragma once

#include "solverlib/model/run.h"

#include <exception>
#include <functional>
#include <mutex>
#include <thread>
#include <vector>

namespace triangulum {

/// Further threads that work on a run until it is over. Leaving the scope ends the run and waits for them.
class WorkerThreads
{
public:
    explicit WorkerThreads(Run& run) : m_run(run) {}
    ~WorkerThreads();
    WorkerThreads(const WorkerThreads&) = delete;
    WorkerThreads& operator=(const WorkerThreads&) = delete;

    /// Starts a thread. If the work throws anything but Run::Ended, the run ends.
    void launch(std::function<void()> work);
    bool isEmpty() const { return m_threads.empty(); }

    /// Does this thread's own work. Then it ends the run, waits for the others, and throws what one of them threw.
    void runAndJoin(const std::function<void()>& work);

private:
    void join();

    Run& m_run;
    std::mutex m_mutex;
    std::exception_ptr m_failure;
    std::vector<std::jthread> m_threads;
};

} // namespace triangulum

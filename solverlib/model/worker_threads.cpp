#include "solverlib/model/worker_threads.h"

namespace triangulum {

WorkerThreads::~WorkerThreads()
{
    join();
}

void WorkerThreads::launch(std::function<void()> work)
{
    m_threads.emplace_back([this, work = std::move(work)] {
        try {
            work();
        } catch (const Run::Ended&) {
            // The usual way out.
        } catch (...) {
            const std::scoped_lock lock(m_mutex);
            m_failure = std::current_exception();
            m_run.end(Status::Finished);
        }
    });
}

void WorkerThreads::runAndJoin(const std::function<void()>& work)
{
    try {
        work();
    } catch (const Run::Ended&) {
        // It may be a failure of another thread that ended the run.
    }
    join();
    if (m_failure)
        std::rethrow_exception(m_failure);
}

void WorkerThreads::join()
{
    m_run.end(Status::Finished);
    m_threads.clear();
}

} // namespace triangulum

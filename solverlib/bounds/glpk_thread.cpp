#include "solverlib/bounds/glpk_thread.h"

#include <glpk.h>

#include <cassert>
#include <stdexcept>
#include <utility>

namespace triangulum {

GlpkThread::GlpkThread() : m_thread([this] { serve(); })
{
    try {
        call([this] { openEnvironment(); });
    } catch (...) {
        askToEnd();
        throw;
    }
}

GlpkThread::~GlpkThread()
{
    askToEnd();
}

void GlpkThread::askToEnd()
{
    const std::scoped_lock lock(m_mutex);
    m_isEnding = true;
    m_changed.notify_all();
}

void GlpkThread::call(const std::function<void()>& task)
{
    std::unique_lock lock(m_mutex);
    assert(!m_task);
    m_task = &task;
    m_changed.notify_all();
    m_changed.wait(lock, [&] { return !m_task; });
    if (m_failure)
        std::rethrow_exception(std::exchange(m_failure, nullptr));
}

void GlpkThread::serve()
{
    std::unique_lock lock(m_mutex);
    for (;;) {
        m_changed.wait(lock, [&] { return m_task != nullptr || m_isEnding; });
        if (m_isEnding)
            break;
        try {
            (*m_task)();
        } catch (...) {
            m_failure = std::current_exception();
        }
        m_task = nullptr;
        m_changed.notify_all();
    }
    if (m_ownsEnvironment)
        glp_free_env();
}

void GlpkThread::openEnvironment()
{
    // A new thread finds an environment only in a GLPK without thread-local state, and then it is somebody else's.
    m_ownsEnvironment = glp_init_env() == 0;
    if (!m_ownsEnvironment)
        throw std::runtime_error("GLPK is out of memory, or is in use and was built without support for threads.");
    glp_term_hook(
        [](void* output, const char* text) {
            *static_cast<std::string*>(output) += text;
            return 1;
        },
        &m_output);
    // GLPK aborts the process if this hook returns.
    glp_error_hook([](void* output) { throw std::runtime_error("GLPK failed: " + *static_cast<std::string*>(output)); },
                   &m_output);
}

} // namespace triangulum

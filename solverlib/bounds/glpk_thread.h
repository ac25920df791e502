#pragma once

#include <condition_variable>
#include <exception>
#include <functional>
#include <mutex>
#include <string>
#include <thread>

namespace triangulum {

/// A thread with a GLPK environment of its own, on which all calls to GLPK must be made. Destroying it frees
/// every GLPK object that those calls made.
///
/// GLPK keeps its objects and hooks by thread, cannot say which hooks are set, and after an error can only free all
/// that the thread holds. So it cannot be shared with a program that uses GLPK itself, even in a progress callback.
class GlpkThread
{
public:
    /// Throws std::runtime_error if GLPK cannot give the thread an environment that is its alone.
    GlpkThread();
    ~GlpkThread();

    /// Runs the task on the thread, waits for it, and throws what it threw. One caller at a time.
    /// An error inside GLPK throws std::runtime_error, after which the object may only be destroyed.
    void call(const std::function<void()>& task);

private:
    void serve();
    void askToEnd();
    void openEnvironment();

    std::mutex m_mutex;
    std::condition_variable m_changed;
    const std::function<void()>* m_task = nullptr;
    std::exception_ptr m_failure;
    std::string m_output; ///< What GLPK has printed, which is the only account of an error.
    bool m_ownsEnvironment = false;
    bool m_isEnding = false;
    std::jthread m_thread; ///< Last, so that it ends before the other members do.
};

} // namespace triangulum

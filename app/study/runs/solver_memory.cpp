#include "app/study/runs/solver_memory.h"

#include "app/base/memory_need.h"
#include "app/base/system_memory.h"

#include <algorithm>
#include <chrono>
#include <condition_variable>
#include <limits>
#include <mutex>

namespace triangulum {
namespace {

/// A run takes its memory bit by bit, so what is free beside one says little. There is one account for the process.
struct Account {
    std::mutex mutex;
    std::condition_variable hasChanged;
    std::int64_t free = 0; ///< When nothing was granted.
    std::int64_t granted = 0;
};

Account& account()
{
    static Account one;
    return one;
}

} // namespace

std::int64_t memoryToSolve(int sectors)
{
    const std::int64_t cells = std::int64_t{sectors} * sectors;
    return 22 * cells + std::min<std::int64_t>(64 * cells, 400'000'000);
}

SolverMemory::SolverMemory(int sectors, const std::stop_token& stop) : m_bytes(memoryToSolve(sectors))
{
    if (m_bytes < MemoryNeed::negligible) {
        m_bytes = 0;
        m_isGranted = true;
        return;
    }
    Account& all = account();
    std::unique_lock lock(all.mutex);
    while (all.granted != 0 && all.granted + m_bytes > all.free) {
        if (stop.stop_requested())
            return;
        // Not a wait on the token, which can hang on Windows (docs/windows.md).
        all.hasChanged.wait_for(lock, std::chrono::milliseconds(20));
    }
    if (all.granted == 0) {
        // Reading leaves freed blocks behind that are too small for a solver to use.
        returnFreedMemory();
        MemoryNeed{MemoryNeed::Purpose::Solving, m_bytes}.require();
        all.free = freeMemory().value_or(std::numeric_limits<std::int64_t>::max());
    }
    all.granted += m_bytes;
    m_isGranted = true;
}

SolverMemory::~SolverMemory()
{
    const std::scoped_lock lock(account().mutex);
    account().granted -= m_isGranted ? m_bytes : 0;
    account().hasChanged.notify_all();
}

void SolverMemory::check(int sectors)
{
    const std::scoped_lock lock(account().mutex);
    if (account().granted == 0)
        MemoryNeed{MemoryNeed::Purpose::Solving, memoryToSolve(sectors)}.require();
}

} // namespace triangulum

#pragma once

#include <cstdint>
#include <stop_token>

namespace triangulum {

/// The most bytes that a run takes besides its table.
std::int64_t memoryToSolve(int sectors);

/// The memory of one run or analysis, for as long as it lasts. Where it is short, they take turns.
class SolverMemory
{
public:
    /// Waits while others hold what it needs. Throws NotEnoughMemory if it is not there without them.
    SolverMemory(int sectors, const std::stop_token& stop);
    ~SolverMemory();
    SolverMemory(const SolverMemory&) = delete;
    SolverMemory& operator=(const SolverMemory&) = delete;

    /// False if it was stopped while it waited.
    bool isGranted() const { return m_isGranted; }

    /// Throws NotEnoughMemory if a run would, so that none is started in vain.
    static void check(int sectors);

private:
    std::int64_t m_bytes;
    bool m_isGranted = false;
};

} // namespace triangulum

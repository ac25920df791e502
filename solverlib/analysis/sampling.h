#pragma once

#include "solverlib/analysis/optima.h"
#include "solverlib/model/random.h"
#include "solverlib/model/result.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <functional>
#include <future>
#include <mutex>
#include <optional>
#include <vector>

namespace triangulum {

/// Of `count` sorted values, this many lie below the 5th percentile, and as many above the 95th.
constexpr std::size_t tailOf(std::size_t count)
{
    return count / 20;
}

/// False if the clock or Stop ended the run, so that it might end otherwise another time.
inline bool isRepeatable(const Result& result)
{
    return result.status != Status::TimeLimit && result.status != Status::Stopped;
}

/// Makes independent draws on several threads. Each has a generator of its own and keeps its place in the list, so the
/// threads change nothing. A draw that the budget cuts short gives nothing. `show` takes the draws so far, from one
/// thread at a time and at most four times a second.
template <typename Item>
std::vector<Item> sample(int count, std::uint64_t seed, const Budget& budget, int threads,
                         const std::function<std::optional<Item>(Random&)>& draw,
                         const std::function<void(std::vector<Item>)>& show)
{
    using Clock = std::chrono::steady_clock;
    std::vector<std::uint64_t> seeds(count);
    std::ranges::generate(seeds, [random = Random(seed)]() mutable { return random.next(); });

    std::vector<std::optional<Item>> items(count);
    const auto finished = [&] {
        std::vector<Item> list;
        for (const std::optional<Item>& item : items)
            if (item)
                list.push_back(*item);
        return list;
    };

    std::mutex mutex;
    std::atomic<int> next = 0;
    Clock::time_point nextShow = Clock::now();
    const auto work = [&] {
        try {
            for (int index = next++; index < count && !budget.isSpent(); index = next++) {
                Random random(seeds[index]);
                std::optional<Item> item = draw(random);
                const std::scoped_lock lock(mutex);
                items[index] = std::move(item);
                if (show && items[index] && Clock::now() >= nextShow) {
                    show(finished());
                    nextShow = Clock::now() + std::chrono::milliseconds(250);
                }
            }
        } catch (...) {
            next = count;
            throw;
        }
    };

    std::vector<std::future<void>> workers;
    for (int thread = 1; thread < std::min(threads, count); ++thread)
        workers.push_back(std::async(std::launch::async, work));
    work();
    for (std::future<void>& worker : workers)
        worker.get();
    return finished();
}

} // namespace triangulum

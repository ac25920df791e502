#pragma once

#include <exception>
#include <functional>
#include <stop_token>

namespace triangulum {

struct Cancelled : std::exception {
};

/// How slow work shows its progress and learns that it is cancelled.
struct JobControl {
    std::stop_token stop;
    std::function<void(double)> onProgress;

    /// Throws Cancelled if the job should end.
    void check() const
    {
        if (stop.stop_requested())
            throw Cancelled();
    }

    /// check(), and reports the share done, from 0 to 1.
    void advance(double share) const
    {
        check();
        if (onProgress)
            onProgress(share);
    }

    /// For a step whose progress fills that stretch of this job's. It must not outlive this.
    JobControl part(double from, double to) const
    {
        return {stop, [=, this](double share) { advance(from + share * (to - from)); }};
    }
};

} // namespace triangulum

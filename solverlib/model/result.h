#pragma once

#include "solverlib/model/ordering.h"

#include <cstdint>
#include <functional>
#include <memory>
#include <string_view>

namespace triangulum {

/// Why a run ended.
enum class Status {
    Optimal,  ///< The bound proves the ordering optimal.
    Finished, ///< The method has done all that it does, without a proof.
    TimeLimit,
    IterationLimit,
    Stopped,
};

/// The status as the command line spells it, such as "time-limit".
std::string_view statusId(Status status);

/// Where a run stands at one moment.
struct Standing {
    std::int64_t iterations = 0;
    double seconds = 0;
    double objective = 0;  ///< Of the best ordering so far.
    double upperBound = 0; ///< No ordering has a larger objective.

    bool operator==(const Standing&) const = default;
};

struct Progress : Standing {
    std::shared_ptr<const Ordering> order;
};

/// Called from the solver's threads, one call at a time: often at first, then about ten times a second.
using ProgressSink = std::function<void(const Progress&)>;

struct Result : Standing {
    Status status = Status::Finished;
    Ordering order;
};

} // namespace triangulum

#pragma once

#include "solverlib/model/ordering.h"

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <string>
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

/// How far a run has come at one moment: a point of its convergence curve.
struct ProgressPoint {
    std::int64_t iterations = 0;
    double seconds = 0;
    double objective = 0;  ///< Of the best ordering so far.
    double upperBound = 0; ///< No ordering has a larger objective.

    bool operator==(const ProgressPoint&) const = default;
};

struct Progress : ProgressPoint {
    std::shared_ptr<const Ordering> order;
};

/// Called from the solver's threads, one call at a time: often at first, then about ten times a second.
using ProgressSink = std::function<void(const Progress&)>;

/// One linear programme of a cutting-plane method, and the cuts that were added before it.
struct Phase {
    int node = 0; ///< From 1.
    int cycles = 0;
    int fences = 0;
    int ladders = 0;
    int reversedLadders = 0;
    int rows = 0;
    int simplexIterations = 0;
    double bound = 0; ///< On the objective within the node.
    double seconds = 0;
};

struct Result : ProgressPoint {
    Status status = Status::Finished;
    Ordering order;
    std::map<std::string, double, std::less<>> statistics; ///< By the ids that the method declares.
    std::vector<Phase> phases;                             ///< The first 10,000.
};

} // namespace triangulum

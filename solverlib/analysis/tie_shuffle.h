#pragma once

#include "solverlib/model/net_flows.h"
#include "solverlib/model/random.h"

#include <span>

namespace triangulum {

/// Replaces a stretch of an ordering by a random one with the same score, so that the way in which a solver happened
/// to settle a tie leaves no trace.
void shuffleTies(const NetFlows& net, std::span<int> order, Random& random);

} // namespace triangulum

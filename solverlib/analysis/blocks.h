#pragma once

#include "solverlib/model/method.h"

namespace triangulum {

/// Solves among the orderings in which each group stands together. `groupOf` numbers the groups from 0, with none
/// empty. The order of the groups and the order within each do not bear on one another, so each is solved by itself.
/// The time limit is for all of them together, and the limit on iterations for each.
Result solveInBlocks(const Method& method, const Problem& problem, std::span<const int> groupOf,
                     const Settings& settings, const std::stop_token& stop = {}, const ProgressSink& sink = {});

} // namespace triangulum

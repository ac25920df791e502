#pragma once

#include "solverlib/model/run.h"

#include <algorithm>
#include <cassert>
#include <vector>

namespace triangulum {

/// Takes out the node with the highest key; among equals, the newest.
template <typename Node>
Node takeHighest(std::vector<Node>& open, double Node::*key)
{
    assert(!open.empty());
    const auto highest = std::ranges::max_element(open.rbegin(), open.rend(), {}, key).base() - 1;
    Node node = std::move(*highest);
    open.erase(highest);
    return node;
}

/// Gives the run a tree's bound: the highest among the current node and the open ones.
template <typename Node>
void publishBound(Run& run, double currentBound, const std::vector<Node>& open)
{
    // A closed node may hide an ordering that is better by less than the resolution. A bound that low settles the
    // run, whose result then allows for it.
    double bound = std::max(currentBound, run.bestScore());
    for (const Node& node : open)
        bound = std::max(bound, node.bound);
    run.tightenBound(bound);
}

} // namespace triangulum

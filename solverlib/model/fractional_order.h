#pragma once

#include "solverlib/model/ordering.h"

#include <cstdint>

namespace triangulum {

/// A relaxation's answer: each pair stands one way to some extent. It shows the search where to look.
struct FractionalOrder {
    static constexpr int whole = 254;

    Ordering sectors;

    /// For each i < j, row by row: the extent, from 0 to `whole`, to which sectors[i] precedes sectors[j].
    std::vector<std::uint8_t> forward;

    /// The indices into `sectors`, by falling extent to which each precedes the others.
    Ordering roundedOrder() const;
};

} // namespace triangulum

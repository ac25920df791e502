#pragma once

#include "solverlib/analysis/firmness.h"

namespace triangulum {

/// The finding of the analysis of uncertainty. It has one draw at least.
struct Uncertainty {
    Uncertainty(Draws made, std::span<const int> apart)
        : draws(std::move(made)), firmness(draws, apart), firmShare(firmness.firmShare())
    {
    }

    Draws draws;
    Firmness firmness; ///< Without the sectors that are set apart.
    std::optional<double> firmShare;
};

} // namespace triangulum

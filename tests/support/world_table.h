#pragma once

#include "solverlib/model/square_matrix.h"

#include <cstdint>

namespace triangulum::testing {

/// A dense table like those of the world's regions, region by region. All regions have one technology but for noise,
/// the flows span many orders of magnitude, and about a fifth of them cross a border.
Matrix inventedWorld(int regions, int industries, std::uint64_t seed);

} // namespace triangulum::testing

#pragma once

#include "solverlib/model/square_matrix.h"

#include <cstdint>

namespace triangulum {

/// Belloni and Lucena's hard instances (section 5.3): the rounded distances between random points in a square of
/// side 100, each direction plus a random 0 to 30, with a share of the cells then set to zero.
Matrix euclideanInstance(int size, double zeroShare, std::uint64_t seed);

/// Like a real table: whole numbers of many magnitudes, with large and small sectors and many zeros. Above 200
/// sectors it is a world table, of regions of 50 sectors that trade mostly within themselves.
Matrix inventedEconomy(int size, std::uint64_t seed);

} // namespace triangulum

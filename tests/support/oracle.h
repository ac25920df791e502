#pragma once

#include "solverlib/model/random.h"
#include "solverlib/model/square_matrix.h"

#include <array>

/// Right answers and random problems. Nothing here shares code with the solvers.
namespace triangulum::testing {

/// The sum above the diagonal.
long double objectiveOf(const Matrix& weights, std::span<const int> order);

/// The largest objective, by a dynamic programme over subsets. For up to about 18 sectors.
long double optimumOf(const Matrix& weights);

enum class Kind { Ties, Sparse, Negatives, Decimals, Reals, Tiny, Huge, MixedSizes, Tournament, NearlySymmetric };

inline constexpr std::array<Kind, 10> allKinds{
    Kind::Ties, Kind::Sparse, Kind::Negatives,  Kind::Decimals,   Kind::Reals,
    Kind::Tiny, Kind::Huge,   Kind::MixedSizes, Kind::Tournament, Kind::NearlySymmetric};

Matrix randomWeights(Kind kind, int size, Random& random);

// Weights of 1 on the arcs of a facet. The 3-cycle relaxation exceeds their optimum by one half at least.
Matrix fence(int pales);
Matrix moebiusLadder(bool isReversed);

} // namespace triangulum::testing

#pragma once

#include "solverlib/model/ordering.h"
#include "solverlib/model/square_matrix.h"

#include <memory>
#include <optional>

namespace triangulum {

class NetFlows;

/// A linear ordering problem: order the sectors so that the weights above the diagonal have the largest sum.
/// It is immutable, and cheap to copy.
class Problem
{
public:
    /// Sums of larger weights could overflow.
    static constexpr double largestWeight = 1e200;

    static constexpr int mostSectors = 65535;

    /// Throws std::invalid_argument for an empty matrix, a weight that is not a number, or anything past these limits.
    explicit Problem(std::shared_ptr<const Matrix> weights);
    explicit Problem(Matrix weights);

    int size() const { return m_weights->size(); }
    const Matrix& weights() const { return *m_weights; }
    const NetFlows& net() const { return *m_net; }

    /// The sum above the diagonal.
    double objective(std::span<const int> order) const;

    /// The sum of all weights but the diagonal.
    double offDiagonal() const { return m_offDiagonal; }

    /// The objective's share of offDiagonal(); none when that sum is not positive.
    std::optional<double> linearity(double objective) const;

    /// The sum of the larger weight of each pair, which no ordering exceeds.
    double pairBound() const { return m_pairBound; }

    /// By how much a proven ordering may fall short of the optimum. It is 0 for data with few enough digits.
    double tolerance() const;

private:
    std::shared_ptr<const Matrix> m_weights;
    std::shared_ptr<const NetFlows> m_net;
    double m_offDiagonal = 0;
    double m_pairBound = 0;
};

/// (upper bound - objective) over the larger of the two in size; 0 when they are equal.
double relativeGap(double objective, double upperBound);

} // namespace triangulum

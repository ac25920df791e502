#pragma once

#include "solverlib/model/ordering.h"
#include "solverlib/model/square_matrix.h"

#include <optional>
#include <stop_token>

namespace triangulum {

/// What the solvers work on: net(i, j) = w(i, j) - w(j, i), scaled so that the resolution is close to 1.
///
/// An ordering's *score* is the sum of the positive net flows that run forward in it. It differs from the scaled
/// objective by a constant. Scores stay inside solverlib: a user sees the weights as given.
class NetFlows
{
public:
    /// The weights must be finite.
    explicit NetFlows(const Matrix& weights);

    int size() const { return m_net.size(); }
    double operator()(int supplier, int user) const { return m_net(supplier, user); }
    std::span<const double> row(int supplier) const { return m_net.row(supplier); }
    const Matrix& matrix() const { return m_net; }

    double score(std::span<const int> order) const;

    /// The same, or none if Stop comes first. It is looked for only where the sum takes long, on thousands of sectors.
    std::optional<double> score(std::span<const int> order, const std::stop_token& stop) const;

    /// For assertions: true if this is an ordering of all sectors with that score, but for rounding.
    bool hasScore(std::span<const int> order, double expected) const;

    /// The score if every net flow ran forward: a bound that needs no work.
    double total() const { return m_total; }

    /// Scores closer than this are not told apart.
    double resolution() const { return m_resolution; }

    /// A move must gain more: far below the resolution, and far above the rounding error that could make moves cycle.
    double leastGain() const { return m_resolution * 1e-3; }

    /// True when scores are whole numbers, so that a proof leaves no tolerance.
    bool isExact() const { return m_isExact; }

    /// True when `bound` proves that nothing is better than `score`.
    bool settles(double bound, double score) const { return bound - score < m_resolution - m_scoreError; }

    /// A difference of scores in the units of the weights.
    double unscaled(double difference) const { return difference / m_scale; }

    /// Removes the rounding error from a sum of weights, where the weights have a unit.
    double roundedToUnit(long double sumOfWeights) const;

private:
    Matrix m_net;
    double m_scale = 1;
    double m_total = 0;
    double m_resolution = 1;
    double m_scoreError = 0; ///< The most that rounding can move a difference of scores.
    bool m_hasUnit = false;
    bool m_isExact = false;
};

} // namespace triangulum

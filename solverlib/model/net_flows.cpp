#include "solverlib/model/net_flows.h"

#include <algorithm>
#include <cassert>
#include <cfloat>
#include <cmath>
#include <numeric>

namespace triangulum {
namespace {

constexpr double relativeResolution = 1e-10;
constexpr double largestExactPowerOfTen = 1e22;

/// Up to this many units, a weight may carry the rounding error of a sum: that is less than a millionth of the unit.
constexpr double mostUnitsWithError = 1e9;

/// A double tells all decimals of 15 digits apart.
constexpr double mostDecimalUnits = 1e15;

/// True if the weight stands for a whole number of units of 1 / scale.
bool isMultiple(double weight, double scale)
{
    const double units = weight * scale;
    const double whole = std::rint(units);
    if (std::abs(units) <= mostUnitsWithError)
        return std::abs(units - whole) <= 4 * DBL_EPSILON * std::abs(units);
    return (scale == 1 || std::abs(units) <= mostDecimalUnits) && whole / scale == weight;
}

bool areMultiples(const Matrix& weights, double scale)
{
    for (int i = 0; i < weights.size(); ++i)
        for (int j = 0; j < weights.size(); ++j)
            if (i != j && !isMultiple(weights(i, j), scale))
                return false;
    return true;
}

/// The least power of ten that makes every off-diagonal weight whole.
std::optional<double> decimalScale(const Matrix& weights)
{
    double scale = 1;
    for (int i = 0; i < weights.size(); ++i) {
        for (int j = 0; j < weights.size(); ++j) {
            while (i != j && !isMultiple(weights(i, j), scale)) {
                scale *= 10;
                if (scale > largestExactPowerOfTen)
                    return std::nullopt;
            }
        }
    }
    // A weight that passed early may be too large for the unit that a later one needs.
    return scale == 1 || areMultiples(weights, scale) ? std::optional(scale) : std::nullopt;
}

/// Visits each pair i < j in tiles, so that (j, i) is in the cache as well as (i, j).
template <typename Visit>
void forEachPair(int size, Visit visit)
{
    constexpr int tile = 32;
    for (int top = 0; top < size; top += tile)
        for (int left = top; left < size; left += tile)
            for (int i = top; i < std::min(top + tile, size); ++i)
                for (int j = std::max(left, i + 1); j < std::min(left + tile, size); ++j)
                    visit(i, j);
}

} // namespace

NetFlows::NetFlows(const Matrix& weights) : m_net(weights.size())
{
    double unscaledTotal = 0;
    forEachPair(size(), [&](int i, int j) { unscaledTotal += std::abs(weights(i, j) - weights(j, i)); });

    const std::optional<double> decimal = decimalScale(weights);
    m_hasUnit = decimal && relativeResolution * unscaledTotal * *decimal <= 1;
    m_isExact = m_hasUnit || unscaledTotal == 0;
    if (decimal && m_hasUnit) {
        m_scale = *decimal;
    } else if (!m_isExact) {
        // A power of two scales without rounding.
        const int exponent = std::ilogb(unscaledTotal) + std::ilogb(relativeResolution);
        m_scale = std::ldexp(1.0, std::min(-exponent, DBL_MAX_EXP - 2));
        m_resolution = relativeResolution * (unscaledTotal * m_scale);
    }

    long double total = 0;
    forEachPair(size(), [&](int i, int j) {
        const double net = m_hasUnit ? std::rint(weights(i, j) * m_scale) - std::rint(weights(j, i) * m_scale)
                                     : (weights(i, j) - weights(j, i)) * m_scale;
        assert(std::isfinite(net));
        m_net(i, j) = net;
        m_net(j, i) = -net;
        total += std::abs(net);
    });
    m_total = static_cast<double>(total);
    if (!m_isExact)
        m_scoreError = (size() + 2) * DBL_EPSILON * m_total;
}

double NetFlows::score(std::span<const int> order) const
{
    return score(order, {}).value_or(0);
}

std::optional<double> NetFlows::score(std::span<const int> order, const std::stop_token& stop) const
{
    constexpr std::size_t ranksWithoutStop = 3000;
    // Summing the few backward flows loses less to rounding than summing the many forward ones.
    long double backward = 0;
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        if (rank >= ranksWithoutStop && stop.stop_requested())
            return std::nullopt;
        const std::span<const double> flows = row(order[rank]);
        const std::span<const int> earlier = order.first(rank);
        const double twiceSum = std::transform_reduce(earlier.begin(), earlier.end(), 0.0, std::plus{},
                                                      [&](int user) { return flows[user] + std::abs(flows[user]); });
        backward += twiceSum / 2;
    }
    return static_cast<double>(m_total - backward);
}

bool NetFlows::hasScore(std::span<const int> order, double expected) const
{
    return isPermutation(order, size()) && std::abs(score(order) - expected) < m_resolution / 2;
}

double NetFlows::roundedToUnit(long double sumOfWeights) const
{
    if (!m_hasUnit)
        return static_cast<double>(sumOfWeights);
    return static_cast<double>(std::rint(sumOfWeights * m_scale)) / m_scale;
}

} // namespace triangulum

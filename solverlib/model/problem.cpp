#include "solverlib/model/problem.h"

#include "solverlib/model/net_flows.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <stdexcept>
#include <string>

namespace triangulum {

Problem::Problem(Matrix weights) : Problem(std::make_shared<const Matrix>(std::move(weights))) {}

Problem::Problem(std::shared_ptr<const Matrix> weights) : m_weights(std::move(weights))
{
    if (!m_weights || size() < 1 || size() > mostSectors)
        throw std::invalid_argument("A problem needs between 1 and " + std::to_string(mostSectors) + " sectors.");

    long double offDiagonal = 0;
    for (int i = 0; i < size(); ++i) {
        for (int j = 0; j < size(); ++j) {
            const double weight = (*m_weights)(i, j);
            if (std::isnan(weight) || std::abs(weight) > largestWeight)
                throw std::invalid_argument("The weight in row " + std::to_string(i + 1) + ", column " +
                                            std::to_string(j + 1) + " is too large or not a number.");
            if (i != j)
                offDiagonal += weight;
        }
    }
    m_net = std::make_shared<const NetFlows>(*m_weights);
    m_offDiagonal = m_net->roundedToUnit(offDiagonal);
    m_pairBound = m_net->roundedToUnit((offDiagonal + m_net->unscaled(m_net->total())) / 2);
}

double Problem::objective(std::span<const int> order) const
{
    long double sum = 0;
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        const std::span<const double> row = m_weights->row(order[rank]);
        const std::span<const int> later = order.subspan(rank + 1);
        sum += std::transform_reduce(later.begin(), later.end(), 0.0L, std::plus{},
                                     [&](int user) -> long double { return row[user]; });
    }
    return m_net->roundedToUnit(sum);
}

std::optional<double> Problem::linearity(double objective) const
{
    if (m_offDiagonal <= 0)
        return std::nullopt;
    return objective / m_offDiagonal;
}

double Problem::tolerance() const
{
    return m_net->isExact() ? 0 : m_net->unscaled(m_net->resolution());
}

double relativeGap(double objective, double upperBound)
{
    if (upperBound <= objective)
        return 0;
    return (upperBound - objective) / std::max(std::abs(objective), std::abs(upperBound));
}

} // namespace triangulum

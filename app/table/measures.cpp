#include "app/table/measures.h"

#include <algorithm>
#include <numeric>

namespace triangulum {

std::optional<double> SectorFlows::forwardShare() const
{
    return sales > 0 ? std::optional(forwardSales / sales) : std::nullopt;
}

std::optional<double> SectorFlows::backwardShare() const
{
    return purchases > 0 ? std::optional(backwardPurchases / purchases) : std::nullopt;
}

std::vector<SectorFlows> sectorFlows(const Matrix& weights, const Ordering& order)
{
    const std::vector<int> ranks = ranksOf(order);
    std::vector<SectorFlows> flows(weights.size());
    for (int i = 0; i < weights.size(); ++i) {
        for (int j = 0; j < weights.size(); ++j) {
            const double flow = i == j ? 0 : weights(i, j);
            const double forward = ranks[i] < ranks[j] ? flow : 0;
            flows[i].sales += flow;
            flows[i].forwardSales += forward;
            flows[j].purchases += flow;
            flows[j].backwardPurchases += forward;
        }
    }
    return flows;
}

double flowBetweenSectors(const Matrix& flows)
{
    double sum = 0;
    for (int i = 0; i < flows.size(); ++i) {
        const std::span<const double> row = flows.row(i);
        sum += std::reduce(row.begin(), row.begin() + i) + std::reduce(row.begin() + i + 1, row.end());
    }
    return sum;
}

bool hasNoFlows(const Matrix& weights, int sector)
{
    for (int other = 0; other < weights.size(); ++other)
        if (other != sector && (weights(sector, other) != 0 || weights(other, sector) != 0))
            return false;
    return true;
}

Feedback feedbackFlows(const Matrix& weights, const Ordering& order, std::size_t most)
{
    Feedback feedback;
    std::vector<Feedback::Flow>& largest = feedback.largest;
    double least = 0;
    const auto prune = [&] {
        std::ranges::stable_sort(largest, std::greater{}, &Feedback::Flow::value);
        if (largest.size() > most) {
            least = largest[most].value;
            largest.resize(most);
        }
    };
    for (std::size_t rank = 0; rank < order.size(); ++rank) {
        for (const int user : std::span(order).first(rank)) {
            const double value = weights(order[rank], user);
            feedback.total += value;
            if (value > least)
                largest.push_back({order[rank], user, value});
        }
        if (largest.size() > 2 * most)
            prune();
    }
    prune();
    return feedback;
}

} // namespace triangulum

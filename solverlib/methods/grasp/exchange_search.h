#pragma once

#include "solverlib/model/net_flows.h"

namespace triangulum::grasp {

struct Solution {
    Ordering order;
    double score = 0;
};

/// An ordering with the net flows permuted to match, so that its whole 2-exchange neighbourhood takes O(n²).
class ExchangeSearch
{
public:
    /// Swapping the sectors at two ranks.
    struct Exchange {
        int first = 0;
        int second = 0;
        double gain = 0;
    };

    ExchangeSearch(const NetFlows& net, Solution start);

    const Solution& solution() const { return m_solution; }

    /// The exchange of two ranks, first < second, with its gain.
    Exchange exchange(int first, int second) const;

    /// The exchange that gains most; its gain is 0 if none gains.
    Exchange bestExchange();

    void apply(const Exchange& exchange);

    /// Makes the best exchange of each rank, best first, as far as they still gain. False at a local optimum.
    bool applyGoodExchanges();

    /// Makes the best move of one sector past others that the guide has on its other side. False at the guide.
    bool stepTowards(std::span<const int> guideRanks);

private:
    /// The best gaining exchange of each rank with a later one, best first.
    std::vector<Exchange> goodExchanges();

    Solution m_solution;
    Matrix m_flows;
    double m_leastGain;
    std::vector<double> m_between;
};

} // namespace triangulum::grasp

#pragma once

#include "solverlib/model/net_flows.h"

#include <cassert>

namespace triangulum {

/// Asserts, at the end of its scope, that the ordering is still a permutation and that its score has grown by the
/// gains that its moves predicted. It does nothing where assertions are off.
class GainCheck
{
public:
    GainCheck(const NetFlows& net, const Ordering& order) : m_net(net), m_order(order)
    {
#ifndef NDEBUG
        m_predicted = net.score(order);
#endif
    }
    ~GainCheck() { assert(m_net.hasScore(m_order, m_predicted)); }
    GainCheck(const GainCheck&) = delete;
    GainCheck& operator=(const GainCheck&) = delete;

    void add(double gain) { m_predicted += gain; }

private:
    [[maybe_unused]] const NetFlows& m_net;
    [[maybe_unused]] const Ordering& m_order;
    double m_predicted = 0;
};

} // namespace triangulum

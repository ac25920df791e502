#include "app/figures/flow_scale.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace triangulum {
namespace {

constexpr double mostDecades = 5;

QRgb blend(QRgb from, QRgb to, double share)
{
    const auto mix = [&](int a, int b) { return static_cast<int>(a + (b - a) * share); };
    return qRgb(mix(qRed(from), qRed(to)), mix(qGreen(from), qGreen(to)), mix(qBlue(from), qBlue(to)));
}

} // namespace

FlowScale::FlowScale(const FlowSizes& sizes, ScaleKind kind, bool isGrey)
    : m_kind(kind), m_hasNegatives(sizes.hasNegatives), m_isGrey(isGrey)
{
    if (sizes.highest > 0) {
        // Dust such as 1e-9 would squeeze all the flows that matter into a few shades.
        m_highest = sizes.highest;
        m_lowest = std::clamp(sizes.lowest, m_highest * std::pow(10, -mostDecades), m_highest / 10);
    }
    if (kind != ScaleKind::Root || sizes.large == 0)
        return;
    // A round cap, so that a few giants do not leave all others pale.
    const double decade = std::pow(10, std::floor(std::log10(sizes.large)));
    if (const double cap = std::ceil(sizes.large / decade) * decade; std::isfinite(cap)) {
        m_isCapped = cap < sizes.highest;
        m_highest = cap;
    }
}

FlowScale FlowScale::coveringAlso(const FlowScale& other) const
{
    FlowScale both = *this;
    both.m_lowest = std::min(m_lowest, other.m_lowest);
    both.m_highest = std::max(m_highest, other.m_highest);
    both.m_isCapped = m_isCapped || other.m_isCapped;
    both.m_hasNegatives = m_hasNegatives || other.m_hasNegatives;
    return both;
}

double FlowScale::depth(double flow) const
{
    const double size = std::abs(flow);
    if (m_kind == ScaleKind::Root)
        return std::sqrt(std::min(size / m_highest, 1.0));
    if (m_kind == ScaleKind::Linear)
        return std::min(size / m_highest, 1.0);
    return std::clamp(std::log(size / m_lowest) / std::log(m_highest / m_lowest), 0.0, 1.0);
}

std::vector<double> FlowScale::ticks() const
{
    std::vector<double> values;
    if (m_kind == ScaleKind::Root)
        return {0, m_highest / 10, 4 * m_highest / 10, m_highest};
    if (m_kind == ScaleKind::Logarithmic) {
        const bool isNarrow = m_highest < 300 * m_lowest;
        for (auto decade = static_cast<int>(std::floor(std::log10(m_lowest))); decade <= std::log10(m_highest);
             ++decade)
            for (const double multiple : {1, 3})
                if (const double value = multiple * std::pow(10, decade);
                    value >= m_lowest && value <= m_highest && (multiple == 1 || isNarrow))
                    values.push_back(value);
        return values;
    }
    const double decade = std::pow(10, std::floor(std::log10(m_highest / 3)));
    const double step = decade * (m_highest > 15 * decade ? 5 : m_highest > 6 * decade ? 2 : 1);
    for (int i = 0; i * step <= m_highest; ++i)
        values.push_back(i * step);
    return values;
}

QRgb FlowScale::colour(Side side, double depth) const
{
    // Blue and orange stay apart for every kind of colour blindness.
    // Most of each ramp is light, so that the few large flows stand out. Its lightest shade still differs from blank.
    constexpr std::array<std::array<QRgb, 4>, 3> ramps{{{0xdce9f7, 0xb3d1ec, 0x4f94cd, 0x0a2f63},
                                                        {0xe9e9e9, 0xd4d4d4, 0xadadad, 0x7d7d7d},
                                                        {0xfeebd9, 0xfdcfa3, 0xf08a3c, 0x8a2a04}}};
    constexpr std::array<QRgb, 4> greys{0xdcdcdc, 0xb8b8b8, 0x707070, 0x000000};
    const auto& ramp = m_isGrey && side != Side::Diagonal ? greys : ramps[static_cast<std::size_t>(side)];
    const int stop = std::min(static_cast<int>(3 * depth), 2);
    // On the root scale, a flow next to nothing looks like nothing.
    return blend(stop == 0 && m_kind == ScaleKind::Root ? (side == Side::Forward ? tint() : 0xffffff) : ramp[stop],
                 ramp[stop + 1], 3 * depth - stop);
}

} // namespace triangulum

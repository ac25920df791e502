#pragma once

#include "app/table/flow_sizes.h"

#include <QColor>

#include <array>
#include <vector>

namespace triangulum {

/// The root is the default: on a logarithmic scale, the many small flows make both halves of a table look equally full.
enum class ScaleKind { Root, Logarithmic, Linear };
/// As the command line and study files spell them.
inline constexpr std::array scaleKindIds{"root", "logarithmic", "linear"};

/// Where a cell lies in the permuted matrix.
enum class Side { Forward, Diagonal, Feedback };

/// Maps the size of a flow to a depth of colour.
class FlowScale
{
public:
    FlowScale() = default;

    /// Fits the off-diagonal flows: the diagonal is often the largest, and plays no part in the ordering.
    FlowScale(const FlowSizes& sizes, ScaleKind kind, bool isGrey = false);

    /// One scale for two tables.
    FlowScale coveringAlso(const FlowScale& other) const;

    /// From 0 to 1.
    double depth(double flow) const;

    /// Round values for a legend, ascending.
    std::vector<double> ticks() const;

    /// True if some flows are larger than the darkest shade stands for.
    bool isCapped() const { return m_isCapped; }
    bool hasNegatives() const { return m_hasNegatives; }

    bool isGrey() const { return m_isGrey; }
    QRgb colour(Side side, double depth) const;

    /// Behind the upper triangle.
    QRgb tint() const { return m_isGrey ? 0xfff1f1f1 : 0xfff6f9fe; }

    bool operator==(const FlowScale&) const = default;

private:
    ScaleKind m_kind = ScaleKind::Logarithmic;
    double m_lowest = 1;
    double m_highest = 10;
    bool m_isCapped = false;
    bool m_hasNegatives = false;
    bool m_isGrey = false;
};

} // namespace triangulum

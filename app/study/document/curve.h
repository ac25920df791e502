#pragma once

#include "solverlib/model/result.h"

#include <vector>

namespace triangulum {

/// How a run stood over time. However long the run, it keeps a bounded number of points, and always the last.
class Curve
{
public:
    static constexpr std::size_t mostPoints = 1000;

    Curve() = default;
    explicit Curve(std::vector<ProgressPoint> points) : m_points(std::move(points)) {}

    void add(const ProgressPoint& point);
    const std::vector<ProgressPoint>& points() const { return m_points; }

private:
    std::vector<ProgressPoint> m_points;
};

} // namespace triangulum

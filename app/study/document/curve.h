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
    explicit Curve(std::vector<Standing> points) : m_points(std::move(points)) {}

    void add(const Standing& point);
    const std::vector<Standing>& points() const { return m_points; }

private:
    std::vector<Standing> m_points;
};

} // namespace triangulum

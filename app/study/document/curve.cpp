#include "app/study/document/curve.h"

namespace triangulum {

void Curve::add(const ProgressPoint& point)
{
    const auto isLevelWith = [&](const ProgressPoint& other) {
        return other.objective == point.objective && other.upperBound == point.upperBound;
    };
    if (m_points.size() >= 2 && isLevelWith(m_points.back()) && isLevelWith(m_points[m_points.size() - 2]))
        m_points.pop_back();

    if (m_points.size() >= mostPoints) {
        // The plot's axis is logarithmic, so the early points are the ones to keep.
        std::size_t kept = mostPoints / 4;
        for (std::size_t i = kept; i < m_points.size(); i += 2)
            m_points[kept++] = m_points[i];
        m_points.resize(kept);
    }
    m_points.push_back(point);
}

} // namespace triangulum

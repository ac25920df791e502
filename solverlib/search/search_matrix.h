#pragma once

#include "solverlib/model/fractional_order.h"
#include "solverlib/model/run.h"

#include <cstdint>
#include <memory>
#include <span>

namespace triangulum {

/// Net flows laid out for the vector kernels. They are whole numbers, scaled down where a row's sum would overflow.
class SearchMatrix
{
public:
    /// The net flows among `sectors`, which become 0, 1, ... here. Throws Run::Ended if the run ends meanwhile.
    SearchMatrix(Run& run, std::span<const int> sectors);

    /// The net flows among all sectors.
    explicit SearchMatrix(Run& run) : SearchMatrix(run, identityOrdering(run.net().size())) {}

    /// The net flows of `net` among the point's sectors, turned the way that the point has them, and smaller where it
    /// is undecided. They have few cycles, so that a search soon finds an ordering close to the point.
    SearchMatrix(Run& run, const SearchMatrix& net, const FractionalOrder& point);

    int size() const { return m_size; }
    std::size_t stride() const { return m_stride; }
    const std::int32_t* row(int sector) const { return m_cells.get() + sector * m_stride; }

    /// The sum of the sizes of the sector's net flows, in pairs that are not fixed; 1 at least.
    float turnover(int sector) const { return m_turnovers[sector]; }

private:
    explicit SearchMatrix(int size);

    struct Free {
        void operator()(std::int32_t* cells) const;
    };

    int m_size;
    std::size_t m_stride;
    std::unique_ptr<std::int32_t, Free> m_cells;
    std::vector<float> m_turnovers;
};

} // namespace triangulum

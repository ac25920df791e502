#pragma once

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

    int size() const { return m_size; }
    std::size_t stride() const { return m_stride; }
    const std::int32_t* row(int sector) const { return m_cells.get() + sector * m_stride; }

private:
    struct Free {
        void operator()(std::int32_t* cells) const;
    };

    int m_size;
    std::size_t m_stride;
    std::unique_ptr<std::int32_t, Free> m_cells;
};

} // namespace triangulum

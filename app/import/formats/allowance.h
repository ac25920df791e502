#pragma once

#include "app/base/user_error.h"

#include <cstdint>

namespace triangulum {

/// Unlike a fault in one member of an archive, this ends the reading of all.
struct PastAllowance : UserError {
    using UserError::UserError;
};

/// What one file may grow to, however it is packed. All that it holds draws on the one allowance.
class Allowance
{
public:
    explicit Allowance(std::int64_t fileBytes);

    /// For a size that is announced, and so can be named.
    void reserveUnpacked(double bytes);
    /// For bytes as they come.
    void spendUnpacked(double bytes);

    /// Repeats, shared texts and gaps let a few bytes of a workbook stand for very many cells.
    void spendOnCells(std::int64_t bytes);

    /// On the sheets that have been read from other members.
    std::int64_t cellsElsewhere = 0;

private:
    double m_mostUnpacked;
    double m_unpacked = 0;
    std::int64_t m_mostCellBytes;
    std::int64_t m_cellBytes = 0;
};

} // namespace triangulum

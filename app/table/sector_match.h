#pragma once

#include "app/table/table.h"

#include <vector>

namespace triangulum {

/// The sectors that several tables all have, matched by code, then by name, and then by the code without a prefix that
/// all of a table's codes have.
struct SectorMatch {
    explicit SectorMatch(const std::vector<TablePtr>& tables);

    /// `shared[t][k]` is the k-th common sector's index in table t.
    std::vector<std::vector<int>> shared;

    /// For each table, the labels of its other sectors.
    std::vector<QStringList> unmatched;

    int count() const { return static_cast<int>(shared.front().size()); }

    /// The ranks of the common sectors in an ordering of one table.
    std::vector<int> ranksIn(std::size_t table, const Ordering& order) const;
};

} // namespace triangulum

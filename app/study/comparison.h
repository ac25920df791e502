#pragma once

#include "app/study/study_table.h"
#include "solverlib/analysis/optima.h"

namespace triangulum {

/// The sectors that several tables all have, matched by code and then by name.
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

/// One ordering with its table, copied out of the study so that any thread may read it.
struct Compared {
    Compared(const StudyTable& of, const NamedOrdering& chosen);

    std::shared_ptr<const StudyTable> table;
    const NamedOrdering* ordering; ///< In that copy.
    QString title;

    std::optional<double> linearity() const { return table->problem.linearity(ordering->objective); }
};

/// What the weights of both are, for their common colour bar. Empty if they differ.
QString commonQuantity(const Compared& first, const Compared& second);

/// One or more orderings, of one table or of several.
struct Comparison {
    /// Names each by what differs: its table, its ordering, or both.
    explicit Comparison(std::vector<Compared> orderings);

    std::vector<Compared> items;
    SectorMatch match;

    /// `ranks[i][k]` is the k-th common sector's rank among the common ones in item i, from 0.
    std::vector<std::vector<int>> ranks;

    QStringList titles() const;
    bool spansTables() const;
    std::vector<Sector> commonSectors() const;
};

struct AlignedOrders {
    std::vector<Ordering> orders;
    std::vector<double> roundedTo;
    bool isProven = false; ///< Never for more than two tables.
};

/// Optimal orderings that differ as little as can be. A series is aligned pair by pair, from its start.
AlignedOrders alignTables(const std::vector<StudyTable>& tables, const SectorMatch& match, const Budget& budget);

} // namespace triangulum

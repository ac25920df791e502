#pragma once

#include "app/study/document/study_table.h"

namespace triangulum {

// Orderings that come from somewhere other than a solver. What is missing for one throws UserError.

struct BorrowedOrder {
    Ordering order;
    QStringList added; ///< The sectors that the source lacks, each put where it fits best.
};

/// From an ordering of some of the sectors.
BorrowedOrder completed(const StudyTable& table, Ordering order);

/// Another table's ordering, carried over by the codes and names that the two share.
BorrowedOrder orderLike(const StudyTable& table, const TablePtr& source, const Ordering& order);

/// From one code or name a line, or from a single line of them.
BorrowedOrder orderFromList(const StudyTable& table, const QString& list);

} // namespace triangulum

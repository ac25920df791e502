#pragma once

#include "app/study/study_table.h"

#include <QMultiHash>

namespace triangulum {

// Orderings that come from somewhere other than a solver. What is missing for one throws UserError.

/// Finds the one sector that a user means by a code, a name or both, whatever the case and punctuation.
/// The start of a name, even with words left out, is enough where no other name fits.
class SectorIndex
{
public:
    explicit SectorIndex(const Table& table);

    std::optional<int> find(const QString& label) const;

private:
    std::array<QMultiHash<QString, int>, 3> m_exact;
    std::array<QMultiHash<QString, int>, 3> m_folded;
    QStringList m_names;
};

enum class Measure { Sales, Purchases, ForwardShare, BackwardShare, TrophicLevel, Upstreamness };

QString nameOf(Measure measure);

/// The end that suppliers have comes first. The shares are those under `current`; the levels must be known.
Ordering orderByMeasure(const StudyTable& table, const Ordering& current, Measure measure);

struct BorrowedOrder {
    Ordering order;
    QStringList added; ///< The sectors that the source lacks, each put where it fits best.
};

/// Another table's ordering, carried over by the codes and names that the two share.
BorrowedOrder orderLike(const StudyTable& table, const TablePtr& source, const Ordering& order);

/// From one code or name a line, or from a single line of them.
BorrowedOrder orderFromList(const StudyTable& table, const QString& list);

} // namespace triangulum

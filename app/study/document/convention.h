#pragma once

#include "app/study/document/study_table.h"

namespace triangulum {

/// Which end of the hierarchy is shown first. The study always holds its orderings with the suppliers first.
class Convention
{
public:
    Convention() = default;
    explicit Convention(bool hasFinalGoodsFirst) : m_isReversed(hasFinalGoodsFirst) {}

    /// With final goods first, the forward flows lie below the diagonal.
    bool isReversed() const { return m_isReversed; }

    Ordering turned(Ordering order) const;
    /// Turned, and with the sectors that are set apart at its end.
    Ordering listed(const StudyTable& table, const Ordering& order) const;
    /// For a matrix: as listed, except that the order of the file keeps every sector in its place.
    std::shared_ptr<const Ordering> drawn(const StudyTable& table, const NamedOrdering& ordering) const;

    /// Ranks count from 0, among `count`.
    template <typename Rank>
    Rank turned(Rank rank, int count) const
    {
        return m_isReversed ? count - 1 - rank : rank;
    }
    RankRange turned(RankRange range, int count) const;
    /// What is first for the user may be last in the study, and the reverse.
    Constraints turned(Constraints constraints) const;

    /// "Sectors, suppliers first".
    QString listTitle() const;

    bool operator==(const Convention&) const = default;

private:
    bool m_isReversed = false;
};

} // namespace triangulum

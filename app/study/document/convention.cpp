#include "app/study/document/convention.h"

#include "app/base/text.h"

#include <algorithm>

namespace triangulum {

Ordering Convention::turned(Ordering order) const
{
    if (m_isReversed)
        std::ranges::reverse(order);
    return order;
}

Ordering Convention::listed(const StudyTable& table, const Ordering& order) const
{
    Ordering list = turned(order);
    std::erase_if(list, [&](int sector) { return table.isApart(sector); });
    list.insert(list.end(), table.apart.begin(), table.apart.end());
    return list;
}

std::shared_ptr<const Ordering> Convention::drawn(const StudyTable& table, const NamedOrdering& ordering) const
{
    return std::make_shared<const Ordering>(&ordering == table.orderings.data() ? turned(*ordering.order)
                                                                                : listed(table, *ordering.order));
}

RankRange Convention::turned(RankRange range, int count) const
{
    // A range that is not exact may still count sectors that are set apart.
    const RankRange within{std::min(range.earliest, count - 1), std::min(range.latest, count - 1)};
    return m_isReversed ? RankRange{turned(within.latest, count), turned(within.earliest, count)} : within;
}

Constraints Convention::turned(Constraints constraints) const
{
    if (!m_isReversed)
        return constraints;
    for (Constraint& each : constraints) {
        if (each.kind == Constraint::Kind::Before)
            std::swap(each.sector, each.other);
        else
            each.kind = each.kind == Constraint::Kind::First ? Constraint::Kind::Last : Constraint::Kind::First;
    }
    return constraints;
}

QString Convention::listTitle() const
{
    return m_isReversed ? Text::tr("Sectors, final goods first") : Text::tr("Sectors, suppliers first");
}

} // namespace triangulum

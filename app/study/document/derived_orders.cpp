#include "app/study/document/derived_orders.h"

#include "app/base/text.h"
#include "app/base/user_error.h"
#include "app/study/document/comparison.h"
#include "app/table/sector_index.h"
#include "solverlib/search/best_place.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace triangulum {

BorrowedOrder completed(const StudyTable& table, Ordering order)
{
    BorrowedOrder borrowed;
    for (int sector = 0; sector < table.table->size(); ++sector) {
        if (std::ranges::find(order, sector) != order.end())
            continue;
        const auto last = static_cast<int>(order.size());
        order.push_back(sector);
        moveSector(order, last, bestPlace(table.problem.net().row(sector).data(), order, last, 0.0).rank);
        borrowed.added << table.table->sectors[sector].label();
    }
    borrowed.order = std::move(order);
    return borrowed;
}

BorrowedOrder orderLike(const StudyTable& table, const TablePtr& source, const Ordering& order)
{
    const SectorMatch match({table.table, source});
    if (match.count() < 2)
        throw UserError(Text::tr("%1 and %2 have no sectors in common.").arg(table.table->name, source->name));
    const std::vector<int> ranks = match.ranksIn(1, order);
    Ordering shared = identityOrdering(match.count());
    std::ranges::sort(shared, {}, [&](int k) { return ranks[k]; });
    std::ranges::transform(shared, shared.begin(), [&](int k) { return match.shared[0][k]; });
    return completed(table, std::move(shared));
}

BorrowedOrder orderFromList(const StudyTable& table, const QString& list)
{
    const SectorIndex index(*table.table);
    static const QRegularExpression lineEnds(u"[\r\n]+"_s);
    static const QRegularExpression marks(u"[,;\t]"_s);
    QStringList items = list.trimmed().split(lineEnds, Qt::SkipEmptyParts);
    if (items.size() == 1)
        items = items.front().split(marks, Qt::SkipEmptyParts);
    if (items.isEmpty())
        throw UserError(Text::tr("The list is empty."));

    Ordering order;
    QStringList faults;
    for (qsizetype number = 1; number <= items.size(); ++number) {
        const std::optional<int> sector = index.find(items[number - 1]);
        if (sector && std::ranges::find(order, *sector) == order.end())
            order.push_back(*sector);
        else
            faults << (sector ? Text::tr("Item %1 of the list, %2, names a sector for the second time.")
                              : Text::tr("Item %1 of the list, %2, is not the code or name of exactly one sector."))
                          .arg(QString::number(number), Text::quoted(items[number - 1]));
    }
    if (!faults.isEmpty())
        throw UserError(faults.mid(0, 12).join(u'\n'));
    return completed(table, std::move(order));
}

} // namespace triangulum

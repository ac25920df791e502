#include "app/study/derived_orders.h"

#include "app/import/layout/label_text.h"
#include "app/study/comparison.h"
#include "app/table/text.h"
#include "app/table/user_error.h"
#include "solverlib/search/best_place.h"

#include <QRegularExpression>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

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

} // namespace

SectorIndex::SectorIndex(const Table& table)
{
    for (int i = 0; i < table.size(); ++i) {
        const Sector& sector = table.sectors[i];
        const std::array labels{sector.code, sector.name, sector.label()};
        m_names << sector.name;
        for (std::size_t kind = 0; kind < labels.size(); ++kind) {
            m_exact[kind].insert(labels[kind], i);
            m_folded[kind].insert(foldLabel(labels[kind]), i);
        }
    }
}

std::optional<int> SectorIndex::find(const QString& label) const
{
    for (const auto& [lookups, key] : {std::pair{&m_exact, label.trimmed()}, {&m_folded, foldLabel(label)}})
        for (const QMultiHash<QString, int>& sectors : *lookups)
            if (sectors.count(key) == 1)
                return sectors.value(key);

    static const QRegularExpression gaps(uR"([^\p{L}\p{N}]+)"_s);
    const QStringList words = label.split(gaps, Qt::SkipEmptyParts);
    // A short word or a number is more likely a mistyped code.
    if (words.isEmpty() || words.front().size() < 4 ||
        !std::ranges::all_of(words.front(), [](QChar c) { return c.isLetter(); }))
        return std::nullopt;
    const QRegularExpression pattern(u'^' + words.join(uR"(.*\b)"_s),
                                     QRegularExpression::CaseInsensitiveOption |
                                         QRegularExpression::UseUnicodePropertiesOption);
    if (m_names.filter(pattern).size() != 1)
        return std::nullopt;
    return static_cast<int>(m_names.indexOf(m_names.filter(pattern).front()));
}

QString nameOf(Measure measure)
{
    return QStringList{Text::tr("Sales"),          Text::tr("Purchases"),     Text::tr("Forward share"),
                       Text::tr("Backward share"), Text::tr("Trophic level"), Text::tr("Upstreamness")}
        .at(static_cast<int>(measure));
}

Ordering orderByMeasure(const StudyTable& table, const Ordering& current, Measure measure)
{
    std::vector<double> keys;
    if (measure == Measure::TrophicLevel || measure == Measure::Upstreamness) {
        const Level& level = measure == Measure::TrophicLevel ? table.levels->trophic : table.levels->upstreamness;
        if (!level.fault.isEmpty())
            throw UserError(level.fault);
        keys = level.values;
    } else {
        for (const SectorFlows& flows : sectorFlows(*table.weights, current))
            keys.push_back(std::array{flows.sales, flows.purchases, flows.forwardShare().value_or(0),
                                      flows.backwardShare().value_or(0)}[static_cast<std::size_t>(measure)]);
    }
    if (measure == Measure::Purchases || measure == Measure::BackwardShare || measure == Measure::TrophicLevel)
        std::ranges::transform(keys, keys.begin(), std::negate{});
    return orderByFalling(keys);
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

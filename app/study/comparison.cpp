#include "app/study/comparison.h"

#include "app/import/layout/label_text.h"
#include "solverlib/analysis/alignment.h"
#include "solverlib/analysis/rank_correlation.h"

#include <QMultiHash>

namespace triangulum {
namespace {

constexpr int none = -1;

/// For each sector of the first table, its partner in the other. A label that repeats matches nothing.
std::vector<int> partnersIn(const Table& first, const Table& other)
{
    if (first.sectors == other.sectors)
        return identityOrdering(first.size());
    std::vector<int> partners(first.size(), none);
    std::vector<bool> isTaken(other.size());
    for (const auto label : {&Sector::code, &Sector::name}) {
        QMultiHash<QString, int> own;
        QMultiHash<QString, int> theirs;
        for (int i = 0; i < first.size(); ++i)
            if (partners[i] == none)
                own.insert(foldLabel(first.sectors[i].*label), i);
        for (int i = 0; i < other.size(); ++i)
            if (!isTaken[i])
                theirs.insert(foldLabel(other.sectors[i].*label), i);
        for (const QString& key : own.uniqueKeys()) {
            if (own.count(key) == 1 && theirs.count(key) == 1) {
                partners[own.value(key)] = theirs.value(key);
                isTaken[theirs.value(key)] = true;
            }
        }
    }
    return partners;
}

/// When time runs out, the alignment's own search may end below an ordering that the table has already.
void addAligned(AlignedOrders& aligned, const StudyTable& table, const Optima& optima, const Ordering& order)
{
    const bool isWorse = !optima.isProven() && table.problem.objective(order) < table.bestObjective();
    aligned.orders.push_back(isWorse ? *table.best().order : order);
    aligned.roundedTo.push_back(optima.roundedTo());
}

std::vector<TablePtr> tablesOf(const std::vector<Compared>& items)
{
    std::vector<TablePtr> tables(items.size());
    std::ranges::transform(items, tables.begin(), [](const Compared& item) { return item.table->table; });
    return tables;
}

} // namespace

SectorMatch::SectorMatch(const std::vector<TablePtr>& tables) : shared(tables.size()), unmatched(tables.size())
{
    std::vector<std::vector<int>> partners(tables.size());
    for (std::size_t t = 0; t < tables.size(); ++t)
        partners[t] = partnersIn(*tables.front(), *tables[t]);
    for (int i = 0; i < tables.front()->size(); ++i)
        if (std::ranges::none_of(partners, [&](const std::vector<int>& of) { return of[i] == none; }))
            for (std::size_t t = 0; t < tables.size(); ++t)
                shared[t].push_back(partners[t][i]);

    for (std::size_t t = 0; t < tables.size(); ++t)
        for (int i = 0; i < tables[t]->size(); ++i)
            if (std::ranges::find(shared[t], i) == shared[t].end())
                unmatched[t] << tables[t]->sectors[i].label();
}

std::vector<int> SectorMatch::ranksIn(std::size_t table, const Ordering& order) const
{
    return ranksOfSome(order, shared[table]);
}

Compared::Compared(const StudyTable& of, const NamedOrdering& chosen)
    : table(std::make_shared<const StudyTable>(of)), ordering(&table->orderings[&chosen - of.orderings.data()])
{
}

QString commonQuantity(const Compared& first, const Compared& second)
{
    const QString quantity = first.table->quantity();
    return quantity == second.table->quantity() ? quantity : QString();
}

Comparison::Comparison(std::vector<Compared> orderings) : items(std::move(orderings)), match(tablesOf(items))
{
    const bool isEachAlone = std::ranges::all_of(items, [&](const Compared& item) {
        return std::ranges::count(items, item.table->id, [](const Compared& other) { return other.table->id; }) == 1;
    });
    for (Compared& item : items) {
        ranks.push_back(withoutGaps(match.ranksIn(ranks.size(), *item.ordering->order)));
        if (isEachAlone)
            item.title = item.table->name();
        else
            item.title = (spansTables() ? item.table->name() + QStringLiteral(", ") : QString()) + item.ordering->name;
    }
}

QStringList Comparison::titles() const
{
    QStringList titles;
    for (const Compared& item : items)
        titles << item.title;
    return titles;
}

bool Comparison::spansTables() const
{
    return std::ranges::any_of(items, [&](const Compared& item) { return item.table->id != items.front().table->id; });
}

std::vector<Sector> Comparison::commonSectors() const
{
    std::vector<Sector> sectors;
    for (const int sector : match.shared.front())
        sectors.push_back(items.front().table->table->sectors[sector]);
    return sectors;
}

AlignedOrders alignTables(const std::vector<StudyTable>& tables, const SectorMatch& match, const Budget& budget)
{
    const Optima first(tables[0].problem, budget);
    const Optima second(tables[1].problem, budget);
    const Alignment pair = alignOptima(first, second, {match.shared[0], match.shared[1]}, budget);
    AlignedOrders aligned{.isProven = pair.isProven && tables.size() == 2};
    addAligned(aligned, tables[0], first, pair.orders[0]);
    addAligned(aligned, tables[1], second, pair.orders[1]);
    for (std::size_t t = 2; t < tables.size(); ++t) {
        const Optima next(tables[t].problem, budget);
        addAligned(aligned, tables[t], next,
                   nearestOptimum(next, match.shared[t], aligned.orders.back(), match.shared[t - 1]).order);
    }
    return aligned;
}

} // namespace triangulum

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
        for (const QString& key : own.uniqueKeys())
            if (own.count(key) == 1 && theirs.count(key) == 1)
                isTaken[partners[own.value(key)] = theirs.value(key)] = true;
    }
    return partners;
}

} // namespace

SectorMatch::SectorMatch(const std::vector<TablePtr>& tables) : shared(tables.size()), unmatched(tables.size())
{
    std::vector<std::vector<int>> partners{identityOrdering(tables.front()->size())};
    for (std::size_t t = 1; t < tables.size(); ++t)
        partners.push_back(partnersIn(*tables.front(), *tables[t]));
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

AlignedOrders alignTables(const std::vector<StudyTable>& tables, const SectorMatch& match, const Budget& budget)
{
    const Optima first(tables[0].problem, budget);
    const Optima second(tables[1].problem, budget);
    const Alignment pair = alignOptima(first, second, {match.shared[0], match.shared[1]}, budget);
    AlignedOrders aligned{
        {pair.orders[0], pair.orders[1]}, {first.roundedTo(), second.roundedTo()}, pair.isProven && tables.size() == 2};
    for (std::size_t t = 2; t < tables.size(); ++t) {
        const Optima next(tables[t].problem, budget);
        aligned.orders.push_back(
            nearestOptimum(next, match.shared[t], aligned.orders.back(), match.shared[t - 1]).order);
        aligned.roundedTo.push_back(next.roundedTo());
    }
    return aligned;
}

} // namespace triangulum

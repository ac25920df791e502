#include "app/table/sector_match.h"

#include "app/table/labels.h"
#include "solverlib/analysis/rank_correlation.h"

#include <QMultiHash>
#include <QRegularExpression>

#include <algorithm>

using namespace Qt::StringLiterals;

namespace triangulum {
namespace {

constexpr int none = -1;

/// How many letters all codes start with, up to a mark: 4 for TTL_01 and TTL_02.
qsizetype sharedPrefixOf(const Table& table)
{
    static const QRegularExpression prefix(uR"(^\p{L}+[_/])"_s);
    const QString start = prefix.match(table.sectors.front().code).captured();
    const auto hasIt = [&](const Sector& sector) { return sector.code.startsWith(start); };
    return std::ranges::all_of(table.sectors, hasIt) ? start.size() : 0;
}

/// What sectors are matched by, from the surest to the least sure.
std::array<QStringList, 3> keysOf(const Table& table)
{
    std::array<QStringList, 3> keys;
    const qsizetype prefix = sharedPrefixOf(table);
    for (const Sector& sector : table.sectors) {
        keys[0] << foldLabel(sector.code) + (sector.code.contains(sector.region) ? QString() : u'/' + sector.region);
        keys[1] << foldLabel(sector.title());
        keys[2] << foldLabel(sector.code.mid(prefix));
    }
    return keys;
}

/// For each sector of the first table, its partner in the other. A label that repeats matches nothing.
std::vector<int> partnersIn(const Table& first, const Table& other)
{
    if (first.sectors == other.sectors)
        return identityOrdering(first.size());
    std::vector<int> partners(first.size(), none);
    std::vector<bool> isTaken(other.size());
    const std::array ownKeys = keysOf(first);
    const std::array theirKeys = keysOf(other);
    for (std::size_t kind = 0; kind < ownKeys.size(); ++kind) {
        QMultiHash<QString, int> own;
        QMultiHash<QString, int> theirs;
        for (int i = 0; i < first.size(); ++i)
            if (partners[i] == none)
                own.insert(ownKeys[kind][i], i);
        for (int i = 0; i < other.size(); ++i)
            if (!isTaken[i])
                theirs.insert(theirKeys[kind][i], i);
        for (const QString& key : own.uniqueKeys()) {
            if (own.count(key) == 1 && theirs.count(key) == 1) {
                partners[own.value(key)] = theirs.value(key);
                isTaken[theirs.value(key)] = true;
            }
        }
    }
    return partners;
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

    for (std::size_t t = 0; t < tables.size(); ++t) {
        std::vector<bool> isShared(tables[t]->size());
        for (const int sector : shared[t])
            isShared[sector] = true;
        for (int i = 0; i < tables[t]->size(); ++i)
            if (!isShared[i])
                unmatched[t] << tables[t]->sectors[i].label();
    }
}

std::vector<int> SectorMatch::ranksIn(std::size_t table, const Ordering& order) const
{
    return ranksOfSome(order, shared[table]);
}

} // namespace triangulum

#include "solverlib/analysis/series_bound.h"

#include "solverlib/analysis/alignment.h"
#include "solverlib/analysis/rank_correlation.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace triangulum {
namespace {

/// Takes each pair of sectors alone: the tables that are free to choose can do no better than to join the larger side.
std::int64_t boundBySectorPairs(std::span<const SeriesTable> tables, const MatchedSectors& sectors,
                                std::span<const std::size_t> chosen)
{
    std::int64_t distance = 0;
    for (std::size_t i = 0; i < sectors.front().size(); ++i) {
        for (std::size_t j = 0; j < i; ++j) {
            std::int64_t forward = 0;
            std::int64_t backward = 0;
            for (const std::size_t t : chosen) {
                forward += tables[t].common.precedes(sectors[t][i], sectors[t][j]) ? 1 : 0;
                backward += tables[t].common.precedes(sectors[t][j], sectors[t][i]) ? 1 : 0;
            }
            const std::int64_t fewer = std::min(forward, backward);
            distance += fewer * (std::ssize(chosen) - fewer);
        }
    }
    return distance;
}

/// Takes each pair of tables alone, and aligns it exactly.
std::int64_t boundByTablePairs(std::span<const SeriesTable> tables, const MatchedSectors& sectors,
                               std::span<const Ordering> orders, const Budget& budget)
{
    std::int64_t distance = 0;
    for (std::size_t t = 0; t < tables.size(); ++t) {
        for (std::size_t s = 0; s < t; ++s) {
            std::int64_t least = boundBySectorPairs(tables, sectors, std::array{s, t});
            const std::int64_t reached =
                discordantPairs(ranksOfSome(orders[s], sectors[s]), ranksOfSome(orders[t], sectors[t]));
            if (least < reached && !budget.isSpent()) {
                const Alignment pair =
                    alignOptima(tables[s].optima, tables[t].optima, {sectors[s], sectors[t]}, budget);
                least = pair.isProven ? pair.distance : least;
            }
            distance += least;
        }
    }
    return distance;
}

} // namespace

std::int64_t seriesDistance(std::span<const Ordering> orders, const MatchedSectors& sectors)
{
    std::vector<std::vector<int>> ranks;
    ranks.reserve(orders.size());
    std::int64_t distance = 0;
    for (std::size_t t = 0; t < orders.size(); ++t) {
        ranks.push_back(ranksOfSome(orders[t], sectors[t]));
        for (std::size_t s = 0; s < t; ++s)
            distance += discordantPairs(ranks[s], ranks[t]);
    }
    return distance;
}

std::int64_t leastSeriesDistance(std::span<const SeriesTable> tables, const MatchedSectors& sectors,
                                 std::span<const Ordering> orders, const Budget& budget)
{
    std::vector<std::size_t> all(tables.size());
    std::iota(all.begin(), all.end(), 0);
    const std::int64_t least = boundBySectorPairs(tables, sectors, all);
    if (least >= seriesDistance(orders, sectors))
        return least;
    return std::max(least, boundByTablePairs(tables, sectors, orders, budget));
}

} // namespace triangulum

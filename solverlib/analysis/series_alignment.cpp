#include "solverlib/analysis/series_alignment.h"

#include "solverlib/analysis/alignment.h"
#include "solverlib/analysis/rank_correlation.h"
#include "solverlib/analysis/sectors_apart.h"
#include "solverlib/analysis/series_search.h"
#include "solverlib/model/empty_sectors.h"
#include "solverlib/model/random.h"

#include <algorithm>
#include <cassert>
#include <utility>

namespace triangulum {
namespace {

using Orders = SeriesSearch::Orders;

constexpr int rebuilds = 6;

MatchedSectors matched(const Series& series, const std::vector<int>& places)
{
    MatchedSectors sectors(series.shared.size());
    for (std::size_t t = 0; t < sectors.size(); ++t)
        for (const int place : places)
            sectors[t].push_back(series.shared[t][place]);
    return sectors;
}

Ordering optimalStart(const Problem& problem, const Optima& optima, const Ordering& given)
{
    // An optimum of the weights as given need not be one of the rounded weights, and is as good a start.
    if (!optima.isProven() || problem.objective(given) + problem.tolerance() >= problem.objective(optima.any()))
        return given;
    const Ordering all = identityOrdering(problem.size());
    return nearestOptimum(optima, all, given, all).order;
}

/// Puts last the empty sectors that no table has a place for, which can only raise the agreement.
void putEmptyLast(const Series& series, Orders& orders)
{
    std::vector<std::vector<int>> empty;
    empty.reserve(orders.size());
    std::vector<int> emptyInAll = identityOrdering(static_cast<int>(series.shared.front().size()));
    for (std::size_t t = 0; t < orders.size(); ++t) {
        empty.push_back(emptySectors(series.problems[t].weights()));
        std::erase_if(emptyInAll, [&](int k) { return !std::ranges::binary_search(empty[t], series.shared[t][k]); });
    }
    const MatchedSectors last = matched(series, emptyInAll);
    for (std::size_t t = 0; t < orders.size(); ++t) {
        std::erase_if(empty[t], [&](int sector) { return std::ranges::count(series.shared[t], sector) > 0; });
        moveLast(orders[t], last[t]);
        moveLast(orders[t], empty[t]);
    }
}

double meanTau(std::int64_t distance, const MatchedSectors& sectors)
{
    const auto pairsOf = [](std::size_t count) { return static_cast<double>(count * (count - 1)) / 2; };
    if (sectors.front().size() < 2)
        return 1;
    return 1 - 2 * static_cast<double>(distance) / (pairsOf(sectors.size()) * pairsOf(sectors.front().size()));
}

Agreement agreementOf(const Orders& orders, const MatchedSectors& sectors)
{
    return {meanTau(seriesDistance(orders, sectors), sectors),
            kendallTau(ranksOfSome(orders.front(), sectors.front()), ranksOfSome(orders.back(), sectors.back()))
                .value_or(1)};
}

} // namespace

std::vector<int> sectorsWithFlows(std::span<const Problem> problems, const std::vector<std::vector<int>>& shared)
{
    std::vector<int> places = identityOrdering(static_cast<int>(shared.front().size()));
    for (std::size_t t = 0; t < problems.size(); ++t) {
        const std::vector<int> apart = sectorsApart(problems[t]).all();
        std::erase_if(places, [&](int place) { return std::ranges::binary_search(apart, shared[t][place]); });
    }
    return places;
}

SeriesAlignment alignSeries(const Series& series, const Budget& budget, const std::function<void(double)>& onProgress)
{
    const std::size_t count = series.problems.size();
    assert(count >= 2 && series.orders.size() == count && series.shared.size() == count);
    auto advance = [&onProgress, done = 0]() mutable {
        if (onProgress)
            onProgress(++done / (rebuilds + 4.0));
    };

    SeriesAlignment result;
    std::vector<SeriesTable> tables;
    Orders start;
    tables.reserve(count);
    start.reserve(count);
    for (std::size_t t = 0; t < count; ++t) {
        const Optima& optima = tables.emplace_back(series.problems[t], budget).optima;
        start.push_back(optimalStart(series.problems[t], optima, series.orders[t]));
        result.roundedTo.push_back(optima.roundedTo());
    }
    advance();

    const MatchedSectors raised = matched(series, series.raised);
    SeriesSearch search(tables, raised, matched(series, series.guarded), start, budget);
    search.descendFrom(start);
    advance();

    // The two ends, aligned exactly, and the others to suit them. For two tables, that is all.
    const Alignment ends =
        alignOptima(tables.front().optima, tables.back().optima, {raised.front(), raised.back()}, budget);
    Ordering turns = identityOrdering(static_cast<int>(count));
    if (tables.front().optima.isProven() && tables.back().optima.isProven()) {
        Orders orders = search.best();
        orders.front() = ends.orders[0];
        orders.back() = ends.orders[1];
        std::vector<bool> settled(count);
        settled.front() = settled.back() = true;
        search.descendFrom(search.rebuilt(std::move(orders), settled, turns));
    }
    advance();

    const std::int64_t least =
        count == 2 && ends.isProven ? ends.distance : leastSeriesDistance(tables, raised, search.best(), budget);
    Random random(1);
    for (int turn = 0; turn < rebuilds && seriesDistance(search.best(), raised) > least; ++turn) {
        advance();
        random.shuffle(turns);
        search.descendFrom(search.rebuilt(search.best(), std::vector<bool>(count), turns));
    }

    result.orders = search.best();
    putEmptyLast(series, result.orders);
    const std::int64_t distance = seriesDistance(result.orders, raised);
    result.before = agreementOf(start, raised);
    result.after = agreementOf(result.orders, raised);
    result.upperBound = meanTau(std::min(least, distance), raised);
    result.isProven = distance <= least && std::ranges::all_of(tables, &Optima::isProven, &SeriesTable::optima);
    return result;
}

} // namespace triangulum

#include "solverlib/analysis/rank_correlation.h"

#include "solverlib/model/ordering.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace triangulum {

std::vector<int> withoutGaps(std::span<const int> ranks)
{
    Ordering order = identityOrdering(static_cast<int>(ranks.size()));
    std::ranges::sort(order, {}, [&](int item) { return ranks[item]; });
    return ranksOf(order);
}

std::vector<int> ranksOfSome(std::span<const int> order, std::span<const int> sectors)
{
    const std::vector<int> ranks = ranksOf(order);
    std::vector<int> chosen(sectors.size());
    std::ranges::transform(sectors, chosen.begin(), [&](int sector) { return ranks[sector]; });
    return chosen;
}

std::int64_t discordantPairs(std::span<const int> first, std::span<const int> second)
{
    assert(first.size() == second.size());
    std::int64_t count = 0;
    for (std::size_t i = 0; i < first.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            count += (first[i] < first[j]) != (second[i] < second[j]) ? 1 : 0;
    return count;
}

std::optional<double> kendallTau(std::span<const int> first, std::span<const int> second)
{
    const auto size = static_cast<double>(first.size());
    if (size < 2)
        return std::nullopt;
    return 1 - 4 * static_cast<double>(discordantPairs(first, second)) / (size * (size - 1));
}

std::optional<double> spearmanRho(std::span<const int> first, std::span<const int> second)
{
    const auto size = static_cast<double>(first.size());
    if (size < 2)
        return std::nullopt;
    const std::vector<int> a = withoutGaps(first);
    const std::vector<int> b = withoutGaps(second);
    double squares = 0;
    for (std::size_t i = 0; i < a.size(); ++i)
        squares += std::pow(a[i] - b[i], 2);
    return 1 - 6 * squares / (size * (size * size - 1));
}

} // namespace triangulum

#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace triangulum {

/// The ranks that these sectors have in the ordering.
std::vector<int> ranksOfSome(std::span<const int> order, std::span<const int> sectors);

/// Renumbers the ranks from 0 in the same order: 3, 10, 7 become 0, 2, 1.
std::vector<int> withoutGaps(std::span<const int> ranks);

// Each of these takes the ranks of the same items in two orderings. The ranks may have gaps, but no ties.

/// The pairs of items that the two put the other way round.
std::int64_t discordantPairs(std::span<const int> first, std::span<const int> second);

/// None for fewer than two items.
std::optional<double> kendallTau(std::span<const int> first, std::span<const int> second);
std::optional<double> spearmanRho(std::span<const int> first, std::span<const int> second);

} // namespace triangulum

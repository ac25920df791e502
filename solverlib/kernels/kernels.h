#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <vector>

/// The inner loops, compiled for several instruction sets and chosen at run time. All give identical results.
namespace triangulum::kernels {

/// Rows and outputs must be padded to a multiple of this many bytes.
constexpr std::size_t rowPadding = 256;

/// For each sector, indexed as the columns are.
struct Places {
    std::int32_t* best;    ///< The largest running sum; 0 at least.
    std::int32_t* after;   ///< The sector whose row first reached it, or -1 for the start.
    std::int32_t* current; ///< The running sum as its own row goes by.
};

/// Adds the rows of `net` in the given order. A sector gains best - current by moving to just behind `after`.
/// It takes the columns from `first`, a multiple of the padding, up to `end`.
void scanPlaces(const std::int32_t* net, std::size_t stride, std::span<const int> order, int first, int end,
                Places places);

/// Where the sector stands; it must be there.
int rankOf(std::span<const int> order, int sector);

/// Sets sums[k] to the sum of the row over the first k sectors of the order, without the one at rank `skipped`, and
/// returns the least. `nextRow` is fetched into the cache meanwhile.
std::int32_t runningSums(const std::int32_t* row, const std::int32_t* nextRow, std::span<const int> order, int skipped,
                         std::span<std::int32_t> sums);

/// Of the indices whose value is `level` at most, the one at this fraction, in [0, 1), of their list. There must be
/// one.
int pickAtMost(std::span<const std::int32_t> values, std::int32_t level, double fraction);

/// Adds |row[i]| * factors[i] to each sums[i], and returns the first index of the largest sum. It must not be negative.
int addSizesAndFindLargest(const std::int32_t* row, std::span<const float> factors, std::span<float> sums);

/// In the rows of strongestDetour(), the value of a pair that stands wholly one way.
constexpr std::int16_t wholePair = 1 << 14;

struct Detour {
    int index = -1;
    int strength = 0;
};

/// The first index i with the largest min(a[i], wholePair - b[i], a[i] - b[i]) above `floor`, or -1. The values lie
/// above -wholePair, and the length is a multiple of detourPadding.
Detour strongestDetour(std::span<const std::int16_t> a, std::span<const std::int16_t> b, int floor);
constexpr std::size_t detourPadding = 32;

/// The sum of |a[i] - b[i]|.
std::int64_t footrule(std::span<const int> a, std::span<const int> b);

/// The instruction sets that both this build and this processor have, best first.
std::vector<std::string> instructionSets();

/// For tests: uses the named instruction set from now on, or the best one for an empty name.
void forceInstructionSet(const std::string& name);

} // namespace triangulum::kernels

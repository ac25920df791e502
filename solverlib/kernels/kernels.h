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
void scanPlaces(const std::int32_t* net, std::size_t stride, std::span<const int> order, Places places);

/// Where the sector stands; it must be there.
int rankOf(std::span<const int> order, int sector);

struct Difference {
    int index = -1;
    float value = 0;
};

/// The first index with the largest a[i] - b[i] above `floor`, or -1. NaN entries are passed over.
Difference largestDifference(std::span<const float> a, std::span<const float> b, float floor);

/// The sum of |a[i] - b[i]|.
std::int64_t footrule(std::span<const int> a, std::span<const int> b);

/// The instruction sets that both this build and this processor have, best first.
std::vector<std::string> instructionSets();

/// For tests: uses the named instruction set from now on, or the best one for an empty name.
void forceInstructionSet(const std::string& name);

} // namespace triangulum::kernels

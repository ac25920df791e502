#include "solverlib/kernels/kernels.h"

#include <algorithm>
#include <array>
#include <cstdlib>

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solverlib/kernels/kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace triangulum::kernels::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

constexpr std::size_t vectorsPerBlock = 4;

using Flow = std::int32_t;
using Tag = hn::CappedTag<Flow, rowPadding / vectorsPerBlock / sizeof(Flow)>;

using Vector = hn::Vec<Tag>;

HWY_INLINE void accumulate(const Flow* row, Vector sector, Flow* sums, Vector& sum, Vector& peak, Vector& after)
{
    sum = hn::Add(sum, hn::LoadU(Tag(), row));
    after = hn::IfThenElse(hn::Gt(sum, peak), sector, after);
    peak = hn::Max(peak, sum);
    hn::Store(sum, Tag(), sums);
}

HWY_INLINE void storePlaces(Places places, std::size_t first, Vector peak, Vector after)
{
    hn::StoreU(peak, Tag(), places.best + first);
    hn::StoreU(after, Tag(), places.after + first);
}

void scanAllPlaces(const Flow* net, std::size_t stride, std::span<const int> order, Places places)
{
    const Tag tag;
    const std::size_t lanes = hn::Lanes(tag);
    const std::size_t width = vectorsPerBlock * lanes;
    HWY_ALIGN_MAX std::array<Flow, rowPadding / sizeof(Flow)> sums;
    std::array<Flow, rowPadding / sizeof(Flow) + 1> ownRowSums{};

    for (std::size_t first = 0; first < order.size(); first += width) {
        // Named one by one because scalable vectors cannot form an array.
        // NOLINTBEGIN(readability-isolate-declaration)
        Vector sum0 = hn::Zero(tag), sum1 = sum0, sum2 = sum0, sum3 = sum0;
        Vector peak0 = sum0, peak1 = sum0, peak2 = sum0, peak3 = sum0;
        Vector after0 = hn::Set(tag, -1), after1 = after0, after2 = after0, after3 = after0;
        // NOLINTEND(readability-isolate-declaration)
        for (const int sector : order) {
            const Flow* row = net + sector * stride + first;
            const Vector name = hn::Set(tag, sector);
            accumulate(row, name, sums.data(), sum0, peak0, after0);
            accumulate(row + lanes, name, sums.data() + lanes, sum1, peak1, after1);
            accumulate(row + 2 * lanes, name, sums.data() + 2 * lanes, sum2, peak2, after2);
            accumulate(row + 3 * lanes, name, sums.data() + 3 * lanes, sum3, peak3, after3);
            // A sector outside this block writes to the spare slot: a branch here would be unpredictable.
            const std::size_t column = std::min(sector - first, width);
            ownRowSums[column] = sums[column % width];
        }
        std::copy_n(ownRowSums.begin(), width, places.current + first);
        storePlaces(places, first, peak0, after0);
        storePlaces(places, first + lanes, peak1, after1);
        storePlaces(places, first + 2 * lanes, peak2, after2);
        storePlaces(places, first + 3 * lanes, peak3, after3);
    }
}

int findRank(std::span<const int> order, int sector)
{
    const Tag tag;
    const std::size_t lanes = hn::Lanes(tag);
    std::size_t rank = 0;
    for (; rank + lanes <= order.size(); rank += lanes)
        if (const auto lane = hn::FindFirstTrue(tag, hn::Eq(hn::LoadU(tag, &order[rank]), hn::Set(tag, sector)));
            lane >= 0)
            return static_cast<int>(rank) + static_cast<int>(lane);
    while (order[rank] != sector)
        ++rank;
    return static_cast<int>(rank);
}

Difference findLargestDifference(std::span<const float> a, std::span<const float> b, float floor)
{
    const hn::ScalableTag<float> tag;
    const std::size_t lanes = hn::Lanes(tag);
    const std::size_t whole = a.size() - a.size() % lanes;

    auto peak = hn::Set(tag, floor);
    auto place = hn::Zero(tag);
    auto index = hn::Iota(tag, 0.0F);
    for (std::size_t i = 0; i < whole; i += lanes) {
        const auto difference = hn::Sub(hn::LoadU(tag, &a[i]), hn::LoadU(tag, &b[i]));
        const auto isLarger = hn::Gt(difference, peak);
        peak = hn::IfThenElse(isLarger, difference, peak);
        place = hn::IfThenElse(isLarger, index, place);
        index = hn::Add(index, hn::Set(tag, static_cast<float>(lanes)));
    }

    const auto largest = hn::MaxOfLanes(tag, peak);
    Difference found{-1, hn::GetLane(largest)};
    if (found.value > floor)
        found.index =
            static_cast<int>(hn::GetLane(hn::MinOfLanes(tag, hn::IfThenElse(hn::Eq(peak, largest), place, index))));
    for (std::size_t i = whole; i < a.size(); ++i)
        if (a[i] - b[i] > found.value)
            found = {static_cast<int>(i), a[i] - b[i]};
    return found;
}

std::int64_t sumFootrule(std::span<const int> a, std::span<const int> b)
{
    const hn::ScalableTag<std::int32_t> tag;
    const std::size_t lanes = hn::Lanes(tag);
    const std::size_t whole = a.size() - a.size() % lanes;

    auto sums = hn::Zero(tag);
    for (std::size_t i = 0; i < whole; i += lanes)
        sums = hn::Add(sums, hn::Abs(hn::Sub(hn::LoadU(tag, &a[i]), hn::LoadU(tag, &b[i]))));
    std::int64_t sum = hn::GetLane(hn::SumOfLanes(tag, sums));
    for (std::size_t i = whole; i < a.size(); ++i)
        sum += std::abs(a[i] - b[i]);
    return sum;
}

} // namespace triangulum::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace triangulum::kernels {

HWY_EXPORT(scanAllPlaces);
HWY_EXPORT(findRank);
HWY_EXPORT(findLargestDifference);
HWY_EXPORT(sumFootrule);

void scanPlaces(const std::int32_t* net, std::size_t stride, std::span<const int> order, Places places)
{
    HWY_DYNAMIC_DISPATCH(scanAllPlaces)(net, stride, order, places);
}

int rankOf(std::span<const int> order, int sector)
{
    return HWY_DYNAMIC_DISPATCH(findRank)(order, sector);
}

Difference largestDifference(std::span<const float> a, std::span<const float> b, float floor)
{
    return HWY_DYNAMIC_DISPATCH(findLargestDifference)(a, b, floor);
}

std::int64_t footrule(std::span<const int> a, std::span<const int> b)
{
    return HWY_DYNAMIC_DISPATCH(sumFootrule)(a, b);
}

std::vector<std::string> instructionSets()
{
    std::vector<std::string> names;
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets())
        names.emplace_back(hwy::TargetName(target));
    return names;
}

void forceInstructionSet(const std::string& name)
{
    hwy::SetSupportedTargetsForTest(0);
    for (const std::int64_t target : hwy::SupportedAndGeneratedTargets())
        if (name == hwy::TargetName(target))
            hwy::SetSupportedTargetsForTest(target);
}

} // namespace triangulum::kernels
#endif

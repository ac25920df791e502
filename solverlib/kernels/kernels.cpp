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

HWY_INLINE void accumulate(const Flow* row, Flow* sums, hn::Vec<Tag>& sum, hn::Vec<Tag>& peak)
{
    sum = hn::Add(sum, hn::LoadU(Tag(), row));
    peak = hn::Max(peak, sum);
    hn::Store(sum, Tag(), sums);
}

void scanAllPlaces(const Flow* net, std::size_t stride, std::span<const int> order, Flow* best, Flow* current)
{
    const Tag tag;
    const std::size_t lanes = hn::Lanes(tag);
    const std::size_t width = vectorsPerBlock * lanes;
    HWY_ALIGN_MAX std::array<Flow, rowPadding / sizeof(Flow)> sums;
    std::array<Flow, rowPadding / sizeof(Flow) + 1> noted{};

    for (std::size_t first = 0; first < order.size(); first += width) {
        // Named one by one because scalable vectors cannot form an array.
        auto sum0 = hn::Zero(tag);
        auto sum1 = sum0;
        auto sum2 = sum0;
        auto sum3 = sum0;
        auto peak0 = sum0;
        auto peak1 = sum0;
        auto peak2 = sum0;
        auto peak3 = sum0;
        for (const int sector : order) {
            const Flow* row = net + sector * stride + first;
            accumulate(row, sums.data(), sum0, peak0);
            accumulate(row + lanes, sums.data() + lanes, sum1, peak1);
            accumulate(row + 2 * lanes, sums.data() + 2 * lanes, sum2, peak2);
            accumulate(row + 3 * lanes, sums.data() + 3 * lanes, sum3, peak3);
            // A sector outside this block writes to the spare slot: a branch here would be unpredictable.
            const std::size_t column = std::min(sector - first, width);
            noted[column] = sums[column % width];
        }
        std::copy_n(noted.begin(), width, current + first);
        hn::StoreU(peak0, tag, best + first);
        hn::StoreU(peak1, tag, best + first + lanes);
        hn::StoreU(peak2, tag, best + first + 2 * lanes);
        hn::StoreU(peak3, tag, best + first + 3 * lanes);
    }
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
HWY_EXPORT(findLargestDifference);
HWY_EXPORT(sumFootrule);

void scanPlaces(const std::int32_t* net, std::size_t stride, std::span<const int> order, std::int32_t* best,
                std::int32_t* current)
{
    HWY_DYNAMIC_DISPATCH(scanAllPlaces)(net, stride, order, best, current);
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

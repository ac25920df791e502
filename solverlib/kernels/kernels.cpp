#include "solverlib/kernels/kernels.h"

#include <algorithm>
#include <array>
#include <cstdlib>

// Highway includes this file again for each instruction set.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "solverlib/kernels/kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/cache_control.h>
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

void scanAllPlaces(const Flow* net, std::size_t stride, std::span<const int> order, std::size_t firstColumn,
                   std::size_t end, Places places)
{
    const Tag tag;
    const std::size_t lanes = hn::Lanes(tag);
    const std::size_t width = vectorsPerBlock * lanes;
    HWY_ALIGN_MAX std::array<Flow, rowPadding / sizeof(Flow)> sums;
    std::array<Flow, rowPadding / sizeof(Flow) + 1> ownRowSums{};

    for (std::size_t first = firstColumn; first < end; first += width) {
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

Flow sumRunning(const Flow* row, const Flow* nextRow, std::span<const int> order, int skipped, Flow* sums)
{
    constexpr int line = 16;
    const auto size = static_cast<int>(order.size());
    Flow sum = 0;
    const auto add = [&](const int* sectors, int first, int end) {
        int rank = first;
        for (; rank + line <= end; rank += line) {
            hwy::Prefetch(nextRow + rank);
            HWY_UNROLL(16)
            for (int k = rank; k < rank + line; ++k)
                sums[k] = sum += row[sectors[k - 1]];
        }
        for (; rank < end; ++rank)
            sums[rank] = sum += row[sectors[rank - 1]];
    };
    sums[0] = 0;
    add(order.data(), 1, skipped + 1);
    add(order.data() + 1, skipped + 1, size);
    Flow least = 0;
    for (int rank = 0; rank < size; ++rank)
        least = std::min(least, sums[rank]);
    return least;
}

int pickAmongLow(std::span<const Flow> values, Flow level, double fraction)
{
    const hn::ScalableTag<Flow> tag;
    const std::size_t lanes = hn::Lanes(tag);
    int count = 0;
    for (const Flow value : values)
        count += value <= level ? 1 : 0;
    auto left = static_cast<std::size_t>(fraction * count);
    std::size_t i = 0;
    for (; i + lanes <= values.size(); i += lanes) {
        const std::size_t low = lanes - hn::CountTrue(tag, hn::Gt(hn::LoadU(tag, &values[i]), hn::Set(tag, level)));
        if (low > left)
            break;
        left -= low;
    }
    while (values[i] > level || left-- > 0)
        ++i;
    return static_cast<int>(i);
}

int addSizes(const Flow* row, std::span<const float> factors, std::span<float> sums)
{
    const hn::ScalableTag<float> tag;
    const hn::RebindToSigned<decltype(tag)> wholeTag;
    const std::size_t lanes = hn::Lanes(tag);
    const std::size_t whole = sums.size() - sums.size() % lanes;

    auto peak = hn::Zero(tag);
    for (std::size_t i = 0; i < whole; i += lanes) {
        const auto size = hn::ConvertTo(tag, hn::Abs(hn::LoadU(wholeTag, row + i)));
        const auto sum = hn::Add(hn::LoadU(tag, &sums[i]), hn::Mul(size, hn::LoadU(tag, &factors[i])));
        hn::StoreU(sum, tag, &sums[i]);
        peak = hn::Max(peak, sum);
    }
    float largest = hn::GetLane(hn::MaxOfLanes(tag, peak));
    for (std::size_t i = whole; i < sums.size(); ++i)
        largest = std::max(largest, sums[i] += static_cast<float>(std::abs(row[i])) * factors[i]);

    std::size_t index = 0;
    while (index < whole && hn::AllFalse(tag, hn::Eq(hn::LoadU(tag, &sums[index]), hn::Set(tag, largest))))
        index += lanes;
    while (sums[index] != largest)
        ++index;
    return static_cast<int>(index);
}

template <typename V>
HWY_INLINE V strengths(V a, V b, V whole)
{
    return hn::Min(hn::Min(a, hn::Sub(whole, b)), hn::SaturatedSub(a, b));
}

Detour findStrongestDetour(std::span<const std::int16_t> a, std::span<const std::int16_t> b, int floor)
{
    const hn::CappedTag<std::int16_t, detourPadding> tag;
    const std::size_t lanes = hn::Lanes(tag);
    const auto whole = hn::Set(tag, wholePair);

    auto peak = hn::Set(tag, static_cast<std::int16_t>(floor));
    for (std::size_t i = 0; i < a.size(); i += lanes)
        peak = hn::Max(peak, strengths(hn::LoadU(tag, &a[i]), hn::LoadU(tag, &b[i]), whole));
    if (hn::AllTrue(tag, hn::Eq(peak, hn::Set(tag, static_cast<std::int16_t>(floor)))))
        return {};

    HWY_ALIGN_MAX std::array<std::int16_t, detourPadding> peaks;
    hn::Store(peak, tag, peaks.data());
    const std::int16_t strongest = *std::max_element(peaks.begin(), peaks.begin() + lanes);
    for (std::size_t i = 0;; i += lanes) {
        const auto here = strengths(hn::LoadU(tag, &a[i]), hn::LoadU(tag, &b[i]), whole);
        if (const auto lane = hn::FindFirstTrue(tag, hn::Eq(here, hn::Set(tag, strongest))); lane >= 0)
            return {static_cast<int>(i) + static_cast<int>(lane), strongest};
    }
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
HWY_EXPORT(addSizes);
HWY_EXPORT(sumRunning);
HWY_EXPORT(pickAmongLow);
HWY_EXPORT(findStrongestDetour);
HWY_EXPORT(sumFootrule);

void scanPlaces(const std::int32_t* net, std::size_t stride, std::span<const int> order, int first, int end,
                Places places)
{
    HWY_DYNAMIC_DISPATCH(scanAllPlaces)(net, stride, order, first, end, places);
}

int rankOf(std::span<const int> order, int sector)
{
    return HWY_DYNAMIC_DISPATCH(findRank)(order, sector);
}

std::int32_t runningSums(const std::int32_t* row, const std::int32_t* nextRow, std::span<const int> order, int skipped,
                         std::span<std::int32_t> sums)
{
    return HWY_DYNAMIC_DISPATCH(sumRunning)(row, nextRow, order, skipped, sums.data());
}

int pickAtMost(std::span<const std::int32_t> values, std::int32_t level, double fraction)
{
    return HWY_DYNAMIC_DISPATCH(pickAmongLow)(values, level, fraction);
}

int addSizesAndFindLargest(const std::int32_t* row, std::span<const float> factors, std::span<float> sums)
{
    return HWY_DYNAMIC_DISPATCH(addSizes)(row, factors, sums);
}

Detour strongestDetour(std::span<const std::int16_t> a, std::span<const std::int16_t> b, int floor)
{
    return HWY_DYNAMIC_DISPATCH(findStrongestDetour)(a, b, floor);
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

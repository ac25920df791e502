#include "solverlib/bounds/triple_scan.h"

#include "solverlib/kernels/kernels.h"
#include "solverlib/model/large_pages.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <limits>
#include <numeric>
#include <utility>

namespace triangulum {
namespace {

using kernels::wholePair;

/// An x that is part of no violated cycle.
constexpr std::int16_t masked = -1;

/// A smaller violation may be the rounding of the three x.
constexpr int smallestViolation = 2;

// An arc takes further triples while they are nearly as violated as its first.
constexpr int mostTriplesPerArc = 50;
constexpr double leastShareOfFirstViolation = 0.7;

std::size_t padded(std::size_t length)
{
    return (length + kernels::detourPadding - 1) / kernels::detourPadding * kernels::detourPadding;
}

/// The multiplier at which a violated triple just holds: the least at which some of its arcs together have lost 1.
double enforcingMultiplier(const Triangle& triangle)
{
    const bool isUpper = triangle.sum() > 0.5;
    const auto along = [](const Pair& pair, bool isForward) {
        return std::pair{isForward ? pair.unclamped() : 1 - pair.unclamped(), pair.stepSize};
    };
    const std::array arcs{along(triangle.ij, isUpper), along(triangle.jk, isUpper), along(triangle.ik, !isUpper)};

    double least = std::numeric_limits<double>::infinity();
    for (unsigned subset = 1; subset < 8; ++subset) {
        double excess = 1;
        double stepSize = 0;
        for (unsigned arc = 0; arc < 3; ++arc) {
            if (((subset >> arc) & 1U) != 0) {
                excess += arcs[arc].first - 1;
                stepSize += arcs[arc].second;
            }
        }
        if (stepSize > 0)
            least = std::min(least, excess / stepSize);
    }
    return isUpper ? least : -least;
}

} // namespace

TripleScan::TripleScan(Run& run)
    : m_run(run), m_size(run.net().size()), m_index(m_size), m_stride(padded(m_size) + kernels::detourPadding)
{
    reserveInLargePages(m_x, m_size * m_stride);
    m_run.grow(m_x, m_size * m_stride, masked);
}

/// x, which goes on past 1 and below 0 by the logarithm of the reduced weight that holds it there. So of equally
/// violated cycles the scan takes the one that can bear the largest multiplier.
std::int16_t TripleScan::extendedX(const Pair& pair) const
{
    constexpr float largestExcess = 1e9;
    const auto unclamped = static_cast<float>(pair.unclamped());
    const float x = std::min(std::max(unclamped, 0.0F), 1.0F);
    const float excess = std::abs(unclamped - x) * m_perFlow / (pair.stepSize + std::numeric_limits<float>::min());
    const float bounded = 1 + (pair.stepSize > 0 ? std::min(excess, largestExcess) : largestExcess);
    // A float's bits rise with its logarithm: here by 512 for each doubling.
    const int extension = (std::bit_cast<std::int32_t>(bounded) - std::bit_cast<std::int32_t>(1.0F)) / (1 << 14);
    const int rounded = (static_cast<int>(2 * wholePair * x) + 1) / 2;
    return static_cast<std::int16_t>(rounded + (x > 0.5F ? extension : -extension));
}

void TripleScan::addViolated(std::span<Pair> pairs, TripleLists& triples, Limits limits, double typicalFlow,
                             Random& random)
{
    m_pairs = pairs;
    m_perFlow = static_cast<float>(1 / typicalFlow);
    m_leastViolation = std::max(smallestViolation, static_cast<int>(limits.leastViolation * wholePair));
    m_room = limits.mostNewTriples;
    copyPoint();

    Ordering bands = identityOrdering((m_size + bandWidth - 1) / bandWidth);
    random.shuffle(bands);
    for (const int band : bands)
        scanBand(band * bandWidth, triples, random);
}

void TripleScan::copyPoint()
{
    // In bands, so that the writes to the lower triangle fill whole cache lines.
    constexpr int band = 32;
    for (int top = 0; top < m_size; top += band) {
        m_run.checkpoint();
        const int bottom = std::min(top + band, m_size);
        for (int i = top; i < bottom; ++i)
            for (int j = i + 1; j < m_size; ++j)
                row(i)[j] = extendedX(m_pairs[m_index(i, j)]);
        for (int j = top + 1; j < m_size; ++j)
            for (int i = top; i < std::min(bottom, j); ++i)
                row(j)[i] = static_cast<std::int16_t>(wholePair - row(i)[j]);
    }
}

void TripleScan::scanBand(int top, TripleLists& triples, Random& random)
{
    const int bottom = std::min(top + bandWidth, m_size);
    for (int first = top; first < bottom; ++first)
        m_listed[first % bandWidth].assign(triples[first], m_size);
    m_seconds.resize(m_size - top);
    std::iota(m_seconds.begin(), m_seconds.end(), top);
    random.shuffle(m_seconds);

    unsigned count = 0;
    for (const int second : m_seconds) {
        if (++count % 128 == 0)
            m_run.checkpoint();
        for (int first = top; first < std::min(bottom, second); ++first)
            if (row(first)[second] < wholePair - m_leastViolation)
                scanArc(first, second, triples[first]);
    }
}

void TripleScan::scanArc(int first, int second, std::vector<Triple>& triples)
{
    int least = m_leastViolation;
    for (int count = 0; count < mostTriplesPerArc && m_room > 0; ++count, --m_room) {
        const Cycle cycle = mostViolated(first, second, least);
        if (cycle.third < 0)
            return;
        triples.push_back(enforce(cycle));
        least = std::max(least, static_cast<int>(leastShareOfFirstViolation * cycle.violation));
    }
}

void TripleScan::Listed::assign(const std::vector<Triple>& triples, int size)
{
    m_starts.assign(size + 1, 0);
    for (const Triple& triple : triples)
        ++m_starts[triple.multiplier > 0 ? triple.last : triple.middle];
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    m_thirds.resize(triples.size());
    for (const Triple& triple : triples) {
        const bool isUpper = triple.multiplier > 0;
        m_thirds[--m_starts[isUpper ? triple.last : triple.middle]] = isUpper ? triple.middle : triple.last;
    }
}

std::span<const std::uint16_t> TripleScan::Listed::thirdsOf(int second) const
{
    return std::span(m_thirds).subspan(m_starts[second], m_starts[second + 1] - m_starts[second]);
}

TripleScan::Cycle TripleScan::mostViolated(int first, int second, int leastViolation)
{
    const int direct = std::max<int>(row(first)[second], 0);
    if (direct + leastViolation >= wholePair)
        return {};
    const auto search = [&] {
        const std::size_t length = padded(m_size - first - 1);
        const auto tail = [&](int sector) { return std::span(row(sector) + first + 1, length); };
        const kernels::Detour found = kernels::strongestDetour(tail(first), tail(second), direct + leastViolation);
        return Cycle{first, second, found.index < 0 ? -1 : first + 1 + found.index,
                     std::min<int>(found.strength, wholePair) - direct};
    };
    Cycle cycle = search();
    if (cycle.third < 0)
        return cycle;

    const std::span listed = m_listed[first % bandWidth].thirdsOf(second);
    if (std::ranges::find(listed, cycle.third) == listed.end())
        return cycle;

    m_saved.clear();
    for (const int third : listed)
        m_saved.push_back(std::exchange(row(first)[third], masked));
    cycle = search();
    for (std::size_t i = listed.size(); i-- > 0;)
        row(first)[listed[i]] = m_saved[i];
    return cycle;
}

Triple TripleScan::enforce(const Cycle& cycle)
{
    const int i = cycle.first;
    const int j = std::min(cycle.second, cycle.third);
    const int k = std::max(cycle.second, cycle.third);
    assert(i < j && j < k);
    Triple triple{m_index(j, k), static_cast<std::uint16_t>(j), static_cast<std::uint16_t>(k)};
    const Triangle triangle = TrianglesFrom(i, m_index, m_pairs)(triple);
    triple.multiplier = enforcingMultiplier(triangle);
    triangle.applyMultiplierChange(triple.multiplier);
    for (const auto& [a, b] : {std::pair{i, j}, std::pair{j, k}, std::pair{i, k}}) {
        row(a)[b] = extendedX(m_pairs[m_index(a, b)]);
        row(b)[a] = static_cast<std::int16_t>(wholePair - row(a)[b]);
    }
    return triple;
}

} // namespace triangulum

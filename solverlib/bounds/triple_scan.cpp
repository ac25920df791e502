#include "solverlib/bounds/triple_scan.h"

#include "solverlib/kernels/kernels.h"

#include <algorithm>
#include <array>
#include <cassert>
#include <limits>
#include <numeric>
#include <utility>

namespace triangulum {
namespace {

constexpr float masked = std::numeric_limits<float>::quiet_NaN();

// An arc takes further triples while they are nearly as violated as its first.
constexpr int mostTriplesPerArc = 50;
constexpr float leastShareOfFirstViolation = 0.7F;

std::uint32_t backwardPair(const Triple& triple)
{
    return triple.multiplier > 0 ? triple.ik : triple.ij;
}

/// The multiplier at which a violated triple just holds: the least at which some of its arcs together have lost 1.
double enforcingMultiplier(const Triple& triple, std::span<const Pair> pairs)
{
    const bool isUpper = triple.sum(pairs) > 0.5;
    const auto along = [&](std::uint32_t pair, bool isForward) {
        const double x = pairs[pair].unclamped();
        return std::pair{isForward ? x : 1 - x, pairs[pair].stepSize};
    };
    const std::array arcs{along(triple.ij, isUpper), along(triple.jk, isUpper), along(triple.ik, !isUpper)};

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

TripleScan::TripleScan(Run& run, std::size_t mostTriples)
    : m_run(run), m_mostTriples(mostTriples), m_size(run.net().size()), m_index(m_size)
{
    m_run.grow(m_x, static_cast<std::size_t>(m_size) * m_size, masked);
}

void TripleScan::addViolated(std::span<Pair> pairs, std::vector<Triple>& triples, float leastViolation, Random& random)
{
    copyPoint(pairs);
    indexListed(triples);

    Ordering firsts = identityOrdering(m_size);
    random.shuffle(firsts);
    std::vector<int> seconds;
    unsigned scans = 0;
    for (const int first : firsts) {
        seconds.clear();
        for (int second = first + 1; second < m_size; ++second)
            if (row(first)[second] < 1 - leastViolation)
                seconds.push_back(second);
        random.shuffle(seconds);

        for (const int second : seconds) {
            float least = leastViolation;
            for (int count = 0; count < mostTriplesPerArc && triples.size() < m_mostTriples; ++count) {
                if (++scans % 1024 == 0)
                    m_run.checkpoint();
                const Cycle cycle = mostViolated(first, second, least);
                if (cycle.third < 0)
                    break;
                triples.push_back(enforce(cycle, pairs));
                least = std::max(least, leastShareOfFirstViolation * cycle.violation);
            }
        }
    }
}

void TripleScan::copyPoint(std::span<const Pair> pairs)
{
    // In bands, so that the writes to the lower triangle fill whole cache lines.
    constexpr int band = 16;
    for (int top = 0; top < m_size; top += band) {
        m_run.checkpoint();
        const int bottom = std::min(top + band, m_size);
        for (int i = top; i < bottom; ++i)
            for (int j = i + 1; j < m_size; ++j)
                row(i)[j] = static_cast<float>(pairs[m_index(i, j)].x());
        for (int j = top + 1; j < m_size; ++j)
            for (int i = top; i < std::min(bottom, j); ++i)
                row(j)[i] = 1 - row(i)[j];
    }
}

void TripleScan::indexListed(const std::vector<Triple>& triples)
{
    m_listedStart.clear();
    m_run.grow(m_listedStart, m_index.count() + 1, 0U);
    m_run.forEach(triples, [&](const Triple& triple) { ++m_listedStart[backwardPair(triple)]; });
    std::partial_sum(m_listedStart.begin(), m_listedStart.end(), m_listedStart.begin());
    m_listedThirds.resize(triples.size());
    m_run.forEach(triples, [&](const Triple& triple) {
        m_listedThirds[--m_listedStart[backwardPair(triple)]] = triple.multiplier > 0 ? triple.middle : triple.last;
    });
}

TripleScan::Cycle TripleScan::mostViolated(int first, int second, float leastViolation)
{
    const auto search = [&] {
        const float direct = row(first)[second];
        const auto tail = [&](int sector) { return std::span(row(sector) + first + 1, row(sector) + m_size); };
        const auto found = kernels::largestDifference(tail(first), tail(second), direct + leastViolation);
        return Cycle{first, second, found.index < 0 ? -1 : first + 1 + found.index, found.value - direct};
    };
    Cycle cycle = search();
    if (cycle.third < 0)
        return cycle;

    const std::uint32_t pair = m_index(first, second);
    const std::span listed(m_listedThirds.data() + m_listedStart[pair],
                           m_listedThirds.data() + m_listedStart[pair + 1]);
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

Triple TripleScan::enforce(const Cycle& cycle, std::span<Pair> pairs)
{
    const int i = cycle.first;
    const int j = std::min(cycle.second, cycle.third);
    const int k = std::max(cycle.second, cycle.third);
    assert(i < j && j < k);
    Triple triple{m_index(i, j), m_index(j, k), m_index(i, k), static_cast<std::uint16_t>(j),
                  static_cast<std::uint16_t>(k)};
    triple.multiplier = enforcingMultiplier(triple, pairs);
    triple.applyMultiplierChange(pairs, triple.multiplier);
    for (const auto& [a, b] : {std::pair{i, j}, std::pair{j, k}, std::pair{i, k}}) {
        row(a)[b] = static_cast<float>(pairs[m_index(a, b)].x());
        row(b)[a] = 1 - row(a)[b];
    }
    return triple;
}

} // namespace triangulum

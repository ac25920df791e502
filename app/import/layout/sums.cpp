#include "app/import/layout/sums.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace triangulum {
namespace {

/// More would only slow down the search for sums in a large table.
constexpr std::size_t mostPositions = 1000;
/// No table adds up more, and a long list of other statistics must not take quadratic time.
constexpr std::size_t mostParts = 13'000;

/// Calls visit(index of the line, index of the position, value) along the rows of the grid, which is the fast way.
template <typename Visit>
void forEachCell(Lines lines, std::span<const int> some, std::span<const int> positions, Visit visit)
{
    if (lines.axis == Axis::Rows) {
        for (std::size_t line = 0; line < some.size(); ++line) {
            const Grid::Row row = lines.grid.rowAt(some[line]);
            for (std::size_t at = 0; at < positions.size(); ++at)
                visit(line, at, row.value(positions[at]));
        }
        return;
    }
    for (std::size_t at = 0; at < positions.size(); ++at) {
        const Grid::Row row = lines.grid.rowAt(positions[at]);
        for (std::size_t line = 0; line < some.size(); ++line)
            visit(line, at, row.value(some[line]));
    }
}

/// A line folded into a few numbers. Lines whose checksums do not add up cannot add up themselves.
struct Checksum {
    std::array<double, 8> buckets{};
    double size = 0;
    int nonZeros = 0;
};

double misfitOf(Lines lines, int line, std::span<const int> parts, std::span<const int> positions)
{
    const std::vector<double> sums = sumsOf(lines, parts, positions);
    double misfit = 0;
    for (std::size_t at = 0; at < positions.size(); ++at)
        misfit += std::abs(lines.value(line, positions[at]) - sums[at]);
    return misfit;
}

} // namespace

double allowance(double rounding, double size)
{
    return std::clamp(rounding, 1e-3 * size, 0.02 * size);
}

double roundingUnit(Lines lines, int line, std::span<const int> positions)
{
    double unit = 1;
    for (const int at : positions.first(std::min<std::size_t>(positions.size(), 100)))
        while (unit > 1e-7 && std::abs(std::remainder(lines.value(line, at), unit)) > unit * 1e-4)
            unit /= 10;
    return unit;
}

Agreement::Agreement(std::span<const double> first, std::span<const double> second, double unit, int terms)
    : rounding(unit * std::sqrt(terms + 1))
{
    double size = 0;
    for (std::size_t i = 0; i < first.size(); ++i) {
        size += std::max(std::abs(first[i]), std::abs(second[i]));
        misfit += std::abs(first[i] - second[i]);
    }
    misfit = size > 0 ? misfit / size : 0;
    meanSize = size / static_cast<double>(first.size());
    for (std::size_t i = 0; i < first.size(); ++i) {
        const Match found = match(first[i], second[i]);
        compared += found == Match::Negligible ? 0 : 1;
        if (found == Match::Different)
            misses.push_back(static_cast<int>(i));
    }
}

Agreement::Match Agreement::match(double first, double second) const
{
    const double size = std::max(std::abs(first), std::abs(second));
    const double allowed = allowance(rounding, std::max(size, meanSize));
    if (size <= allowed)
        return Match::Negligible;
    return std::abs(first - second) <= allowed ? Match::Same : Match::Different;
}

bool Agreement::holds() const
{
    return compared >= 2 && (misfit <= 0.01 || (5 * std::ssize(misses) <= compared && misfit <= 0.05));
}

std::vector<Sum> findSums(Lines lines, std::span<const int> candidates, std::span<const int> allPositions)
{
    const std::vector<int> positions = sampleOf(allPositions, mostPositions);
    std::vector<Checksum> checksums(candidates.size());
    forEachCell(lines, candidates, positions, [&](std::size_t line, std::size_t at, double value) {
        Checksum& checksum = checksums[line];
        checksum.buckets[at % checksum.buckets.size()] += value;
        checksum.size += std::abs(value);
        checksum.nonZeros += value != 0 ? 1 : 0;
    });

    std::vector<int> leaves;
    std::vector<const Checksum*> leafChecksums;
    const auto countParts = [&](int line, const Checksum& checksum) {
        const double rounding = roundingUnit(lines, line, positions) * static_cast<double>(positions.size()) / 2;
        Checksum rest = checksum;
        double size = 0;
        double largest = 0;
        int found = 0;
        for (std::size_t parts = 1; parts <= std::min(leaves.size(), mostParts) && size < 3 * checksum.size; ++parts) {
            const Checksum& part = *leafChecksums[leaves.size() - parts];
            size += part.size;
            largest = std::max(largest, part.size);
            double mismatch = 0;
            for (std::size_t bucket = 0; bucket < rest.buckets.size(); ++bucket)
                mismatch += std::abs(rest.buckets[bucket] -= part.buckets[bucket]);

            const double allowed = allowance(rounding * std::sqrt(parts), checksum.size);
            const bool isMoreThanACopy = size - largest > allowed;
            // The longest run wins, so that the empty sectors at its far end belong to it.
            if (isMoreThanACopy && mismatch <= allowed &&
                ((found > 0 && part.size == 0) ||
                 misfitOf(lines, line, std::span(leaves).last(parts), positions) <= allowed))
                found = static_cast<int>(parts);
        }
        return found;
    };

    std::vector<Sum> sums;
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        if (const int parts = checksums[i].nonZeros >= 2 ? countParts(candidates[i], checksums[i]) : 0; parts > 0) {
            sums.push_back({candidates[i], leaves[leaves.size() - parts], parts});
        } else {
            leaves.push_back(candidates[i]);
            leafChecksums.push_back(&checksums[i]);
        }
    }
    return sums;
}

double dominance(Lines lines, int line, std::span<const int> others, std::span<const int> allPositions)
{
    const std::vector<int> positions = sampleOf(allPositions, mostPositions);
    const std::vector<double> sums = sumsOf(lines, others, positions);
    const bool isAmongThem = contains(others, line);
    int tested = 0;
    int covered = 0;
    for (std::size_t at = 0; at < positions.size(); ++at) {
        const double own = lines.value(line, positions[at]);
        if (const double rest = sums[at] - (isAmongThem ? own : 0); rest > 0) {
            ++tested;
            covered += own >= rest - allowance(rest, rest) ? 1 : 0;
        }
    }
    return tested < 2 ? 0 : 1.0 * covered / tested;
}

bool areBalanced(const Grid& grid, const Block& block, int row, int column)
{
    return Agreement(valuesOf({grid, Axis::Rows}, row, block.columns.sectors),
                     valuesOf({grid, Axis::Columns}, column, block.rows.sectors), 0, 1)
        .holds();
}

std::vector<double> valuesOf(Lines lines, int line, std::span<const int> positions)
{
    return sumsOf(lines, std::array{line}, positions);
}

std::vector<double> sumsOf(Lines lines, std::span<const int> parts, std::span<const int> positions)
{
    std::vector<double> sums(positions.size());
    if (lines.axis == Axis::Columns) {
        std::ranges::transform(positions, sums.begin(), [&](int row) {
            return sumAlong({lines.grid, Axis::Rows}, row, parts);
        });
        return sums;
    }
    forEachCell(lines, parts, positions, [&](std::size_t, std::size_t at, double value) { sums[at] += value; });
    return sums;
}

double sumAlong(Lines lines, int line, std::span<const int> positions)
{
    double sum = 0;
    forEachCell(lines, std::array{line}, positions, [&](std::size_t, std::size_t, double value) { sum += value; });
    return sum;
}

} // namespace triangulum

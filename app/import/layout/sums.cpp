#include "app/import/layout/sums.h"

#include <cmath>

namespace triangulum {
namespace {

/// A line folded into a few numbers. Lines whose checksums do not add up cannot add up themselves.
struct Checksum {
    std::array<double, 8> buckets{};
    double size = 0;
    int nonZeros = 0;
};

std::vector<Checksum> takeChecksums(Lines lines, std::span<const int> candidates, std::span<const int> positions)
{
    std::vector<Checksum> checksums(candidates.size());
    const auto add = [&](std::size_t line, std::size_t at) {
        const double value = lines.value(candidates[line], positions[at]);
        Checksum& checksum = checksums[line];
        checksum.buckets[at % checksum.buckets.size()] += value;
        checksum.size += std::abs(value);
        checksum.nonZeros += value != 0 ? 1 : 0;
    };
    // Either way, along the rows of the grid.
    const bool isByLine = lines.axis == Axis::Rows;
    for (std::size_t outer = 0; outer < (isByLine ? candidates : positions).size(); ++outer)
        for (std::size_t inner = 0; inner < (isByLine ? positions : candidates).size(); ++inner)
            isByLine ? add(outer, inner) : add(inner, outer);
    return checksums;
}

/// The place of the last digit that the line's numbers have.
double roundingUnit(Lines lines, int line, std::span<const int> positions)
{
    double unit = 1;
    for (const int at : positions.first(std::min<std::size_t>(positions.size(), 100)))
        while (unit > 1e-7 && std::abs(std::remainder(lines.value(line, at), unit)) > unit * 1e-4)
            unit /= 10;
    return unit;
}

bool addsUp(Lines lines, int line, std::span<const int> parts, std::span<const int> positions, double allowance)
{
    for (const int at : positions) {
        double difference = lines.value(line, at);
        for (const int part : parts)
            difference -= lines.value(part, at);
        allowance -= std::abs(difference);
        if (allowance < 0)
            return false;
    }
    return true;
}

} // namespace

std::vector<Sum> findSums(Lines lines, std::span<const int> candidates, std::span<const int> positions)
{
    const std::vector<Checksum> checksums = takeChecksums(lines, candidates, positions);
    std::vector<Sum> sums;
    std::vector<int> leaves;
    std::vector<const Checksum*> leafChecksums;

    const auto countParts = [&](int line, const Checksum& checksum) {
        const double rounding = roundingUnit(lines, line, positions) * static_cast<double>(positions.size()) / 2;
        Checksum rest = checksum;
        double size = 0;
        double largest = 0;
        int found = 0;
        for (std::size_t parts = 1; parts <= leaves.size() && size < 3 * checksum.size; ++parts) {
            const Checksum& part = *leafChecksums[leaves.size() - parts];
            size += part.size;
            largest = std::max(largest, part.size);
            double mismatch = 0;
            for (std::size_t bucket = 0; bucket < rest.buckets.size(); ++bucket)
                mismatch += std::abs(rest.buckets[bucket] -= part.buckets[bucket]);

            // Each part was rounded on its own, but in a table of small numbers that must not excuse everything.
            const double allowance =
                std::clamp(rounding * std::sqrt(parts), 1e-3 * checksum.size, 0.02 * checksum.size);
            const bool isMoreThanACopy = size - largest > allowance;
            // The longest run wins, so that the empty sectors at its far end belong to it.
            if (isMoreThanACopy && mismatch <= allowance &&
                ((found > 0 && part.size == 0) ||
                 addsUp(lines, line, std::span(leaves).last(parts), positions, allowance)))
                found = static_cast<int>(parts);
        }
        return found;
    };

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

bool coversOthers(Lines lines, int line, std::span<const int> others, std::span<const int> positions)
{
    int tested = 0;
    int covered = 0;
    for (const int at : positions) {
        double sum = 0;
        for (const int other : others)
            sum += other == line ? 0 : lines.value(other, at);
        if (sum > 0) {
            ++tested;
            covered += lines.value(line, at) >= 0.98 * sum ? 1 : 0;
            if (10 * static_cast<std::size_t>(tested - covered) > positions.size())
                return false;
        }
    }
    return tested >= 2 && 10 * covered >= 9 * tested;
}

bool areBalanced(const Grid& grid, const Block& block, int row, int column)
{
    double mismatch = 0;
    double size = 0;
    for (int i = 0; i < block.size(); ++i) {
        const double input = grid.value(row, block.columns.sectors[i]);
        mismatch += std::abs(input - grid.value(block.rows.sectors[i], column));
        size += std::abs(input);
    }
    return size > 0 && mismatch <= 0.01 * size;
}

bool isClosedAccount(const Grid& grid, const Block& block, int count)
{
    double mismatch = 0;
    double size = 0;
    for (int i = 0; i < count; ++i) {
        const double sales = sumAlong({grid, Axis::Rows}, block.rows.sectors[i], block.columns.sectors);
        mismatch += std::abs(sales - sumAlong({grid, Axis::Columns}, block.columns.sectors[i], block.rows.sectors));
        size += std::abs(sales);
    }
    return size > 0 && mismatch <= 0.01 * size;
}

bool areCopies(Lines lines, int first, int second, std::span<const int> positions)
{
    return addsUp(lines, first, std::array{second}, positions, 0) && takeCensus(lines, first, positions).nonZeros > 0;
}

double sumAlong(Lines lines, int line, std::span<const int> positions)
{
    double sum = 0;
    for (const int at : positions)
        sum += lines.value(line, at);
    return sum;
}

} // namespace triangulum

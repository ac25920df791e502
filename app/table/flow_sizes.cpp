#include "app/table/flow_sizes.h"

#include <algorithm>
#include <cmath>
#include <cstdint>

namespace triangulum {

FlowSizes::FlowSizes(const Matrix& flows)
{
    // By column, so that the loop has no chain from one cell to the next.
    const int size = flows.size();
    std::vector<double> least(size, lowest);
    std::vector<double> most(size);
    std::vector<double> mostNegative(size);
    for (int i = 0; i < size; ++i) {
        const std::span<const double> row = flows.row(i);
        for (const auto& [first, end] : {std::pair{0, i}, {i + 1, size}}) {
            for (int j = first; j < end; ++j) {
                const double flow = std::abs(row[j]);
                least[j] = std::min(least[j], flow > 0 ? flow : std::numeric_limits<double>::infinity());
                most[j] = std::max(most[j], flow);
                mostNegative[j] = std::min(mostNegative[j], row[j]);
            }
        }
    }
    for (int j = 0; j < size; ++j) {
        lowest = std::min(lowest, least[j]);
        highest = std::max(highest, most[j]);
        hasNegatives = hasNegatives || mostNegative[j] < 0 || flows(j, j) < 0;
    }

    constexpr int mostRows = 500;
    std::vector<double> sample;
    for (int i = 0; i < size; i += 1 + size / mostRows)
        for (int j = 0; j < size; ++j)
            if (i != j && flows(i, j) != 0)
                sample.push_back(std::abs(flows(i, j)));
    if (sample.empty())
        return;
    // A pixel shows the largest of its cells, so among very many cells, fewer may count as large.
    const std::int64_t oneIn = std::max<std::int64_t>(100, std::int64_t{size} * size / 40'000);
    const auto place = sample.begin() + std::ssize(sample) / oneIn;
    std::ranges::nth_element(sample, place, std::greater{});
    large = *place;
}

} // namespace triangulum

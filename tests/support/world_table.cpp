#include "tests/support/world_table.h"

#include "solverlib/model/random.h"

#include <algorithm>
#include <cmath>

namespace triangulum::testing {
namespace {

/// Industries belong to this many branches, which is the level at which regions differ.
constexpr int branches = 35;

/// About log-normal, with a mean of 1.
double noise(Random& random, double deviation)
{
    double sum = 0;
    for (int term = 0; term < 3; ++term)
        sum += 2 * random.fraction() - 1;
    return std::exp(deviation * (sum - deviation / 2));
}

std::vector<double> noises(Random& random, int count, double deviation)
{
    std::vector<double> values(count);
    std::ranges::generate(values, [&] { return noise(random, deviation); });
    return values;
}

/// The flows between the branches of all regions.
Matrix coarseFlows(int regions, Random& random)
{
    const std::vector<double> regionSizes = noises(random, regions, 1.6);
    const std::vector<double> branchSizes = noises(random, branches, 0.7);
    const std::vector<double> openness = noises(random, branches, 1.2);
    const std::vector<double> technology = noises(random, branches * branches, 1.3);
    const std::vector<double> ties = noises(random, regions * regions, 1);
    const std::vector<double> strengths = noises(random, regions * branches, 0.6);

    Matrix flows(regions * branches);
    for (int i = 0; i < flows.size(); ++i) {
        const auto [from, supplier] = std::div(i, branches);
        const std::vector<double> markets = noises(random, regions, 1);
        for (int j = 0; j < flows.size(); ++j) {
            const auto [to, user] = std::div(j, branches);
            const double tie = ties[std::min(from, to) * regions + std::max(from, to)];
            const double share =
                from == to ? 1 : 0.35 * openness[supplier] * tie * markets[to] * regionSizes[from] / regions;
            // Goods flow mostly from the early branches to the late ones.
            flows(i, j) = 1000 * share * regionSizes[to] * branchSizes[supplier] * branchSizes[user] * strengths[i] *
                          strengths[j] * technology[supplier * branches + user] * (supplier <= user ? 1 : 0.27) *
                          noise(random, 0.7);
        }
    }
    return flows;
}

} // namespace

Matrix inventedWorld(int regions, int industries, std::uint64_t seed)
{
    Random random(seed);
    const Matrix coarse = coarseFlows(regions, random);
    const std::vector<double> technology = noises(random, industries * industries, 1.2);
    Matrix flows(regions * industries);
    for (int i = 0; i < flows.size(); ++i)
        for (int j = 0; j < flows.size(); ++j)
            flows(i, j) = coarse(i * branches / industries, j * branches / industries) *
                          technology[i % industries * industries + j % industries] * noise(random, 0.5);
    return flows;
}

} // namespace triangulum::testing

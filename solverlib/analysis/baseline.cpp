#include "solverlib/analysis/baseline.h"

#include "solverlib/analysis/sampling.h"
#include "solverlib/methods/registry.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace triangulum {
namespace {

Matrix swappedAtRandom(Matrix weights, Random& random)
{
    for (int i = 0; i < weights.size(); ++i)
        for (int j = 0; j < i; ++j)
            if (random.below(2) == 0)
                std::swap(weights(i, j), weights(j, i));
    return weights;
}

std::optional<double> searchedLinearity(const Problem& problem, const Budget& budget, Random& random)
{
    const int children = std::clamp(100'000 / problem.size(), 20, 1000);
    Settings settings = budget.settings();
    settings.parameters["population"] = std::clamp(children / 50, 4, 10);
    settings.parameters["annealing"] = 0;
    settings.limits.iterations = children;
    settings.seed = random.next();
    const Result result = solve(*findMethod("memetic"), problem, settings, budget.stop());
    return isRepeatable(result) ? problem.linearity(result.objective) : std::nullopt;
}

} // namespace

std::optional<double> Baseline::mean() const
{
    if (linearities.empty())
        return std::nullopt;
    return std::accumulate(linearities.begin(), linearities.end(), 0.0) / static_cast<double>(linearities.size());
}

std::optional<double> Baseline::high() const
{
    if (linearities.empty())
        return std::nullopt;
    std::vector<double> values = linearities;
    std::ranges::sort(values);
    return values[values.size() - 1 - tailOf(values.size())];
}

Baseline findBaseline(const Problem& problem, std::uint64_t seed, const Budget& budget, int threads,
                      const BaselineSink& sink)
{
    const std::optional<double> ceiling = problem.linearity(problem.pairBound());
    // The draws of a large table differ less, and cost more.
    const int wanted = ceiling ? std::clamp(15'000 / problem.size(), 20, 100) : 0;
    const auto draw = [&](Random& random) {
        return searchedLinearity(Problem(swappedAtRandom(problem.weights(), random)), budget, random);
    };
    const auto show = [&](std::vector<double> linearities) {
        if (sink)
            sink({seed, wanted, std::move(linearities), ceiling});
    };
    return {seed, wanted, sample<double>(wanted, seed, budget, threads, draw, show), ceiling};
}

} // namespace triangulum

#include "app/table/generators.h"

#include "solverlib/model/ordering.h"
#include "solverlib/model/random.h"

#include <algorithm>
#include <cmath>

namespace triangulum {

Matrix euclideanInstance(int size, double zeroShare, std::uint64_t seed)
{
    constexpr double side = 100;
    constexpr int perturbation = 30;
    Random random(seed);
    std::vector<std::pair<double, double>> points(size);
    for (auto& [x, y] : points) {
        x = side * random.fraction();
        y = side * random.fraction();
    }

    // Each cell is zeroed with the chance that leaves exactly the share asked for.
    double cellsLeft = size * (size - 1.0);
    double zerosLeft = std::ceil(zeroShare * cellsLeft - 1e-9);
    Matrix weights(size);
    for (int i = 0; i < size; ++i) {
        for (int j = 0; j < size; ++j) {
            if (i == j)
                continue;
            if (random.fraction() * cellsLeft-- < zerosLeft)
                --zerosLeft;
            else
                weights(i, j) =
                    std::rint(std::hypot(points[i].first - points[j].first, points[i].second - points[j].second)) +
                    random.below(perturbation + 1);
        }
    }
    return weights;
}

Matrix inventedEconomy(int size, std::uint64_t seed)
{
    const int sectors = size > 200 ? 50 : size;
    Random random(seed);
    const auto spread = [&](double decades) {
        const double first = random.fraction();
        return std::pow(10, decades * (first + random.fraction() - 1));
    };

    // Goods flow mostly one way, from the sectors of one stage of production to those of later ones.
    Ordering stages = identityOrdering(sectors);
    random.shuffle(stages);
    Matrix technology(sectors);
    for (int i = 0; i < sectors; ++i)
        for (int j = 0; j < sectors; ++j)
            technology(i, j) = random.below(4) == 0 ? 0 : spread(2) * (stages[i] <= stages[j] ? 1 : 0.3);
    std::vector<double> outputs(size);
    std::ranges::generate(outputs, [&] { return spread(1.5); });

    Matrix flows(size);
    for (int i = 0; i < size; ++i)
        for (int j = 0; j < size; ++j)
            flows(i, j) = std::rint(technology(i % sectors, j % sectors) * std::sqrt(outputs[i]) * outputs[j] *
                                    spread(1) * (i / sectors == j / sectors ? 30 : 0.2));
    return flows;
}

} // namespace triangulum

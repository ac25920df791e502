#include "tests/support/oracle.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace triangulum::testing {
namespace {

double randomWeight(Kind kind, Random& random)
{
    switch (kind) {
    case Kind::Ties:
    case Kind::Tournament:
        return random.below(3);
    case Kind::Sparse:
        return random.below(3) == 0 ? random.below(1000) : 0;
    case Kind::Negatives:
        return random.below(201) - 100;
    case Kind::Decimals:
        return (random.below(100'000) - 5000) / 1000.0;
    case Kind::Reals:
        return random.fraction();
    case Kind::Tiny:
        return random.below(50) * 1e-6;
    case Kind::Huge:
        return std::floor(random.fraction() * 1e12);
    case Kind::MixedSizes:
        return std::pow(10, random.fraction() * 18 - 6);
    case Kind::NearlySymmetric:
        return 1e12 + random.below(20);
    }
    return 0;
}

} // namespace

long double objectiveOf(const Matrix& weights, std::span<const int> order)
{
    long double sum = 0;
    for (std::size_t later = 0; later < order.size(); ++later)
        for (std::size_t earlier = 0; earlier < later; ++earlier)
            sum += weights(order[earlier], order[later]);
    return sum;
}

long double optimumOf(const Matrix& weights)
{
    const auto size = static_cast<unsigned>(weights.size());
    std::vector<long double> best(1U << size, -std::numeric_limits<long double>::infinity());
    best[0] = 0;
    for (unsigned placed = 0; placed < best.size(); ++placed) {
        for (unsigned next = 0; next < size; ++next) {
            if ((placed >> next & 1U) != 0)
                continue;
            long double sum = best[placed];
            for (unsigned earlier = 0; earlier < size; ++earlier)
                if ((placed >> earlier & 1U) != 0)
                    sum += weights(static_cast<int>(earlier), static_cast<int>(next));
            best[placed | 1U << next] = std::max(best[placed | 1U << next], sum);
        }
    }
    return best.back();
}

Matrix randomWeights(Kind kind, int size, Random& random)
{
    Matrix weights(size);
    for (int i = 0; i < size; ++i)
        for (int j = 0; j < size; ++j)
            weights(i, j) = randomWeight(kind, random);
    for (int i = 0; i < size && kind == Kind::Tournament; ++i)
        for (int j = 0; j < i; ++j)
            weights(j, i) = 1 - (weights(i, j) = random.below(2));
    return weights;
}

Matrix fence(int pales)
{
    Matrix weights(2 * pales);
    for (int upper = 0; upper < pales; ++upper)
        for (int lower = 0; lower < pales; ++lower)
            (upper == lower ? weights(upper, pales + lower) : weights(pales + lower, upper)) = 1;
    return weights;
}

Matrix moebiusLadder(bool isReversed)
{
    Matrix weights(6);
    for (const int arc : {16, 24, 34, 36, 41, 45, 51, 52, 53, 62, 65}) {
        const int from = arc / 10 - 1;
        const int to = arc % 10 - 1;
        (isReversed ? weights(to, from) : weights(from, to)) = 1;
    }
    return weights;
}

} // namespace triangulum::testing

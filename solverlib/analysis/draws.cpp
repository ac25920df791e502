#include "solverlib/analysis/draws.h"

#include "solverlib/analysis/sampling.h"
#include "solverlib/analysis/tie_shuffle.h"
#include "solverlib/methods/automatic.h"
#include "solverlib/methods/registry.h"
#include "solverlib/model/empty_sectors.h"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

namespace triangulum {
namespace {

/// Standard normal numbers, by Marsaglia's polar method.
class Normal
{
public:
    explicit Normal(Random& random) : m_random(random) {}

    double next()
    {
        if (std::exchange(m_hasSpare, false))
            return m_spare;
        for (;;) {
            const double u = 2 * m_random.fraction() - 1;
            const double v = 2 * m_random.fraction() - 1;
            if (const double square = u * u + v * v; square > 0 && square < 1) {
                const double factor = std::sqrt(-2 * std::log(square) / square);
                m_spare = v * factor;
                m_hasSpare = true;
                return u * factor;
            }
        }
    }

private:
    Random& m_random;
    double m_spare = 0;
    bool m_hasSpare = false;
};

/// What the table itself tells its draws.
struct Groundwork {
    WarmStart start;
    std::int64_t mostRounds = 0; ///< For each draw.
};

/// Solves the 3-cycle relaxation afresh: a proof's own multipliers rest on pairs that it has fixed.
CycleDual::Start startFrom(const Problem& problem, const Ordering& order, std::int64_t mostRounds, const Budget& budget)
{
    Run run(problem, budget.settings(), budget.stop());
    CycleDual dual(run, order, CycleDual::defaultMostTriples);
    Random random(1);
    const double score = problem.net().score(order);
    for (int round = 0; round < mostRounds; ++round) {
        if (round % 5 == 0)
            dual.separate(random);
        if (problem.net().settles(dual.improve(), score))
            break;
    }
    return dual.start();
}

std::optional<Groundwork> layGroundwork(const Problem& problem, const Ordering& known, const Budget& budget)
{
    // A round takes time in proportion to the pairs at least.
    const std::int64_t pairs = std::int64_t{problem.size()} * problem.size();
    const std::int64_t tableRounds = std::clamp<std::int64_t>(500'000'000 / pairs, 100, 10'000);
    constexpr std::int64_t startRounds = 100;

    Settings settings = budget.settings();
    settings.limits.iterations = tableRounds;
    const Result table = solve(methods().front(), problem, settings, budget.stop());
    if (!isRepeatable(table))
        return std::nullopt;
    const bool isProven = table.status == Status::Optimal;
    const bool isKnownBetter = !isProven && !known.empty() && problem.objective(known) > table.objective;
    try {
        // Where the table itself has no proof, few draws would have one, however long they took.
        return Groundwork{{startFrom(problem, isKnownBetter ? known : table.order, startRounds, budget), isProven},
                          isProven ? 10 * tableRounds : tableRounds / 25};
    } catch (const Run::Ended&) {
        return std::nullopt;
    }
}

std::optional<Draw> solveDraw(const Problem& problem, const Groundwork& groundwork, const Budget& budget,
                              Random& random)
{
    Settings settings = budget.settings();
    settings.limits.iterations = groundwork.mostRounds;
    settings.seed = random.next();
    Result result = solveFrom(groundwork.start, problem, settings, budget.stop());
    if (!isRepeatable(result))
        return std::nullopt;
    const std::size_t placed = result.order.size() - emptySectors(problem.weights()).size();
    shuffleTies(problem.net(), std::span(result.order).first(placed), random);
    return Draw{std::move(result.order), problem.linearity(result.objective), result.status == Status::Optimal};
}

} // namespace

int Draws::provenCount() const
{
    return static_cast<int>(std::ranges::count_if(finished, &Draw::isProven));
}

Matrix drawnWeights(const Matrix& weights, double percent, Random& random)
{
    Normal normal(random);
    Matrix drawn = weights;
    for (int i = 0; i < drawn.size(); ++i)
        for (int j = 0; j < drawn.size(); ++j)
            if (i != j && drawn(i, j) != 0)
                drawn(i, j) = std::clamp(drawn(i, j) * std::exp(normal.next() * percent / 100), -Problem::largestWeight,
                                         Problem::largestWeight);
    return drawn;
}

Draws solveDraws(const Problem& problem, const DrawSettings& settings, const Budget& budget, int threads,
                 const DrawSink& sink, const Ordering& known)
{
    const bool isPercentInRange = settings.percent >= 0 && settings.percent <= DrawSettings::mostPercent;
    if (!isPercentInRange || settings.wanted < 1 || settings.wanted > DrawSettings::mostDraws)
        throw std::invalid_argument("The uncertainty or the number of draws is out of range.");
    if (!known.empty() && !isPermutation(known, problem.size()))
        throw std::invalid_argument("The known ordering is not one of this problem.");

    const std::optional<Groundwork> groundwork = layGroundwork(problem, known, budget);
    if (!groundwork)
        return {settings, {}};
    const auto draw = [&](Random& random) {
        const Problem drawn(drawnWeights(problem.weights(), settings.percent, random));
        return solveDraw(drawn, *groundwork, budget, random);
    };
    const auto show = [&](std::vector<Draw> finished) {
        if (sink)
            sink({settings, std::move(finished)});
    };
    return {settings, sample<Draw>(settings.wanted, settings.seed, budget, threads, draw, show)};
}

} // namespace triangulum

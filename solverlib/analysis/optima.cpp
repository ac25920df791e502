#include "solverlib/analysis/optima.h"

#include "solverlib/methods/automatic.h"
#include "solverlib/methods/registry.h"

#include <cassert>
#include <cmath>
#include <numeric>

namespace triangulum {
namespace {

/// Net flows that add up to less than this are solved without a tolerance.
constexpr double largestExactTotal = 0.99e10;

/// The finest power of ten that leaves room to magnify by the number of sectors.
double unitFor(const Problem& problem)
{
    if (problem.tolerance() == 0)
        return 0;
    const double total = problem.net().unscaled(problem.net().total());
    return std::pow(10, std::ceil(std::log10(1.1 * total * problem.size() / largestExactTotal)));
}

/// The net flow between two weights, each rounded to the unit.
double netUnits(double forward, double backward, double unit)
{
    // Weights this large have no digits below the unit, and dividing them would lose some of their difference.
    if (std::max(std::abs(forward), std::abs(backward)) / unit > 0x1p52)
        return std::rint((forward - backward) / unit);
    return std::rint(forward / unit) - std::rint(backward / unit);
}

Matrix wholeNetFlows(const Problem& problem, double unit)
{
    const Matrix& weights = problem.weights();
    Matrix whole(problem.size());
    for (int i = 0; i < whole.size(); ++i)
        for (int j = 0; j < whole.size(); ++j)
            whole(i, j) = std::max(0.0, unit == 0 ? problem.net()(i, j) : netUnits(weights(i, j), weights(j, i), unit));
    return whole;
}

double sumOf(const Matrix& matrix)
{
    double sum = 0;
    for (int i = 0; i < matrix.size(); ++i)
        sum = std::accumulate(matrix.row(i).begin(), matrix.row(i).end(), sum);
    return sum;
}

} // namespace

Optima::Optima(const Problem& problem, const Budget& budget)
    : m_budget(budget), m_roundedTo(unitFor(problem)), m_whole(wholeNetFlows(problem, m_roundedTo))
{
    const Result result = solve(methods().front(), m_whole, budget.settings(), budget.stop());
    m_any = result.order;
    m_isProven = result.status == Status::Optimal && m_whole.tolerance() == 0;
}

Matrix Optima::magnified(double factor) const
{
    Matrix weights = m_whole.weights();
    for (int i = 0; i < weights.size(); ++i)
        for (double& weight : weights.row(i))
            weight *= factor;
    return weights;
}

PartialOrder Optima::commonPairs() const
{
    constexpr int mostRounds = 400;
    const int size = m_whole.size();
    const double optimum = m_whole.net().score(m_any);
    PartialOrder common(size);
    try {
        Run run(m_whole, m_budget.settings(), m_budget.stop());
        CycleDual dual(run, m_any, CycleDual::defaultMostTriples);
        Random random(1);
        for (int round = 0; round < mostRounds; ++round) {
            if (round % 5 == 0)
                dual.separate(random);
            if (dual.improve() < optimum + 0.01)
                break;
        }

        // To reverse a pair costs its reduced weight, and no optimum can pay more than the bound's excess.
        const Certificate certificate = dual.certify();
        const double excess = certificate.bound(dual.fixed()) - optimum;
        for (int i = size - 2; i >= 0; --i)
            for (int j = i + 1; j < size; ++j)
                if (certificate.reducedWeight(PairIndex(size)(i, j)) > excess + 1e-3)
                    common.fix({m_any[i], m_any[j]});
    } catch (const Run::Ended&) {
        // No pair is known.
    }
    assert(common.isAcyclicAndClosed());
    return common;
}

Optima::Choice Optima::favouring(const std::vector<Arc>& arcs) const
{
    Matrix bonus(m_whole.size());
    for (const Arc arc : arcs)
        bonus(arc.from, arc.to) += 1;
    return bestWithBonus(m_whole.weights(), bonus, {});
}

Optima::Choice Optima::favouring(const Matrix& bonus, const PartialOrder& common) const
{
    const int size = m_whole.size();
    Matrix freeFlows = m_whole.weights();
    Matrix freeBonus = bonus;
    // Short arcs come first, so that those which follow from them are left out.
    PartialOrder implied(size);
    std::vector<Arc> fixedPairs;
    for (int i = size - 2; i >= 0; --i) {
        for (int j = i + 1; j < size; ++j) {
            const int a = m_any[i];
            const int b = m_any[j];
            if (!common.precedes(a, b))
                continue;
            freeFlows(a, b) = freeFlows(b, a) = freeBonus(a, b) = freeBonus(b, a) = 0;
            if (implied.isFree(a, b) && implied.fix({a, b}))
                fixedPairs.push_back({a, b});
        }
    }
    return bestWithBonus(freeFlows, freeBonus, fixedPairs);
}

Optima::Choice Optima::bestWithBonus(const Matrix& flows, const Matrix& bonus, const std::vector<Arc>& fixedPairs) const
{
    // With a factor above the largest bonus, the result is sure to be an optimum. A smaller one serves whenever the
    // result turns out to be one.
    const double mostBonus = sumOf(bonus);
    const double largestExactFactor = std::floor((largestExactTotal - mostBonus) / std::max(1.0, sumOf(flows)));
    for (double factor = std::clamp(largestExactFactor, 1.0, mostBonus + 1);; factor = mostBonus + 1) {
        Matrix weights = bonus;
        for (int i = 0; i < weights.size(); ++i)
            for (int j = 0; j < weights.size(); ++j)
                weights(i, j) += factor * flows(i, j);
        const Problem problem(std::move(weights));
        Settings settings = m_budget.settings();
        settings.fixedPairs = fixedPairs;
        const Result result = solveFrom({.dual = {m_any, {}}, .isProven = true}, problem, settings, m_budget.stop());
        if (contains(result.order))
            return {result.order, m_isProven && result.status == Status::Optimal && problem.tolerance() < 1};
        if (factor > mostBonus || m_budget.isSpent())
            return {m_any};
    }
}

} // namespace triangulum

#pragma once

#include "solverlib/model/net_flows.h"
#include "solverlib/model/partial_order.h"
#include "solverlib/model/problem.h"
#include "solverlib/model/settings.h"

#include <algorithm>
#include <chrono>
#include <stop_token>

namespace triangulum {

/// What all the runs of one analysis may take together.
class Budget
{
public:
    explicit Budget(double seconds, std::stop_token stop = {}) : m_seconds(seconds), m_stop(std::move(stop)) {}

    bool isSpent() const { return m_stop.stop_requested() || secondsLeft() <= 0; }
    const std::stop_token& stop() const { return m_stop; }

    /// Limits a run that starts now to the time that is left.
    Settings settings() const { return {.limits = {.seconds = std::max(secondsLeft(), 1e-6)}}; }

private:
    double secondsLeft() const
    {
        return m_seconds - std::chrono::duration<double>(std::chrono::steady_clock::now() - m_start).count();
    }

    double m_seconds;
    std::stop_token m_stop;
    std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
};

/// The set of all optimal orderings of a problem. Ties need whole numbers, so a problem whose proofs leave a
/// tolerance is rounded first, and the set is that of the rounded problem.
class Optima
{
public:
    Optima(const Problem& problem, const Budget& budget);

    /// The unit that the weights were rounded to; 0 if they are as given.
    double roundedTo() const { return m_roundedTo; }

    /// False if the budget ended before the optimum was proven. Then `any()` is only the best found.
    bool isProven() const { return m_isProven; }
    const Ordering& any() const { return m_any; }
    bool contains(const Ordering& order) const { return m_whole.net().score(order) == m_whole.net().score(m_any); }

    /// The problem whose optima these are: its weights are the positive net flows, as whole numbers.
    const Problem& whole() const { return m_whole; }

    /// The weights of whole() times a factor, so that a bonus of 1 counts for less than any real difference.
    Matrix magnified(double factor) const;

    /// Pairs that stand the same way in every optimum. There may be more.
    PartialOrder commonPairs() const;

    struct Choice {
        Ordering order; ///< Always one of the set.
        bool isProven = false;
    };

    /// The optimum in which the most of these arcs run forward.
    Choice favouring(const std::vector<Arc>& arcs) const;

    /// The optimum with the largest sum of `bonus` above the diagonal. The bonuses are whole and not negative, and
    /// `common` is from commonPairs(). Only the other pairs are magnified, which leaves room for large bonuses.
    Choice favouring(const Matrix& bonus, const PartialOrder& common) const;

private:
    Choice bestWithBonus(const Matrix& flows, const Matrix& bonus, const std::vector<Arc>& fixedPairs) const;

    const Budget& m_budget;
    double m_roundedTo;
    Problem m_whole;
    Ordering m_any;
    bool m_isProven = false;
};

} // namespace triangulum

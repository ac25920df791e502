#pragma once

#include "solverlib/analysis/series_bound.h"

#include <array>
#include <compare>

namespace triangulum {

/// Looks for the optima of a series that agree most over the `raised` sectors. What it keeps agrees no less than the
/// start, as a whole and from first to last, over those and over the `guarded` ones.
class SeriesSearch
{
public:
    using Orders = std::vector<Ordering>;

    SeriesSearch(std::span<const SeriesTable> tables, MatchedSectors raised, MatchedSectors guarded, Orders start,
                 const Budget& budget);

    const Orders& best() const { return m_best; }

    /// Lets each table in turn take the optimum that agrees most with all others, until none gains. Keeps the outcome
    /// unless the best so far is better.
    void descendFrom(Orders orders);

    /// Chooses anew for each table that is not `settled`, in the order of `turns`. Those still to choose have a say
    /// only on the pairs that they cannot change, so that a tie which many have settled alike can still be turned.
    Orders rebuilt(Orders orders, std::vector<bool> settled, std::span<const int> turns) const;

private:
    /// In discordant pairs, and by falling importance.
    struct Cost {
        std::int64_t lost = 0; ///< By how much the figures that must not fall are below the start's.
        std::int64_t raised = 0;
        std::int64_t guarded = 0;

        auto operator<=>(const Cost&) const = default;
    };

    /// What one discordant pair counts for in a table's choice.
    struct Emphasis {
        double raised = 1;
        double guarded = 1;
        double otherEnd = 1; ///< A factor, between the first table and the last.
    };

    using Distances = std::array<std::int64_t, 4>;

    Distances distancesOf(const Orders& orders) const;
    Cost costOf(const Orders& orders) const;
    Ordering choice(std::size_t table, const Orders& orders, const std::vector<bool>& settled, Emphasis emphasis) const;
    bool improve(std::size_t table, Orders& orders, Cost& cost) const;

    std::span<const SeriesTable> m_tables;
    MatchedSectors m_raised;
    MatchedSectors m_guarded;
    const Budget& m_budget;
    Orders m_best;
    Distances m_start;
    double m_priority; ///< The emphasis with which one list of sectors prevails over the other.
};

} // namespace triangulum

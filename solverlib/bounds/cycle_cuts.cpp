#include "solverlib/bounds/cycle_cuts.h"

#include "solverlib/model/random.h"

#include <algorithm>
#include <array>

namespace triangulum {
namespace {

/// Even "all" must fit in memory.
constexpr std::size_t mostCandidates = 200'000;

struct Candidate {
    float violation = 0;
    std::uint32_t tieBreaker = 0; ///< Breaks ties evenly; taking them in the order found would crowd the first sectors.
    std::array<int, 3> sectors{};

    bool operator<(const Candidate& other) const
    {
        return std::pair{violation, tieBreaker} > std::pair{other.violation, other.tieBreaker};
    }
};

std::vector<Candidate> violatedCycles(Run& run, const Matrix& x, std::size_t most)
{
    std::vector<Candidate> found;
    const auto keepBest = [&] {
        if (found.size() > most) {
            std::nth_element(found.begin(), found.begin() + static_cast<std::ptrdiff_t>(most), found.end());
            found.resize(most);
        }
    };
    Random tieBreakers(0);
    for (int i = 0; i < x.size(); ++i) {
        for (int j = i + 1; j < x.size(); ++j) {
            if (j % 64 == 0)
                run.checkpoint();
            for (int k = j + 1; k < x.size(); ++k) {
                const double sum = x(i, j) + x(j, k) - x(i, k);
                if (const double violation = std::max(sum - 1, -sum); violation > leastCutViolation)
                    found.push_back({static_cast<float>(violation), static_cast<std::uint32_t>(tieBreakers.next()),
                                     sum > 1 ? std::array{i, j, k} : std::array{k, j, i}});
            }
            if (found.size() > 2 * most)
                keepBest();
        }
    }
    keepBest();
    std::sort(found.begin(), found.end());
    return found;
}

} // namespace

std::vector<Cut> findCycleCuts(Run& run, const Matrix& point, CycleRule rule, int most)
{
    const PairIndex index(point.size());
    std::vector<bool> isTaken(index.count());
    std::vector<Cut> cuts;
    for (const Candidate& cycle : violatedCycles(run, point, rule == CycleRule::MostViolated ? most : mostCandidates)) {
        const auto [a, b, c] = cycle.sectors;
        const std::array<Arc, 3> arcs{{{a, b}, {b, c}, {c, a}}};
        if (rule == CycleRule::ArcDisjoint && std::ranges::any_of(arcs, [&](Arc arc) { return isTaken[index(arc)]; }))
            continue;
        for (const Arc arc : arcs)
            isTaken[index(arc)] = true;
        cuts.push_back({{arcs.begin(), arcs.end()}, 2});
    }
    return cuts;
}

} // namespace triangulum

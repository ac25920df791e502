#include "solverlib/bounds/facet_cuts.h"

#include <array>
#include <cmath>
#include <set>

namespace triangulum {
namespace {

/// Mushi's threshold for a fractional pair.
constexpr double epsilon = 0.1;

/// Cuts that are violated by less take a phase each and gain next to nothing, so branching does better.
constexpr double leastViolation = 0.05;

constexpr std::size_t mostPaleCandidates = 1500;

bool isFractional(double x)
{
    return x >= epsilon && x <= 1 - epsilon;
}

/// The most violated of the different cuts that it is shown.
class CutPool
{
public:
    CutPool(const Matrix& point, int most) : m_point(point), m_most(most) {}

    void consider(Cut cut)
    {
        std::ranges::sort(cut.arcs);
        if (const double violation = cut.violation(m_point); violation > leastViolation)
            m_cuts.emplace(-violation, std::move(cut.arcs), cut.limit);
        if (std::ssize(m_cuts) > m_most)
            m_cuts.erase(std::prev(m_cuts.end()));
    }

    std::vector<Cut> cuts() const
    {
        std::vector<Cut> cuts;
        cuts.reserve(m_cuts.size());
        for (const auto& [key, arcs, limit] : m_cuts)
            cuts.push_back({arcs, limit});
        return cuts;
    }

private:
    const Matrix& m_point;
    int m_most;
    std::set<std::tuple<double, std::vector<Arc>, int>> m_cuts;
};

std::vector<Arc> fractionalArcs(const Matrix& x)
{
    std::vector<Arc> arcs;
    for (int i = 0; i < x.size(); ++i)
        for (int j = 0; j < x.size(); ++j)
            if (isFractional(x(i, j)))
                arcs.push_back({i, j});
    std::ranges::stable_sort(arcs, {}, [&](Arc arc) { return std::abs(x(arc.from, arc.to) - 0.5); });
    arcs.resize(std::min(arcs.size(), mostPaleCandidates));
    return arcs;
}

/// What the two pickets between two pales lack; enough to rule out any fence if the pales share a sector.
double picketLoss(const Matrix& x, Arc a, Arc b)
{
    const bool touch = a.from == b.from || a.from == b.to || a.to == b.from || a.to == b.to;
    return touch ? 100 : x(a.from, b.to) + x(b.from, a.to);
}

Cut fenceOf(const std::vector<Arc>& pales)
{
    const auto k = static_cast<int>(pales.size());
    Cut fence{pales, k * k - k + 1};
    for (const Arc a : pales)
        for (const Arc b : pales)
            if (a != b)
                fence.arcs.push_back({a.to, b.from});
    return fence;
}

} // namespace

std::vector<Cut> findFenceCuts(Run& run, const Matrix& point, int mostPales, int most)
{
    // A fence is violated when its pales exceed the losses of its pickets by more than 1. Every pair of pales that
    // go well together is grown by the pale that adds most.
    CutPool pool(point, most);
    const std::vector<Arc> candidates = fractionalArcs(point);
    for (const Arc first : candidates) {
        run.checkpoint();
        std::vector<Arc> partners;
        std::ranges::copy_if(candidates, std::back_inserter(partners),
                             [&](Arc arc) { return picketLoss(point, first, arc) < 0.25; });
        for (const Arc second : partners) {
            std::vector pales{first, second};
            const auto gain = [&](Arc arc) {
                double sum = point(arc.from, arc.to);
                for (const Arc pale : pales)
                    sum -= picketLoss(point, pale, arc);
                return sum;
            };
            while (first < second && std::ssize(pales) < mostPales) {
                const Arc next = std::ranges::max(partners, {}, gain);
                if (gain(next) <= leastViolation)
                    break;
                pales.push_back(next);
            }
            if (pales.size() >= 3)
                pool.consider(fenceOf(pales));
        }
    }
    return pool.cuts();
}

std::vector<Cut> findLadderCuts(Run& run, const Matrix& point, Orientation orientation, int most)
{
    const auto arc = [&](int from, int to) {
        return orientation == Orientation::Forward ? Arc{from, to} : Arc{to, from};
    };
    const auto x = [&](int from, int to) { return point(arc(from, to).from, arc(from, to).to); };

    // Given the hub and the two sectors that lead into it, each of the other three has three arcs to those alone.
    CutPool pool(point, most);
    for (int hub = 0; hub < point.size() && point.size() >= 6; ++hub) {
        std::vector<int> spokes = identityOrdering(point.size());
        std::erase_if(spokes, [&](int sector) { return !isFractional(x(sector, hub)); });
        for (const int left : spokes) {
            run.checkpoint();
            for (const int right : spokes) {
                if (left >= right)
                    continue;
                std::vector used{hub, left, right};
                Cut ladder{{arc(left, hub), arc(right, hub)}, 8};
                const auto addBest = [&](auto arcsOf) {
                    std::pair best{-1.0, 0};
                    for (int sector = 0; sector < point.size(); ++sector) {
                        const auto [a, b, c] = arcsOf(sector);
                        const double sum = point(a.from, a.to) + point(b.from, b.to) + point(c.from, c.to);
                        if (sum > best.first && std::ranges::find(used, sector) == used.end())
                            best = {sum, sector};
                    }
                    used.push_back(best.second);
                    std::ranges::copy(arcsOf(best.second), std::back_inserter(ladder.arcs));
                };
                addBest([&](int s) { return std::array{arc(hub, s), arc(s, left), arc(s, right)}; });
                addBest([&](int s) { return std::array{arc(hub, s), arc(s, left), arc(right, s)}; });
                addBest([&](int s) { return std::array{arc(hub, s), arc(left, s), arc(s, right)}; });
                pool.consider(std::move(ladder));
            }
        }
    }
    return pool.cuts();
}

} // namespace triangulum

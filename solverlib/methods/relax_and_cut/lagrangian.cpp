#include "solverlib/methods/relax_and_cut/lagrangian.h"

#include <bit>
#include <cassert>
#include <cmath>

namespace triangulum::relax {
namespace {

/// 240 MB. The paper needs 210,000 at 500 sectors.
constexpr std::size_t mostCycles = 10'000'000;

} // namespace

Lagrangian::Lagrangian(Run& run)
    : m_run(run),
      m_size(run.net().size()),
      m_words((static_cast<std::size_t>(m_size) + 63) / 64),
      m_arcMultipliers(m_size),
      m_later(m_words * m_size)
{
}

double Lagrangian::solve()
{
    double bound = 0;
    for (const Cycle& cycle : m_cycles)
        bound += 2 * cycle.multiplier;
    std::ranges::fill(m_later, 0);
    const std::vector<int> ranks = ranksOf(*m_run.bestOrder());
    for (int i = 0; i < m_size; ++i) {
        if (i % 64 == 0)
            m_run.checkpoint();
        for (int j = i + 1; j < m_size; ++j) {
            const double net = m_run.net()(i, j);
            const double forward = std::max(net, 0.0) - m_arcMultipliers(i, j);
            const double backward = std::max(-net, 0.0) - m_arcMultipliers(j, i);
            // The paper leaves ties open. Siding with the best ordering keeps pairs without flows out of cycles.
            const bool isTie = std::abs(forward - backward) < 1e-9;
            const auto [from, to] = (isTie ? ranks[i] < ranks[j] : forward > backward) ? Arc{i, j} : Arc{j, i};
            m_later[word(from, to)] |= std::uint64_t{1} << (static_cast<unsigned>(to) % 64);
            bound += std::max(forward, backward);
        }
    }
    return bound;
}

int Lagrangian::slack(const Sectors& sectors) const
{
    const auto [a, b, c] = sectors;
    return 2 - int{precedes(a, b)} - int{precedes(b, c)} - int{precedes(c, a)};
}

bool Lagrangian::separate(int perArc)
{
    std::vector<Sectors> active;
    m_run.forEach(m_cycles, [&](const Cycle& cycle) {
        if (slack(cycle.sectors) < 0)
            active.push_back(cycle.sectors);
    });
    std::ranges::sort(active);

    SquareMatrix<int> added(m_size);
    bool isViolated = false;
    auto next = active.begin();
    const auto consider = [&](int a, int b, int c) {
        isViolated = true;
        while (next != active.end() && *next < Sectors{a, b, c})
            ++next;
        const bool isActive = next != active.end() && *next == Sectors{a, b, c};
        if (!isActive && added(a, b) < perArc && added(b, c) < perArc && added(c, a) < perArc &&
            m_cycles.size() < mostCycles) {
            m_cycles.push_back({{a, b, c}});
            ++added(a, b);
            ++added(b, c);
            ++added(c, a);
        }
    };

    for (int a = 0; a < m_size; ++a) {
        m_run.checkpoint();
        for (int b = a + 1; b < m_size; ++b) {
            // The third sector comes after b and before a.
            for (int first = a / 64 * 64; first < m_size && precedes(a, b) && added(a, b) < perArc; first += 64)
                for (std::uint64_t bits = m_later[word(b, first)] & ~m_later[word(a, first)]; bits != 0;
                     bits &= bits - 1)
                    if (const int c = first + std::countr_zero(bits); c > a)
                        consider(a, b, c);
        }
    }
    return isViolated;
}

void Lagrangian::step(double scale)
{
    double length = 0;
    m_run.forEach(m_cycles, [&](const Cycle& cycle) { length += slack(cycle.sectors) * slack(cycle.sectors); });
    const double theta = length > 0 ? scale / length : 0;
    m_run.forEach(m_cycles, [&](Cycle& cycle) {
        const double change = std::max(-cycle.multiplier, -theta * slack(cycle.sectors));
        const auto [a, b, c] = cycle.sectors;
        cycle.multiplier += change;
        assert(cycle.multiplier >= 0);
        m_arcMultipliers(a, b) += change;
        m_arcMultipliers(b, c) += change;
        m_arcMultipliers(c, a) += change;
    });
    std::erase_if(m_cycles, [](const Cycle& cycle) { return cycle.multiplier <= 0; });
}

double Lagrangian::certifiedBound() const
{
    Certificate certificate(m_run, identityOrdering(m_size));
    m_run.forEach(m_cycles, [&](const Cycle& cycle) {
        const auto [a, b, c] = cycle.sectors;
        certificate.addCut(std::array<Arc, 3>{{{a, b}, {b, c}, {c, a}}}, 2, cycle.multiplier);
    });
    return certificate.bound(PartialOrder(m_size));
}

Ordering Lagrangian::byNodeDegree() const
{
    std::vector<double> degrees(m_size);
    for (int sector = 0; sector < m_size; ++sector)
        for (int first = 0; first < m_size; first += 64)
            degrees[sector] += std::popcount(m_later[word(sector, first)]);
    return orderByFalling(degrees);
}

Ordering Lagrangian::byPositionCost() const
{
    const Matrix& weights = m_run.problem().weights();
    const auto cost = [&](int i, int j) {
        return i == j ? 0 : weights(i, j) - m_run.net().unscaled(m_arcMultipliers(i, j));
    };
    std::vector<double> costs(m_size);
    for (int i = 0; i < m_size; ++i)
        for (int j = 0; j < m_size; ++j)
            costs[i] += cost(i, j);

    Ordering order = identityOrdering(m_size);
    for (auto open = order.begin(); open != order.end(); ++open) {
        std::iter_swap(open,
                       std::ranges::max_element(open, order.end(), {}, [&](int sector) { return costs[sector]; }));
        for (const int sector : std::span(open + 1, order.end()))
            costs[sector] -= cost(sector, *open);
    }
    return order;
}

} // namespace triangulum::relax

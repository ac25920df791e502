#include "solverlib/search/annealing.h"

#include "solverlib/kernels/kernels.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace triangulum {

Annealing::Annealing(Run& run, const SearchMatrix& net)
    : m_run(run), m_net(net), m_clusters(run, net), m_losses(net.size())
{
}

void Annealing::cool(Ordering& order, const Cooling& cooling, Random& random)
{
    double clusterBudget = 0;
    for (int done = 0; done < cooling.sweeps; ++done) {
        const double progress = static_cast<double>(done) / cooling.sweeps;
        sweep(order, cooling.first * std::pow(cooling.last / cooling.first, progress), random);
        for (clusterBudget += cooling.clusterShare * m_net.size(); clusterBudget > 0;)
            clusterBudget -= m_clusters.move(order, random);
    }
}

void Annealing::sweep(Ordering& order, double temperature, Random& random)
{
    constexpr double highestLevel = std::numeric_limits<std::int32_t>::max();
    for (int sector = 0; sector < m_net.size(); ++sector) {
        if (sector % 64 == 0)
            m_run.checkpoint();
        const int from = kernels::rankOf(order, sector);
        const std::int32_t* nextRow = m_net.row((sector + 1) % m_net.size());
        const std::int32_t least = kernels::runningSums(m_net.row(sector), nextRow, order, from, m_losses);
        const double allowed = -temperature * m_net.turnover(sector) * std::log(1 - random.fraction());
        const auto level = static_cast<std::int32_t>(std::min(least + allowed, highestLevel));
        moveSector(order, from, kernels::pickAtMost(m_losses, level, random.fraction()));
    }
}

} // namespace triangulum

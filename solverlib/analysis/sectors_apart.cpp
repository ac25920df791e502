#include "solverlib/analysis/sectors_apart.h"

#include "solverlib/model/empty_sectors.h"

#include <algorithm>
#include <cmath>
#include <iterator>

namespace triangulum {

std::vector<int> SectorsApart::all() const
{
    std::vector<int> sectors;
    std::ranges::merge(empty, negligible, std::back_inserter(sectors));
    return sectors;
}

SectorsApart sectorsApart(const Problem& problem)
{
    std::vector<double> flows(problem.size());
    double total = 0;
    for (int i = 0; i < problem.size(); ++i) {
        for (int j = 0; j < problem.size(); ++j) {
            const double flow = i == j ? 0 : std::abs(problem.weights()(i, j));
            flows[i] += flow;
            flows[j] += flow;
            total += flow;
        }
    }
    SectorsApart apart{emptySectors(problem.weights()), {}};
    for (int sector = 0; sector < problem.size(); ++sector)
        if (flows[sector] > 0 && flows[sector] < SectorsApart::negligibleShare * total)
            apart.negligible.push_back(sector);
    return apart;
}

} // namespace triangulum

#include "solverlib/model/empty_sectors.h"

#include <algorithm>

namespace triangulum {

std::vector<int> emptySectors(const Matrix& weights)
{
    std::vector<int> sectors = identityOrdering(weights.size());
    std::erase_if(sectors, [&](int sector) {
        for (int other = 0; other < weights.size(); ++other)
            if (other != sector && (weights(sector, other) != 0 || weights(other, sector) != 0))
                return true;
        return false;
    });
    return sectors;
}

void moveLast(Ordering& order, std::span<const int> sectors)
{
    std::vector<bool> isMoved(order.size());
    for (const int sector : sectors)
        isMoved[sector] = true;
    std::erase_if(order, [&](int sector) { return isMoved[sector]; });
    order.insert(order.end(), sectors.begin(), sectors.end());
}

} // namespace triangulum

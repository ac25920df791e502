#include "solverlib/search/sales_ratio.h"

#include <algorithm>

namespace triangulum {

Ordering orderBySalesRatio(Run& run)
{
    constexpr int rowsPerCheckpoint = 1024;
    const Problem& problem = run.problem();
    const int size = problem.size();
    std::vector<double> sales(size);
    std::vector<double> purchases(size);
    for (int i = 0; i < size; ++i) {
        if (i % rowsPerCheckpoint == rowsPerCheckpoint - 1)
            run.checkpoint();
        for (int j = 0; j < size; ++j) {
            // A negative sale pulls the same way as a purchase, and counting it so keeps both sums positive.
            const double weight = problem.weights()(i, j);
            if (weight >= 0) {
                sales[i] += weight;
                purchases[j] += weight;
            } else {
                sales[j] -= weight;
                purchases[i] -= weight;
            }
        }
    }

    // Sales over turnover ranks as the ratio does, and is defined for a sector that buys nothing.
    std::vector<double> shares(size);
    for (int i = 0; i < size; ++i)
        shares[i] = sales[i] > 0 ? sales[i] / (sales[i] + purchases[i]) : 0;
    return orderByFalling(shares);
}

} // namespace triangulum

#include "solverlib/methods/partition/closure.h"

#include <algorithm>
#include <cassert>

namespace triangulum::partition {

std::vector<bool> bestClosure(std::span<const double> values, const SquareMatrix<char>& needs, double tolerance)
{
    // Positive values flow along the needs to negative ones. What the surplus still reaches at the end is the set.
    constexpr int unreached = -1;
    const int size = needs.size();
    std::vector<double> surplus(values.begin(), values.end());
    Matrix flows(size);
    for (;;) {
        std::vector<int> previous(size, unreached);
        std::vector<int> queue;
        for (int node = 0; node < size; ++node)
            if (surplus[node] > tolerance)
                queue.push_back(previous[node] = node);

        int sink = unreached;
        for (std::size_t head = 0; head < queue.size() && sink == unreached; ++head) {
            for (int next = 0; next < size && sink == unreached; ++next) {
                if (previous[next] != unreached ||
                    (needs(queue[head], next) == 0 && flows(next, queue[head]) <= tolerance))
                    continue;
                previous[next] = queue[head];
                queue.push_back(next);
                sink = surplus[next] < -tolerance ? next : unreached;
            }
        }
        if (sink == unreached) {
            std::vector<bool> closure(size);
            for (const int node : queue)
                closure[node] = true;
            return closure;
        }

        double amount = -surplus[sink];
        int source = sink;
        for (; previous[source] != source; source = previous[source])
            if (needs(previous[source], source) == 0)
                amount = std::min(amount, flows(source, previous[source]));
        amount = std::min(amount, surplus[source]);
        assert(amount > 0);
        surplus[source] -= amount;
        surplus[sink] += amount;
        for (int node = sink; node != source; node = previous[node]) {
            flows(previous[node], node) += amount;
            flows(node, previous[node]) -= amount;
        }
    }
}

} // namespace triangulum::partition

#include "solverlib/analysis/tie_shuffle.h"

#include <algorithm>
#include <cassert>

namespace triangulum {
namespace {

constexpr int sweeps = 10;

/// Builds the ordering anew, keeping only the pairs with a net flow. Nothing else of the old one bears on the result.
void rebuild(const NetFlows& net, std::span<int> order, Random& random)
{
    const Ordering old(order.begin(), order.end());
    const auto size = static_cast<int>(old.size());
    std::vector<int> waitsFor(size);
    std::vector<int> ready;
    for (int rank = 0; rank < size; ++rank) {
        for (int earlier = 0; earlier < rank; ++earlier)
            waitsFor[rank] += net(old[rank], old[earlier]) != 0 ? 1 : 0;
        if (waitsFor[rank] == 0)
            ready.push_back(rank);
    }
    for (int& sector : order) {
        assert(!ready.empty());
        const auto chosen = ready.begin() + random.below(std::ssize(ready));
        std::ranges::nth_element(ready, chosen, {}, [&](int rank) { return old[rank]; });
        const int rank = *chosen;
        ready.erase(chosen);
        sector = old[rank];
        for (int later = rank + 1; later < size; ++later)
            if (net(sector, old[later]) != 0 && --waitsFor[later] == 0)
                ready.push_back(later);
    }
}

/// The ranks that the sector at `from` can take at no cost. Flows that cancel count only where their sum is exact.
void listTiedRanks(const NetFlows& net, std::span<const int> order, int from, std::vector<int>& ranks)
{
    ranks.assign(1, from);
    for (const int step : {-1, 1}) {
        double passed = 0;
        for (int to = from + step; to >= 0 && to < std::ssize(order); to += step) {
            passed += net(order[from], order[to]);
            if (passed == 0)
                ranks.push_back(to);
            else if (!net.isExact())
                break;
        }
    }
}

} // namespace

void shuffleTies(const NetFlows& net, std::span<int> order, Random& random)
{
    rebuild(net, order, random);

    // That alone would put a loosely tied sector early. These moves tend to make all tied orderings equally likely.
    Ordering sectors(order.begin(), order.end());
    std::vector<int> ranks;
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        random.shuffle(sectors);
        for (const int sector : sectors) {
            const auto from = static_cast<int>(std::ranges::find(order, sector) - order.begin());
            listTiedRanks(net, order, from, ranks);
            moveSector(order, from, ranks[random.below(std::ssize(ranks))]);
        }
    }
}

} // namespace triangulum

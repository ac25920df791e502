#include "solverlib/methods/relax_and_cut/local_search.h"

#include "solverlib/search/best_place.h"
#include "solverlib/search/gain_check.h"

#include <limits>

namespace triangulum::relax {
namespace {

/// Moves each sequence of `length` neighbours to its best place, and says whether any moved. `flows` is scratch space.
bool shiftEach(Run& run, Ordering& order, int length, std::vector<double>& flows)
{
    const NetFlows& net = run.net();
    const int size = net.size();
    GainCheck check(net, order);
    bool moved = false;
    for (int start = 0; start + length <= size && (start % 64 != 0 || !run.isOver()); ++start) {
        const auto first = order.begin() + start;
        const double* row = net.row(*first).data();
        if (length > 1) {
            std::copy_n(row, size, flows.begin());
            for (const int member : std::span(first + 1, length - 1))
                std::ranges::transform(flows, net.row(member), flows.begin(), std::plus{});
            // The sequence passes its own members for nothing, so that it moves as one sector would.
            for (const int member : std::span(first, length))
                flows[member] = 0;
            row = flows.data();
        }
        const auto [place, gain] = bestPlace(row, order, start, net.leastGain());
        if (place < start)
            std::rotate(order.begin() + place, first, first + length);
        else if (place > start)
            std::rotate(first, first + length, order.begin() + place + 1);
        check.add(place != start ? gain : 0);
        moved = moved || place != start;
    }
    return moved;
}

double exchangeGain(const NetFlows& net, const Ordering& order, int a, int b)
{
    const auto [first, second] = std::minmax(a, b);
    double gain = -net(order[first], order[second]);
    for (int between = first + 1; between < second; ++between)
        gain += net(order[second], order[between]) - net(order[first], order[between]);
    return gain;
}

/// The best partner for the sector at `rank`, among the ranks within reach other than `barred`.
Place<double> bestPartner(const NetFlows& net, const Ordering& order, int rank, int reach, int barred)
{
    Place<double> best{rank, -std::numeric_limits<double>::infinity()};
    for (int other = std::max(0, rank - reach); other <= std::min(net.size() - 1, rank + reach); ++other)
        if (other != rank && other != barred)
            if (const double gain = exchangeGain(net, order, rank, other); gain > best.gain)
                best = {other, gain};
    return best;
}

} // namespace

bool shiftSequences(Run& run, Ordering& order, int longest)
{
    std::vector<double> flows(order.size());
    bool moved = false;
    // Single sectors are cheapest, so longer runs wait until those are settled.
    for (int length = 1; length <= longest;) {
        const bool gained = shiftEach(run, order, length, flows);
        length = gained ? 1 : length + 1;
        moved = moved || gained;
    }
    return moved;
}

bool exchangePairs(Run& run, Ordering& order, int reach)
{
    GainCheck check(run.net(), order);
    bool moved = false;
    for (int rank = 0; rank < std::ssize(order) && !run.isOver(); ++rank) {
        if (const auto partner = bestPartner(run.net(), order, rank, reach, rank);
            partner.gain > run.net().leastGain()) {
            std::swap(order[rank], order[partner.rank]);
            check.add(partner.gain);
            moved = true;
        }
    }
    return moved;
}

bool exchangeTriples(Run& run, Ordering& order, int reach)
{
    const NetFlows& net = run.net();
    GainCheck check(net, order);
    bool moved = false;
    for (int rank = 0; rank < net.size() && !run.isOver(); ++rank) {
        // A rotation of three is two exchanges that share a rank.
        double bestGain = net.leastGain();
        std::pair partners{rank, rank};
        for (int second = std::max(0, rank - reach); second <= std::min(net.size() - 1, rank + reach); ++second) {
            if (second == rank)
                continue;
            const double gain = exchangeGain(net, order, rank, second);
            std::swap(order[rank], order[second]);
            if (const auto third = bestPartner(net, order, rank, reach, second); gain + third.gain > bestGain) {
                bestGain = gain + third.gain;
                partners = {second, third.rank};
            }
            std::swap(order[rank], order[second]);
        }
        std::swap(order[rank], order[partners.first]);
        std::swap(order[rank], order[partners.second]);
        check.add(partners.first != rank ? bestGain : 0);
        moved = moved || partners.first != rank;
    }
    return moved;
}

} // namespace triangulum::relax

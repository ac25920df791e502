#include "solverlib/analysis/blocks.h"

#include "solverlib/model/net_flows.h"

#include <algorithm>
#include <chrono>

namespace triangulum {
namespace {

/// The order of the groups, or the order within one.
struct Part {
    Problem problem;
    std::vector<Arc> fixedPairs;
    Ordering order = identityOrdering(problem.size());
    double objective = problem.objective(order);
    double upperBound = problem.pairBound();
};

Matrix flowsBetween(const Problem& problem, std::span<const int> groupOf, int groups)
{
    SquareMatrix<long double> sums(groups);
    for (int i = 0; i < problem.size(); ++i)
        for (int j = 0; j < problem.size(); ++j)
            sums(groupOf[i], groupOf[j]) += problem.weights()(i, j);
    Matrix flows(groups);
    for (int a = 0; a < groups; ++a)
        for (int b = 0; b < groups; ++b)
            flows(a, b) = a == b ? 0 : problem.net().roundedToUnit(sums(a, b));
    return flows;
}

class Blocks
{
public:
    Blocks(const Problem& problem, std::span<const int> groupOf, const std::vector<Arc>& fixedPairs)
        : m_members(std::ranges::max(groupOf) + 1)
    {
        std::vector<int> placeInGroup;
        placeInGroup.reserve(groupOf.size());
        for (int sector = 0; sector < problem.size(); ++sector) {
            placeInGroup.push_back(static_cast<int>(m_members[groupOf[sector]].size()));
            m_members[groupOf[sector]].push_back(sector);
        }
        for (const std::vector<int>& members : m_members)
            parts.push_back({Problem(problem.weights().select(members))});
        parts.push_back({Problem(flowsBetween(problem, groupOf, static_cast<int>(m_members.size())))});

        for (const auto [from, to] : fixedPairs) {
            if (groupOf[from] == groupOf[to])
                parts[groupOf[from]].fixedPairs.push_back({placeInGroup[from], placeInGroup[to]});
            else
                parts.back().fixedPairs.push_back({groupOf[from], groupOf[to]});
        }
    }

    Ordering order() const
    {
        Ordering all;
        for (const int group : parts.back().order)
            for (const int place : parts[group].order)
                all.push_back(m_members[group][place]);
        return all;
    }

    double sumOf(double Part::*figure) const
    {
        double sum = 0;
        for (const Part& part : parts)
            sum += part.*figure;
        return sum;
    }

    /// One for each group, and last that of the groups.
    std::vector<Part> parts;

private:
    std::vector<std::vector<int>> m_members;
};

} // namespace

Result solveInBlocks(const Method& method, const Problem& problem, std::span<const int> groupOf,
                     const Settings& settings, const std::stop_token& stop, const ProgressSink& sink)
{
    const auto elapsed = [start = std::chrono::steady_clock::now()] {
        return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
    };
    Blocks blocks(problem, groupOf, settings.fixedPairs);
    std::vector<Part*> queue(blocks.parts.size());
    std::ranges::transform(blocks.parts, queue.begin(), [](Part& part) { return &part; });
    // The small ones come first, and leave their time to the large.
    std::ranges::stable_sort(queue, {}, [](const Part* part) { return part->problem.size(); });

    const Settings whole = method.completed(settings);
    Result result;
    result.status = Status::Optimal;
    double gap = 0;
    auto left = static_cast<double>(queue.size());
    for (Part* part : queue) {
        Settings own = whole;
        own.fixedPairs = part->fixedPairs;
        if (whole.limits.seconds)
            own.limits.seconds = std::max(1e-3, (*whole.limits.seconds - elapsed()) / left--);

        const auto take = [&](const ProgressPoint& point, const Ordering& order) {
            part->order = order;
            part->objective = point.objective;
            part->upperBound = point.upperBound;
            result.iterations = std::max(result.iterations, point.iterations);
        };
        const auto report = [&](const Progress& progress) {
            take(progress, *progress.order);
            // Until every part has an ordering of its own, the whole may break a fixed pair.
            if (sink && (settings.fixedPairs.empty() || part == queue.back()))
                sink({{result.iterations, elapsed(), blocks.sumOf(&Part::objective), blocks.sumOf(&Part::upperBound)},
                      std::make_shared<const Ordering>(blocks.order())});
        };
        const Result found = solve(method, part->problem, own, stop, report);
        take(found, found.order);
        gap += found.upperBound - found.objective;
        if (found.status != Status::Optimal)
            result.status = found.status;
    }

    result.order = blocks.order();
    result.objective = problem.objective(result.order);
    result.upperBound = result.objective + gap;
    result.seconds = elapsed();
    return result;
}

} // namespace triangulum

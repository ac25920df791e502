#include "solverlib/methods/declarations.h"
#include "solverlib/methods/subproblem.h"
#include "solverlib/model/partial_order.h"

#include <cmath>

namespace triangulum {
namespace {

/// Each pair with a net flow, in its better direction, as a heap with the largest on top.
class ArcQueue
{
public:
    explicit ArcQueue(Run& run)
    {
        for (int i = 0; i < run.net().size(); ++i) {
            run.checkpoint();
            for (int j = 0; j < run.net().size(); ++j) {
                if (run.net()(i, j) > 0) {
                    m_heap.emplace_back(run.net()(i, j), Arc{i, j});
                    std::ranges::push_heap(m_heap);
                }
            }
        }
    }

    /// All the open arcs of the largest net flow; none when no arc is open.
    std::vector<Arc> takeLargest(const PartialOrder& fixed)
    {
        std::vector<Arc> arcs;
        for (double flow = 0; !m_heap.empty() && (arcs.empty() || m_heap.front().first == flow); m_heap.pop_back()) {
            std::ranges::pop_heap(m_heap);
            flow = m_heap.back().first;
            if (const Arc arc = m_heap.back().second; fixed.isFree(arc.from, arc.to))
                arcs.push_back(arc);
        }
        return arcs;
    }

private:
    std::vector<std::pair<double, Arc>> m_heap;
};

/// The best ordering that sifting has left possible: each fixed pair outweighs all the open ones together.
Ordering bestExtension(Run& run, const PartialOrder& fixed)
{
    constexpr int mostRounds = 2000;
    const int size = fixed.size();
    Matrix weights(size);
    double open = 1;
    for (int i = 0; i < size; ++i)
        for (int j = 0; j < size; ++j)
            open += weights(i, j) = fixed.isFree(i, j) ? std::max(run.net()(i, j), 0.0) : 0;
    for (int i = 0; i < size; ++i)
        for (int j = 0; j < size; ++j)
            weights(i, j) = fixed.precedes(i, j) ? open : weights(i, j);
    return solveSubproblem(run, std::move(weights), mostRounds);
}

void sift(Run& run)
{
    const int size = run.net().size();
    PartialOrder fixed(size);
    ArcQueue arcs(run);
    const auto& completion = run.parameter<std::string>("completion");
    bool isContradicted = false;

    for (std::vector<Arc> step = arcs.takeLargest(fixed); !step.empty() && run.beginIteration();
         step = arcs.takeLargest(fixed)) {
        // W2 sifts out the worse direction of these pairs, and W1 all that transitivity then rules out.
        const std::optional<PartialOrder> before =
            step.size() > 1 && !isContradicted ? std::optional(fixed) : std::nullopt;
        const auto refused = std::ranges::count_if(step, [&](Arc arc) { return !fixed.fix(arc); });
        if (refused > 0 && before) {
            isContradicted = true;
            run.setStatistic("fixed", static_cast<double>(before->fixedPairs()) / (size * (size - 1.0) / 2));
            if (completion != "skip") {
                fixed = *before;
                break;
            }
        }
    }
    if (!isContradicted && size > 1)
        run.setStatistic("fixed", static_cast<double>(fixed.fixedPairs()) / (size * (size - 1.0) / 2));
    run.offer(fixed.extension());
    if (completion == "exact" && isContradicted)
        run.offer(bestExtension(run, fixed));
}

} // namespace

Method declarations::sifting()
{
    return {
        .id = "sifting",
        .name = SOLVER_TEXT("Solver", "Sifting"),
        .purpose = SOLVER_TEXT(
            "Solver", "Fixes the pairs with the largest net flows first. Use it to see how far that simple rule goes."),
        .citation = "P. Antosiak and O. Voloshyn (2009). Procedures of sequential analysis and sifting of variants for "
                    "the linear ordering problem. XVth International Conference “Knowledge-Dialogue-Solution”, Kyiv.",
        .iteration = SOLVER_TEXT("Solver", "one step of the procedures W2 and W1"),
        .parameters = {{.id = "completion",
                        .name = SOLVER_TEXT("Solver", "After a contradiction"),
                        .help = SOLVER_TEXT("Solver", "The paper stops there. Skip the pairs that contradict and go "
                                                      "on, or order the open pairs optimally."),
                        .defaultValue = "skip",
                        .options = {{"skip", SOLVER_TEXT("Solver", "Skip and go on")},
                                    {"exact", SOLVER_TEXT("Solver", "Solve the rest")}}}},
        .statistics = {{"fixed", SOLVER_TEXT("Solver", "Pairs fixed by sifting"), true}},
        .defaultLimits = {.iterations = 100'000'000},
        .body = sift,
    };
}

} // namespace triangulum

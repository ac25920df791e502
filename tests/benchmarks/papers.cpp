#include "tests/benchmarks/benchmark.h"

#include <cmath>
#include <future>
#include <numeric>

namespace triangulum::benchmark {
namespace {

/// One method on a set, two instances at a time.
struct Tally {
    std::vector<Measured> runs;

    Tally(const std::vector<testing::Instance>& instances, std::string_view method, const Settings& settings)
        : runs(instances.size())
    {
        std::atomic<std::size_t> next = 0;
        const auto work = [&] {
            for (std::size_t i = next++; i < instances.size(); i = next++)
                runs[i] = measure(instances[i], method, settings);
        };
        auto other = std::async(std::launch::async, work);
        work();
        other.get();
    }

    template <typename Figure>
    double mean(Figure figure) const
    {
        double sum = 0;
        for (const Measured& run : runs)
            sum += static_cast<double>(std::invoke(figure, run));
        return sum / static_cast<double>(runs.size());
    }

    double gap() const { return mean(&Measured::shortfall); }
    double seconds() const { return mean(&Measured::seconds); }
    double statistic(const char* id) const
    {
        return mean([&](const Measured& run) { return run.statistics.contains(id) ? run.statistics.at(id) : 0; });
    }
    std::ptrdiff_t optima() const { return std::ranges::count_if(runs, &Measured::isBestKnown); }
    std::ptrdiff_t proofs() const { return std::ranges::count_if(runs, &Measured::isProven); }
};

void reproduceGrasp()
{
    constexpr int seeds = 5;
    const auto row = [&](const char* set, int iterations, const char* paper, const ParameterValues& parameters) {
        std::vector<double> gaps;
        double seconds = 0;
        for (std::uint64_t seed = 1; seed <= seeds; ++seed) {
            const Tally tally(instancesOf({set}), "grasp", {parameters, {.iterations = iterations}, seed});
            gaps.push_back(tally.gap());
            seconds += tally.seconds() / seeds;
        }
        const double mean = std::accumulate(gaps.begin(), gaps.end(), 0.0) / seeds;
        const double squares = std::accumulate(gaps.begin(), gaps.end(), 0.0,
                                               [&](double sum, double gap) { return sum + std::pow(gap - mean, 2); });
        std::printf("%-10s %4d iterations: mean gap %.4f ± %.4f %%, %.3f s an instance (%s)\n", set, iterations, mean,
                    std::sqrt(squares / (seeds - 1)), seconds, paper);
    };
    row("lolib/", 200, "paper 0.0125", {});
    row("lolib/", 5000, "paper 0.0024", {});
    row("mitchell/", 200, "paper 0.0254", {});
    row("mitchell/", 5000, "paper 0.0173", {});
    row("lolib/", 200, "without relinking", {{"relinking", false}});
    row("lolib/", 200, "with single exchanges", {{"search", "single"}});
}

void reproduceRelaxAndCut()
{
    const auto row = [](const char* set, const char* heuristic, int zeta, const char* paper) {
        const Tally tally(instancesOf({set}), "relax-and-cut", {{{"heuristic", heuristic}}, {.iterations = zeta}});
        std::printf(
            "%-10s %-13s %4d iterations: mean gap %.5f %%, %2td optima, %2td proofs, %.3f s an instance (paper %s)\n",
            set, heuristic, zeta, tally.gap(), tally.optima(), tally.proofs(), tally.seconds(), paper);
    };
    row("lolib/", "node-degree", 200, "0.00000, 49, 3");
    row("lolib/", "node-degree", 3000, "0.00000, 49, 44");
    row("mitchell/", "node-degree", 400, "0.00000, 30, 21");
    row("mitchell/", "node-degree", 3000, "0.00000, 30, 28");
    row("lolib/", "position-cost", 200, "0.01028, 41, 1");
    row("lolib/", "position-cost", 3000, "0.00443, 42, 37");
    row("mitchell/", "position-cost", 200, "0.00163, 9, 6");
    row("mitchell/", "position-cost", 3000, "0.00118, 17, 17");
}

void reproduceBranchAndCut()
{
    for (const char* simplex : {"dual", "primal"}) {
        for (const char* rule : {"most-violated", "all", "arc-disjoint"}) {
            const Tally tally(instancesOf({"lolib/"}), "branch-and-cut", {{{"cycles", rule}, {"simplex", simplex}}});
            std::printf("%-6s %-13s: %td of 49 proven, mean %.3f s, longest %.3f s, %.1f phases, %.0f simplex "
                        "iterations, %.2f nodes\n",
                        simplex, rule, tally.proofs(), tally.seconds(),
                        std::ranges::max(tally.runs, {}, &Measured::seconds).seconds, tally.mean(&Measured::iterations),
                        tally.statistic("simplex_iterations"), tally.statistic("nodes"));
        }
    }
    std::puts("(paper, on its own tables of up to 41 sectors: no branching, and dual six times as fast as primal)");
}

void reproducePartition()
{
    constexpr double cap = 30;
    const std::vector<testing::Instance> special = instancesOf({"special/N-EX", "special/N-atp"});
    const std::array<const char*, 3> variants{"plain", "h", "h+ns"};
    const std::array<std::array<int, 5>, 3> paper{
        {{133, 197, 47, 113, 1046}, {97, 183, 37, 57, 651}, {128, 123, 58, 62, 254}}};
    for (std::size_t variant = 0; variant < variants.size(); ++variant) {
        const Tally tally(special, "partition", {{{"variant", variants[variant]}}, {cap}});
        for (std::size_t i = 0; i < special.size(); ++i) {
            const Measured& run = tally.runs[i];
            std::printf("%-16s %-5s: %4.0f nodes (paper %4d), %5ld programmes, %4.1f s, %s, gap %.2f %%\n",
                        qPrintable(special[i].file), variants[variant], run.statistics.at("nodes"), paper[variant][i],
                        run.iterations, run.seconds, statusId(run.status).data(), run.gapPercent());
        }
    }
    const Tally tally(instancesOf({"hard/N-t1d100"}), "partition", {.limits = {cap}});
    std::printf("t1d100, h+ns, cap %.0f s: mean %.2f %% and at worst %.2f %% below the best known (paper, 600 s: at "
                "worst 0.94), mean gap %.1f %%\n",
                cap, tally.gap(), std::ranges::max(tally.runs, {}, &Measured::shortfall).shortfall,
                tally.mean(&Measured::gapPercent));
}

void reproduceSifting()
{
    for (const char* completion : {"skip", "exact"}) {
        const Tally tally(instancesOf({"lolib/"}), "sifting", {{{"completion", completion}}});
        std::printf("%-5s: %td of 49 optima (paper 10), mean gap %.3f %%, %.1f %% of the pairs fixed\n", completion,
                    tally.optima(), tally.gap(), 100 * tally.statistic("fixed"));
    }
}

void measureClassics()
{
    for (const char* method : {"chenery-watanabe", "chanas-kobylanski"}) {
        const Tally tally(instancesOf({"lolib/"}), method, {});
        std::printf("%-17s: %td of 49 optima, mean gap %.3f %%\n", method, tally.optima(), tally.gap());
    }
}

} // namespace

std::vector<Suite> paperSuites()
{
    return {{"papers/grasp", reproduceGrasp},
            {"papers/relax-and-cut", reproduceRelaxAndCut},
            {"papers/branch-and-cut", reproduceBranchAndCut},
            {"papers/partition", reproducePartition},
            {"papers/sifting", reproduceSifting},
            {"papers/classics", measureClassics}};
}

} // namespace triangulum::benchmark

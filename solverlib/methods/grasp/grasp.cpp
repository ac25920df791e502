#include "solverlib/methods/declarations.h"
#include "solverlib/methods/grasp/elite_list.h"
#include "solverlib/model/run.h"
#include "solverlib/search/best_place.h"

#include <cassert>
#include <cmath>
#include <numeric>

namespace triangulum {
namespace grasp {
namespace {

class Grasp
{
public:
    explicit Grasp(Run& run)
        : m_run(run),
          m_net(run.net()),
          m_random(run.settings().seed),
          m_candidates(shareOfSectors("beta")),
          m_descends(run.parameter<std::string>("search") == "descent"),
          m_elite(shareOfSectors("rho"), run.parameter<int>("expansions"))
    {
        for (int sector = 0; sector < m_net.size(); ++sector)
            m_netSales.push_back({std::accumulate(m_net.row(sector).begin(), m_net.row(sector).end(), 0.0), sector});
    }

    void iterate()
    {
        const bool relinks = m_run.parameter<bool>("relinking");
        int stalled = 0;
        while (m_run.beginIteration()) {
            ExchangeSearch search(m_net, construct());
            const Solution solution = improved(search);
            keep(solution);
            if (!relinks)
                continue;
            if (!m_elite.admits(solution.score)) {
                if (stalled++ <= m_run.parameter<int>("gamma"))
                    continue;
                m_elite.expandOrRebuild();
            }
            stalled = 0;
            if (!m_elite.isEmpty())
                relink(solution, m_elite.pick(m_random));
            m_elite.add(solution);
        }
    }

private:
    struct Candidate {
        double netSales = 0;
        int sector = 0;

        bool operator<(const Candidate& other) const
        {
            return netSales != other.netSales ? netSales > other.netSales : sector < other.sector;
        }
    };

    int shareOfSectors(const std::string& parameter) const
    {
        return std::max(1, static_cast<int>(m_run.parameter<double>(parameter) * m_net.size()));
    }

    Solution construct()
    {
        std::vector<Candidate> open = m_netSales;
        Ordering order;
        while (!open.empty()) {
            if (open.size() % 256 == 0)
                m_run.checkpoint();
            // The t-th best for a random t is a random member of the candidate list, which is never built.
            const auto chosen = open.begin() + m_random.below(std::min<std::int64_t>(m_candidates, std::ssize(open)));
            std::nth_element(open.begin(), chosen, open.end());
            const int sector = chosen->sector;
            open.erase(chosen);

            const double* flows = m_net.row(sector).data();
            const auto last = static_cast<int>(order.size());
            order.push_back(sector);
            moveSector(order, last, bestPlace(flows, order, last, 0.0).rank);
            for (Candidate& candidate : open)
                candidate.netSales += flows[candidate.sector];
        }
        return {order, m_net.score(order)};
    }

    Solution improved(ExchangeSearch& search)
    {
        if (m_descends)
            while (search.applyGoodExchanges() && !m_run.isOver()) {
            }
        else
            search.apply(search.bestExchange());
        assert(m_net.hasScore(search.solution().order, search.solution().score));
        return search.solution();
    }

    /// Walks to the guide, and searches around every step.
    void relink(const Solution& start, const Solution& guide)
    {
        m_run.addToStatistic("relinkings", 1);
        // The guide itself may leave the elite list on the way.
        const double worse = std::min(start.score, guide.score);
        const std::vector<int> guideRanks = ranksOf(guide.order);
        ExchangeSearch path(m_net, start);
        ExchangeSearch neighbour = path;
        while (!m_run.isOver() && path.stepTowards(guideRanks)) {
            if (const Solution found = improved(neighbour = path); found.score > worse) {
                m_elite.add(found);
                keep(found);
            }
        }
    }

    void keep(const Solution& solution)
    {
        if (solution.score > m_run.bestScore())
            m_run.offer(solution.order);
    }

    Run& m_run;
    const NetFlows& m_net;
    Random m_random;
    int m_candidates;
    bool m_descends;
    EliteList m_elite;
    std::vector<Candidate> m_netSales;
};

} // namespace
} // namespace grasp

Method declarations::grasp()
{
    return {
        .id = "grasp",
        .name = SOLVER_TEXT("Solver", "GRASP"),
        .purpose = SOLVER_TEXT("Solver", "Builds many greedy random orderings and relinks the best. Use it for a quick "
                                         "near-optimal ordering without a proof."),
        .citation = "B. H. Chiarini (2004). New algorithm for the triangulation of input-output tables and the linear "
                    "ordering problem. Master’s thesis, University of Florida.",
        .iteration = SOLVER_TEXT("Solver", "one construction, with its search and relinking"),
        .parameters =
            {{.id = "beta",
              .name = SOLVER_TEXT("Solver", "Candidate list (β)"),
              .help = SOLVER_TEXT("Solver", "The share of the sectors from which the next is drawn. Less is greedier."),
              .defaultValue = 0.25,
              .maximum = 1},
             {.id = "search",
              .name = SOLVER_TEXT("Solver", "Local search"),
              .help = SOLVER_TEXT("Solver", "Make the one best exchange, or go on until none gains."),
              .defaultValue = "descent",
              .options = {{"single", SOLVER_TEXT("Solver", "One exchange")},
                          {"descent", SOLVER_TEXT("Solver", "Full descent")}}},
             {.id = "relinking",
              .name = SOLVER_TEXT("Solver", "Path relinking"),
              .help = SOLVER_TEXT("Solver", "Search the path from a good new ordering to an elite one."),
              .defaultValue = true},
             {.id = "rho",
              .name = SOLVER_TEXT("Solver", "Elite list (ρ)"),
              .help = SOLVER_TEXT("Solver", "How many elite orderings are kept, as a share of the number of sectors."),
              .defaultValue = 0.35,
              .maximum = 10},
             {.id = "gamma",
              .name = SOLVER_TEXT("Solver", "Patience (γ)"),
              .help = SOLVER_TEXT("Solver", "After this many iterations without a new elite ordering, the list grows."),
              .defaultValue = 16,
              .maximum = 100000},
             {.id = "expansions",
              .name = SOLVER_TEXT("Solver", "Expansions"),
              .help = SOLVER_TEXT("Solver", "How often the elite list may grow before it is built anew."),
              .defaultValue = 3,
              .maximum = 1000}},
        .statistics = {{"relinkings", SOLVER_TEXT("Solver", "Paths relinked")}},
        .defaultLimits = {.seconds = 60, .iterations = 5000},
        .usesSeed = true,
        .body = [](Run& run) { grasp::Grasp(run).iterate(); },
    };
}

} // namespace triangulum

#include "solverlib/methods/proof_worker.h"

#include <utility>

namespace triangulum {
namespace {

/// An easy table is proven within this many rounds, and gets no search beyond a few descents.
constexpr int roundsWithoutSearch = 20;

/// A further dual of this size takes about 100 MB.
constexpr int mostSectorsForSeveralDuals = 2000;

/// On fewer sectors the populations find the optimum sooner. On more, a further matrix would take over 200 MB.
constexpr int fewestSectorsToFollow = 200;
constexpr int mostSectorsToFollow = 7000;

/// The search counts as gaining for a quarter of the run's time after it closed this share of the gap at once.
constexpr double leastShareOfGap = 0.02;
constexpr double patience = 1.25;

} // namespace

void SharedProof::putPoint(FractionalOrder point)
{
    const std::scoped_lock lock(m_mutex);
    m_point = std::move(point);
}

std::optional<FractionalOrder> SharedProof::takePoint()
{
    const std::scoped_lock lock(m_mutex);
    return std::exchange(m_point, std::nullopt);
}

ProofWorker::ProofWorker(Run& run, SharedProof& shared, Improver& improver, double searchShare)
    : m_run(run), m_shared(shared), m_improver(improver), m_searchShare(searchShare)
{
}

void ProofWorker::lead(std::function<void()> onSlow)
{
    m_onSlow = std::move(onSlow);
    searchBetweenRounds(0);
    while (!m_run.isOver())
        if (!proveNode())
            search();
}

void ProofWorker::assist()
{
    for (double lastGain = m_run.seconds(); !m_run.isOver();) {
        const double score = m_run.bestScore();
        const bool mayProve = m_run.net().size() <= mostSectorsForSeveralDuals && m_shared.nodes().takenCount() > 0;
        if (!mayProve || m_run.seconds() < patience * lastGain || !proveNode())
            search();
        if (m_run.bestScore() - score > leastShareOfGap * (m_run.bound() - score))
            lastGain = m_run.seconds();
    }
}

double ProofWorker::search()
{
    std::optional<FractionalOrder> point = m_shared.takePoint();
    return point ? m_improver.follow(std::move(*point)) : m_improver.step();
}

bool ProofWorker::proveNode()
{
    const std::optional<NodePool::Taken> node = m_shared.nodes().take();
    if (!node)
        return false;
    if (!m_tree) {
        CycleDual dual(m_run, m_shared.start().numbering, CycleDual::defaultMostTriples);
        if (!(*node)->parent && !m_shared.start().triples.empty())
            dual.adopt(m_shared.start());
        m_tree.emplace(m_run, m_shared.nodes(), std::move(dual),
                       DualTree::Hooks{std::bind_front(&ProofWorker::readOrderings, this),
                                       std::bind_front(&ProofWorker::searchBetweenRounds, this)});
    }
    m_tree->process(*node);
    return true;
}

void ProofWorker::readOrderings(const CycleDual& dual)
{
    const int size = m_run.net().size();
    if (size < Improver::largeSize || m_run.isNearlySettled())
        m_improver.refine(dual.roundedOrder());
    if (size >= fewestSectorsToFollow && size <= mostSectorsToFollow)
        m_shared.putPoint(dual.point());
}

void ProofWorker::searchBetweenRounds(double boundWork)
{
    if (m_run.iterations() < roundsWithoutSearch && m_run.net().size() < Improver::largeSize)
        return;
    if (m_onSlow)
        std::exchange(m_onSlow, nullptr)();
    for (m_searchBudget += boundWork * m_searchShare; m_searchBudget > 0 && !m_run.isOver();)
        m_searchBudget -= search();
}

} // namespace triangulum

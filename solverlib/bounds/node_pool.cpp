#include "solverlib/bounds/node_pool.h"

#include "solverlib/bounds/open_nodes.h"

namespace triangulum {
namespace {

constexpr std::size_t mostWaitingBytes = std::size_t{256} << 20U;

} // namespace

NodePool::NodePool(Run& run) : m_run(run), m_waiting{{.bound = run.bound()}} {}

std::optional<NodePool::Taken> NodePool::take()
{
    const std::scoped_lock lock(m_mutex);
    if (std::erase_if(m_waiting, [&](const Node& node) { return m_run.isSettledBy(node.bound); }) > 0)
        publish();
    if (m_waiting.empty())
        return std::nullopt;

    // Best first lowers the bound steadily; depth first keeps the memory flat.
    if (m_waiting.size() == 1 || m_waiting.size() * m_waiting.back().parent->bytes() >= mostWaitingBytes) {
        m_taken.push_front(std::move(m_waiting.back()));
        m_waiting.pop_back();
    } else {
        m_taken.push_front(takeHighest(m_waiting, &Node::bound));
    }
    ++m_takenCount;
    return m_taken.begin();
}

void NodePool::lowerBound(Taken node, double bound)
{
    const std::scoped_lock lock(m_mutex);
    node->bound = std::min(node->bound, bound);
    publish();
}

void NodePool::close(Taken node)
{
    const std::scoped_lock lock(m_mutex);
    m_taken.erase(node);
    publish();
}

void NodePool::branch(Taken node, CycleDual::State state, Arc arc)
{
    const auto parent = std::make_shared<const CycleDual::State>(std::move(state));
    const std::scoped_lock lock(m_mutex);
    m_waiting.push_back({parent, arc.reversed(), node->bound});
    m_waiting.push_back({parent, arc, node->bound});
    m_taken.erase(node);
}

void NodePool::publish()
{
    double highest = m_run.bestScore();
    for (const Node& node : m_taken)
        highest = std::max(highest, node.bound);
    publishBound(m_run, highest, m_waiting);
}

} // namespace triangulum

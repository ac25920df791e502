#include "solverlib/bounds/cycle_dual.h"

#include <algorithm>
#include <cassert>
#include <cmath>

namespace triangulum {
namespace {

constexpr double firstStepScale = 6;
constexpr double adoptedStepScale = 18; ///< Little is left to do, so x may move further in a round.
constexpr float overRelaxation = 1.5F;
constexpr int sweepsPerRound = 2;

/// Smaller violations are the rounding error of a float.
constexpr double leastViolation = 1e-6;

} // namespace

std::size_t CycleDual::State::bytes() const
{
    return fixed.bytes() + triples.size() * sizeof(Triple) + centres.size() * sizeof(float);
}

template <typename Self, typename Visit>
void CycleDual::forEachPair(Self& self, Visit visit)
{
    auto pair = self.m_pairs.begin();
    for (int i = 0; i < self.m_size; ++i) {
        if (i % 64 == 0)
            self.m_run.checkpoint();
        for (int j = i + 1; j < self.m_size; ++j)
            visit(i, j, *pair++);
    }
}

CycleDual::CycleDual(Run& run, Ordering numbering, std::size_t mostTriples)
    : m_run(run),
      m_numbering(std::move(numbering)),
      m_size(run.net().size()),
      m_fixed(m_size),
      m_scan(run, mostTriples),
      m_stepScale(firstStepScale)
{
    m_pairs.reserve(PairIndex(m_size).count());
    double backwardPairs = 0;
    for (int i = 0; i < m_size; ++i) {
        run.checkpoint();
        for (int j = i + 1; j < m_size; ++j) {
            m_pairs.push_back({.reduced = net(i, j)});
            m_constant += positivePart(-net(i, j));
            backwardPairs += net(i, j) < 0 ? 1 : 0;
        }
    }
    if (backwardPairs > 0)
        m_meanBackwardFlow = m_constant / backwardPairs;
    // Untouched memory is free, and moving a long list would delay Stop.
    m_triples.reserve(std::min(mostTriples, 4 * m_pairs.size()));
    refreshStepSizes();
}

CycleDual::Start CycleDual::start() const
{
    Start start{m_numbering, {}};
    std::ranges::copy_if(m_triples, std::back_inserter(start.triples),
                         [](const Triple& t) { return t.multiplier != 0; });
    for (Triple& triple : start.triples)
        triple.multiplier = m_run.net().unscaled(triple.multiplier);
    return start;
}

void CycleDual::adopt(const Start& start)
{
    assert(start.numbering == m_numbering && m_triples.empty());
    setStepScale(adoptedStepScale);
    const double unit = m_run.net().unscaled(1);
    m_run.forEach(start.triples, [&](Triple triple) {
        triple.multiplier /= unit;
        triple.applyMultiplierChange(m_pairs, triple.multiplier);
        m_triples.push_back(triple);
    });
}

void CycleDual::restrictTo(const PartialOrder& pairs)
{
    for (int i = m_size - 2; i >= 0; --i)
        for (int j = i + 1; j < m_size; ++j)
            if (pairs.precedes(m_numbering[i], m_numbering[j]))
                m_fixed.fix({i, j});
    assert(m_fixed.fixedPairs() >= pairs.fixedPairs());
    refreshStepSizes();
}

void CycleDual::setStepScale(double stepScale)
{
    assert(stepScale > 0);
    const auto factor = static_cast<float>(stepScale / m_stepScale);
    m_stepScale = stepScale;
    forEachPair(*this, [&](int, int, Pair& pair) { pair.stepSize *= factor; });
}

void CycleDual::refreshStepSizes()
{
    const auto stepSize = static_cast<float>(m_stepScale / m_meanBackwardFlow);
    const double perFlow = 1 / m_meanBackwardFlow;
    forEachPair(*this, [&](int i, int j, Pair& pair) {
        if (m_fixed.isFree(i, j)) {
            pair.stepSize = stepSize / std::sqrt(static_cast<float>(1 + std::abs(net(i, j)) * perFlow));
        } else {
            pair.stepSize = 0;
            pair.centre = m_fixed.precedes(i, j) ? 1 : 0;
        }
    });
}

void CycleDual::dropInactiveTriples()
{
    auto kept = m_triples.begin();
    m_run.forEach(m_triples, [&](const Triple& triple) {
        if (triple.multiplier != 0 && triple.stepSizeSum(m_pairs) > 0)
            *kept++ = triple;
        else if (triple.multiplier != 0)
            triple.applyMultiplierChange(m_pairs, -triple.multiplier);
    });
    m_triples.erase(kept, m_triples.end());
}

void CycleDual::separate(Random& random)
{
    dropInactiveTriples();

    // A new triple must be further from holding than the listed ones are from being tight: less is noise.
    double slack = 0;
    m_run.forEach(m_triples, [&](const Triple& triple) {
        slack += std::abs(triple.sum(m_pairs) - (triple.multiplier > 0 ? 1 : 0));
    });
    const double least = std::max(leastViolation, slack / static_cast<double>(m_triples.size() + 1));
    m_scan.addViolated(m_pairs, m_triples, static_cast<float>(least), random);

    // Within blocks, which keeps the pairs of a long list in the cache.
    constexpr std::size_t block = 1U << 16U;
    for (std::size_t first = 0; first < m_triples.size(); first += block) {
        m_run.checkpoint();
        auto triples = std::span(m_triples).subspan(first, std::min(block, m_triples.size() - first));
        random.shuffle(triples);
    }
}

double CycleDual::sweep()
{
    const std::span<Pair> pairs = m_pairs;
    double limits = 0;
    m_run.forEach(m_triples, [&](Triple& triple) {
        if (const float stepSize = triple.stepSizeSum(pairs); stepSize > 0) {
            const double step = overRelaxation / stepSize;
            const double moved = triple.multiplier + step * triple.sum(pairs);
            const double multiplier = positivePart(moved - step) - positivePart(-moved);
            triple.applyMultiplierChange(pairs, multiplier - triple.multiplier);
            triple.multiplier = multiplier;
            assert(std::isfinite(multiplier));
        }
        limits += positivePart(triple.multiplier);
    });
    return limits;
}

double CycleDual::improve()
{
    double bound = 0;
    for (int pass = 0; pass < sweepsPerRound; ++pass)
        bound = m_constant + sweep();
    forEachPair(*this, [&](int, int, Pair& pair) {
        bound += pair.stepSize > 0 ? positivePart(pair.reduced) : pair.reduced * pair.centre;
        pair.centre = static_cast<float>(pair.x());
        assert(std::abs(pair.centre - 0.5) < 0.5001);
    });
    return bound;
}

Certificate CycleDual::certify() const
{
    Certificate certificate(m_run, m_numbering);
    m_run.forEach(m_triples, [&](const Triple& triple) {
        const int side = triple.multiplier > 0 ? 1 : -1;
        const double multiplier = std::abs(triple.multiplier);
        certificate.addTerm(triple.ij, side, multiplier);
        certificate.addTerm(triple.jk, side, multiplier);
        certificate.addTerm(triple.ik, -side, multiplier);
        certificate.addLimit(side > 0 ? 1 : 0, multiplier);
    });
    return certificate;
}

void CycleDual::fixByReducedWeight(const Certificate& certificate, double bound)
{
    // Short arcs come first, so that most long ones follow by transitivity.
    const PairIndex index(m_size);
    const double score = m_run.bestScore();
    for (int i = m_size - 2; i >= 0; --i) {
        m_run.checkpoint();
        for (int j = i + 1; j < m_size; ++j) {
            const double reduced = certificate.reducedWeight(index(i, j));
            if (m_run.net().settles(bound - std::abs(reduced), score) && m_fixed.isFree(i, j))
                m_fixed.fix(reduced > 0 ? Arc{i, j} : Arc{j, i});
        }
    }
    refreshStepSizes();
}

double CycleDual::fractionalScore() const
{
    double score = m_constant;
    forEachPair(*this, [&](int i, int j, const Pair& pair) { score += net(i, j) * pair.centre; });
    return score;
}

Ordering CycleDual::roundedOrder() const
{
    std::vector<double> degrees(m_size);
    forEachPair(*this, [&](int i, int j, const Pair& pair) {
        degrees[i] += pair.centre;
        degrees[j] += 1 - pair.centre;
    });
    Ordering order = orderByFalling(degrees);
    for (int& sector : order)
        sector = m_numbering[sector];
    return order;
}

std::optional<Arc> CycleDual::branchingArc() const
{
    std::vector<double> multiplierSums;
    m_run.grow(multiplierSums, m_pairs.size(), 0.0);
    m_run.forEach(m_triples, [&](const Triple& triple) {
        for (const std::uint32_t pair : {triple.ij, triple.jk, triple.ik})
            multiplierSums[pair] += std::abs(triple.multiplier);
    });

    std::optional<Arc> arc;
    std::pair<double, double> best{-1, -1};
    auto multiplierSum = multiplierSums.begin();
    forEachPair(*this, [&](int i, int j, const Pair& pair) {
        const double fractionality = std::min(pair.centre, 1 - pair.centre);
        const std::pair priority{fractionality * fractionality * *multiplierSum, *multiplierSum};
        ++multiplierSum;
        if (pair.stepSize > 0 && priority > best) {
            best = priority;
            arc = pair.centre >= 0.5 ? Arc{i, j} : Arc{j, i};
        }
    });
    return arc;
}

CycleDual::State CycleDual::state() const
{
    assert(m_fixed.isAcyclicAndClosed());
    State state{m_fixed, {}, {}, m_stepScale};
    std::ranges::copy_if(m_triples, std::back_inserter(state.triples),
                         [](const Triple& t) { return t.multiplier != 0; });
    state.triples.shrink_to_fit();
    state.centres.reserve(m_pairs.size());
    forEachPair(*this, [&](int, int, const Pair& pair) { state.centres.push_back(pair.centre); });
    return state;
}

void CycleDual::restore(const State& state, std::optional<Arc> branch)
{
    assert(state.centres.size() == m_pairs.size());
    assert(!branch || state.fixed.isFree(branch->from, branch->to));
    m_fixed = state.fixed;
    if (branch)
        m_fixed.fix(*branch);
    m_triples = state.triples;
    m_stepScale = state.stepScale;
    auto centre = state.centres.begin();
    forEachPair(*this, [&](int i, int j, Pair& pair) { pair = {.reduced = net(i, j), .centre = *centre++}; });
    m_run.forEach(m_triples, [&](const Triple& triple) { triple.applyMultiplierChange(m_pairs, triple.multiplier); });
    refreshStepSizes();
}

} // namespace triangulum

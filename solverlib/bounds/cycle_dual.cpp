#include "solverlib/bounds/cycle_dual.h"

#include "solverlib/model/large_pages.h"

#include <algorithm>
#include <cassert>
#include <cmath>
#include <tuple>

namespace triangulum {
namespace {

constexpr double fullStepScale = 2.5;
constexpr double adoptedStepScale = 9; ///< Little is left to do, so x may move further in a round.
constexpr float overRelaxation = 1.5F;
constexpr int sweepsPerRound = 2;

/// Larger tables start with smaller steps of x, which grow by a factor at each separation.
constexpr double mostSectorsForFullSteps = 150;
constexpr double coarseGrowth = 1.12;

double firstStepScale(int size)
{
    return fullStepScale * std::min(1.0, std::pow(mostSectorsForFullSteps / size, 1.2));
}

std::size_t countOf(const TripleLists& lists)
{
    std::size_t count = 0;
    for (const std::vector<Triple>& triples : lists)
        count += triples.size();
    return count;
}

TripleLists activeOf(const TripleLists& lists)
{
    TripleLists active = lists;
    for (std::vector<Triple>& triples : active)
        std::erase_if(triples, [](const Triple& triple) { return triple.multiplier == 0; });
    return active;
}

} // namespace

std::size_t CycleDual::State::bytes() const
{
    return fixed.bytes() + countOf(triples) * sizeof(Triple) + centres.size() * sizeof(float);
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

template <typename Self, typename Visit>
void CycleDual::forEachList(Self& self, Visit visit)
{
    constexpr std::size_t triplesPerCheckpoint = 1U << 14U;
    std::size_t unchecked = 0;
    for (const int first : self.m_firsts) {
        visit(first, self.m_triples[first]);
        if (unchecked += self.m_triples[first].size() + 64; unchecked > triplesPerCheckpoint) {
            self.m_run.checkpoint();
            unchecked = 0;
        }
    }
}

CycleDual::CycleDual(Run& run, Ordering numbering, std::size_t mostTriples)
    : m_run(run),
      m_numbering(std::move(numbering)),
      m_size(run.net().size()),
      m_fixed(m_size),
      m_scan(run),
      m_triples(m_size),
      m_mostTriples(mostTriples),
      m_firsts(identityOrdering(m_size - 1)),
      m_stepScale(firstStepScale(m_size))
{
    reserveInLargePages(m_pairs, PairIndex(m_size).count());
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
    refreshStepSizes();
}

CycleDual::Start CycleDual::start() const
{
    Start start{m_numbering, activeOf(m_triples)};
    for (std::vector<Triple>& triples : start.triples)
        for (Triple& triple : triples)
            triple.multiplier = m_run.net().unscaled(triple.multiplier);
    return start;
}

void CycleDual::adopt(const Start& start)
{
    assert(start.numbering == m_numbering && tripleCount() == 0);
    setStepScale(adoptedStepScale);
    const double unit = m_run.net().unscaled(1);
    forEachList(*this, [&](int first, std::vector<Triple>& triples) {
        triples = start.triples[first];
        for (Triple& triple : triples)
            triple.multiplier /= unit;
    });
    applyMultipliers();
}

void CycleDual::applyMultipliers()
{
    forEachList(*this, [&](int first, const std::vector<Triple>& triples) {
        const TrianglesFrom triangleOf = trianglesFrom(first);
        for (const Triple& triple : triples)
            triangleOf(triple).applyMultiplierChange(triple.multiplier);
    });
}

std::size_t CycleDual::tripleCount() const
{
    return countOf(m_triples);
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
            pair.stepSize = stepSize / std::sqrt(std::sqrt(static_cast<float>(1 + std::abs(net(i, j)) * perFlow)));
        } else {
            pair.stepSize = 0;
            pair.centre = m_fixed.precedes(i, j) ? 1 : 0;
        }
    });
}

double CycleDual::dropInactiveTriples()
{
    double slack = 0;
    forEachList(*this, [&](int first, std::vector<Triple>& triples) {
        const TrianglesFrom triangleOf = trianglesFrom(first);
        std::erase_if(triples, [&](const Triple& triple) {
            if (triple.multiplier == 0)
                return true;
            const Triangle triangle = triangleOf(triple);
            const bool isFixed = triangle.stepSizeSum() == 0;
            if (isFixed)
                triangle.applyMultiplierChange(-triple.multiplier);
            else
                slack += std::abs(triangle.sum() - (triple.multiplier > 0 ? 1 : 0));
            return isFixed;
        });
    });
    return slack / static_cast<double>(tripleCount() + 1);
}

void CycleDual::separate(Random& random)
{
    // With small steps only large flows move x far, so a high threshold leaves the many small ones for later.
    const bool isCoarse = m_stepScale < fullStepScale;
    if (isCoarse && tripleCount() > 0)
        setStepScale(m_stepScale * coarseGrowth);
    const double coarseViolation = isCoarse ? std::min(0.3, 0.01 / m_stepScale) : 0;

    // A new triple must be well further from holding than the listed ones are from being tight: less is noise.
    const double least = std::clamp(2 * dropInactiveTriples(), coarseViolation, 0.9);

    const std::size_t room = m_mostTriples - std::min(m_mostTriples, tripleCount());
    m_scan.addViolated(m_pairs, m_triples, {least, room}, m_meanBackwardFlow, random);
    random.shuffle(m_firsts);
    forEachList(*this, [&](int, std::vector<Triple>& triples) { random.shuffle(triples); });
}

double CycleDual::sweep()
{
    constexpr std::size_t lookAhead = 16;
    double limits = 0;
    forEachList(*this, [&](int first, std::vector<Triple>& triples) {
        const TrianglesFrom triangleOf = trianglesFrom(first);
        double listLimits = 0;
        for (std::size_t index = 0; index < triples.size(); ++index) {
            triangleOf(triples[std::min(index + lookAhead, triples.size() - 1)]).prefetch();
            Triple& triple = triples[index];
            const Triangle triangle = triangleOf(triple);
            if (const float stepSize = triangle.stepSizeSum(); stepSize > 0) {
                const double step = overRelaxation / stepSize;
                const double moved = triple.multiplier + step * triangle.sum();
                const double multiplier = positivePart(moved - step) - positivePart(-moved);
                triangle.applyMultiplierChange(multiplier - triple.multiplier);
                triple.multiplier = multiplier;
                assert(std::isfinite(multiplier));
            }
            listLimits += positivePart(triple.multiplier);
        }
        limits += listLimits;
    });
    return limits;
}

double CycleDual::improve()
{
    double bound = 0;
    for (int pass = 0; pass < sweepsPerRound; ++pass)
        bound = m_constant + sweep();

    constexpr std::size_t pairsPerCheckpoint = 1U << 16U;
    for (std::size_t first = 0; first < m_pairs.size(); first += pairsPerCheckpoint) {
        m_run.checkpoint();
        for (Pair& pair : std::span(m_pairs).subspan(first, std::min(pairsPerCheckpoint, m_pairs.size() - first))) {
            bound += pair.reduced * pair.bestX();
            pair.centre = static_cast<float>(pair.x());
            assert(std::abs(pair.centre - 0.5) < 0.5001);
        }
    }
    return bound;
}

Certificate CycleDual::certify() const
{
    Certificate certificate(m_run, m_numbering);
    const PairIndex index(m_size);
    forEachList(*this, [&](int first, const std::vector<Triple>& triples) {
        for (const Triple& triple : triples) {
            const int side = triple.multiplier > 0 ? 1 : -1;
            const double multiplier = std::abs(triple.multiplier);
            certificate.addTerm(index(first, triple.middle), side, multiplier);
            certificate.addTerm(triple.jk, side, multiplier);
            certificate.addTerm(index(first, triple.last), -side, multiplier);
            certificate.addLimit(side > 0 ? 1 : 0, multiplier);
        }
    });
    return certificate;
}

void CycleDual::fixByReducedWeight(const Certificate& certificate, double bound)
{
    // Short arcs come first, so that most long ones follow by transitivity.
    const PairIndex index(m_size);
    const double score = m_run.bestScore();
    bool hasFixed = false;
    for (int i = m_size - 2; i >= 0; --i) {
        m_run.checkpoint();
        for (int j = i + 1; j < m_size; ++j) {
            const double reduced = certificate.reducedWeight(index(i, j));
            if (m_run.net().settles(bound - std::abs(reduced), score) && m_fixed.isFree(i, j))
                hasFixed = m_fixed.fix(reduced > 0 ? Arc{i, j} : Arc{j, i});
        }
    }
    if (hasFixed)
        refreshStepSizes();
}

double CycleDual::fractionalScore() const
{
    double score = m_constant;
    forEachPair(*this, [&](int i, int j, const Pair& pair) { score += net(i, j) * pair.centre; });
    return score;
}

FractionalOrder CycleDual::point() const
{
    FractionalOrder point{m_numbering, {}};
    m_run.grow(point.forward, m_pairs.size(), {});
    std::uint8_t* forward = point.forward.data();
    forEachPair(*this, [&](int, int, const Pair& pair) {
        *forward++ = static_cast<std::uint8_t>((static_cast<int>(2 * FractionalOrder::whole * pair.centre) + 1) / 2);
    });
    return point;
}

Ordering CycleDual::roundedOrder() const
{
    Ordering order = point().roundedOrder();
    for (int& sector : order)
        sector = m_numbering[sector];
    return order;
}

std::optional<Arc> CycleDual::branchingArc() const
{
    std::vector<double> multiplierSums;
    m_run.grow(multiplierSums, m_pairs.size(), 0.0);
    const PairIndex index(m_size);
    forEachList(*this, [&](int first, const std::vector<Triple>& triples) {
        for (const Triple& triple : triples)
            for (const std::uint32_t pair : {index(first, triple.middle), triple.jk, index(first, triple.last)})
                multiplierSums[pair] += std::abs(triple.multiplier);
    });

    std::optional<Arc> arc;
    std::tuple best{-1.0, -1.0, -1.0};
    auto multiplierSum = multiplierSums.begin();
    forEachPair(*this, [&](int i, int j, const Pair& pair) {
        const double fractionality = std::min(pair.centre, 1 - pair.centre);
        const double weight = std::sqrt(*multiplierSum * std::abs(net(i, j)));
        const std::tuple priority{fractionality * weight, fractionality * *multiplierSum, *multiplierSum};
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
    State state{m_fixed, activeOf(m_triples), {}, m_stepScale};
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
    applyMultipliers();
    refreshStepSizes();
}

} // namespace triangulum

#pragma once

#include "solverlib/bounds/certificate.h"
#include "solverlib/bounds/triple_scan.h"
#include "solverlib/model/fractional_order.h"

#include <optional>

namespace triangulum {

/// The Lagrangian dual of the 3-cycle relaxation, improved by proximal coordinate steps (docs/solver.md).
/// Sectors are numbered by a good ordering, so that nearly every x is 1.
class CycleDual
{
public:
    /// 200 MB of triples. A table that needs more gets a looser bound.
    static constexpr std::size_t defaultMostTriples = 12'000'000;

    /// What a node of the tree hands to its children.
    struct State {
        PartialOrder fixed;
        TripleLists triples;
        std::vector<float> centres;
        double stepScale = 1;

        std::size_t bytes() const;
    };

    /// What a problem hands to another with like weights. It fixes no pair, as that holds for one problem only.
    struct Start {
        Ordering numbering;
        TripleLists triples; ///< Their multipliers are in the units of the weights. There may be none.
    };

    CycleDual(Run& run, Ordering numbering, std::size_t mostTriples);

    Start start() const;

    /// Takes over the triples of a start with the same numbering. The dual must have none yet.
    void adopt(const Start& start);

    /// Fixes these pairs, given in the problem's own numbers. The numbering must keep them.
    void restrictTo(const PartialOrder& pairs);

    /// Drops inactive triples and adds violated ones.
    void separate(Random& random);

    /// One round of steps. Returns the bound, subject to rounding error: only certify() may settle anything.
    double improve();

    Certificate certify() const;

    /// Fixes the pairs whose other direction the certificate rules out.
    void fixByReducedWeight(const Certificate& certificate, double bound);

    /// The score of the fractional point x, which may break some triples.
    double fractionalScore() const;

    FractionalOrder point() const;

    /// The sectors by falling fractional out-degree, in the problem's own numbers.
    Ordering roundedOrder() const;

    /// The free pair that most deserves a branch, in the direction that x prefers; none if all are fixed.
    std::optional<Arc> branchingArc() const;

    double stepScale() const { return m_stepScale; }

    /// Scales the step sizes of all pairs: larger values let x move further in a round.
    void setStepScale(double stepScale);

    const PartialOrder& fixed() const { return m_fixed; }
    std::size_t tripleCount() const;
    std::size_t pairCount() const { return m_pairs.size(); }

    /// Lets a caller apply multipliers of its own to the reduced weights. certify() and restore() leave those out.
    std::span<Pair> pairs() { return m_pairs; }

    State state() const;
    void restore(const State& state, std::optional<Arc> branch = {});

private:
    /// Calls visit(i, j, pair) for each pair in turn, with checkpoints.
    template <typename Self, typename Visit>
    static void forEachPair(Self& self, Visit visit);

    /// Calls visit(first, triples) for each first sector, with checkpoints.
    template <typename Self, typename Visit>
    static void forEachList(Self& self, Visit visit);

    TrianglesFrom trianglesFrom(int first) { return {first, PairIndex(m_size), m_pairs}; }
    void applyMultipliers();
    double net(int i, int j) const { return m_run.net()(m_numbering[i], m_numbering[j]); }
    void refreshStepSizes();

    /// Returns the mean distance of the others from being tight.
    double dropInactiveTriples();

    /// Steps each multiplier once, and returns their share of the bound's constant.
    double sweep();

    Run& m_run;
    Ordering m_numbering;
    int m_size;
    PartialOrder m_fixed;
    TripleScan m_scan;
    std::vector<Pair> m_pairs;
    TripleLists m_triples;
    std::size_t m_mostTriples;
    Ordering m_firsts; ///< The order in which the lists are visited.
    double m_constant = 0;
    double m_meanBackwardFlow = 1;
    double m_stepScale;
};

} // namespace triangulum

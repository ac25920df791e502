#pragma once

#include "solverlib/bounds/triple.h"
#include "solverlib/model/random.h"
#include "solverlib/model/run.h"

#include <array>

namespace triangulum {

/// Finds triples that the dual's fractional point violates.
///
/// Every cycle has an arc that runs against the numbering, and few such arcs have x > 0. So the scan visits only
/// those, and finds the best third sector of each by one vector pass over two rows. Each triple found gets at once
/// the multiplier that enforces it, so the scan neither piles triples onto a light arc nor starves a heavy one.
class TripleScan
{
public:
    explicit TripleScan(Run& run);

    struct Limits {
        double leastViolation = 0;
        std::size_t mostNewTriples = 0;
    };

    /// Appends triples that are not listed yet. Reduced weights well below `typicalFlow` count as equal.
    void addViolated(std::span<Pair> pairs, TripleLists& triples, Limits limits, double typicalFlow, Random& random);

private:
    /// So many first sectors are scanned together, since fetching the second's row takes longer than searching it.
    static constexpr int bandWidth = 16;

    /// The third sectors of one first sector's listed triples, by their second.
    class Listed
    {
    public:
        void assign(const std::vector<Triple>& triples, int size);
        std::span<const std::uint16_t> thirdsOf(int second) const;

    private:
        std::vector<std::uint32_t> m_starts;
        std::vector<std::uint16_t> m_thirds;
    };

    /// The cycle second -> first -> third -> second, where first is the lowest of the three.
    struct Cycle {
        int first = 0;
        int second = 0;
        int third = -1; ///< -1 when there is none.
        int violation = 0;
    };

    std::int16_t* row(int sector) { return m_x.data() + sector * m_stride; }
    std::int16_t extendedX(const Pair& pair) const;
    void copyPoint();
    void scanBand(int top, TripleLists& triples, Random& random);
    void scanArc(int first, int second, std::vector<Triple>& triples);
    Cycle mostViolated(int first, int second, int leastViolation);
    Triple enforce(const Cycle& cycle);

    Run& m_run;
    int m_size;
    PairIndex m_index;
    std::span<Pair> m_pairs;
    std::size_t m_stride;
    float m_perFlow = 1;
    int m_leastViolation = 0;
    std::size_t m_room = 0; ///< For further triples.
    std::vector<std::int16_t>
        m_x; ///< The full matrix of extendedX(). Its rounding bears only on which triples are found.
    std::vector<int> m_seconds;
    std::array<Listed, bandWidth> m_listed;
    std::vector<std::int16_t> m_saved;
};

} // namespace triangulum

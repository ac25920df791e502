#pragma once

#include "solverlib/bounds/certificate.h"
#include "solverlib/bounds/triple.h"
#include "solverlib/model/random.h"

namespace triangulum {

/// Finds triples that the dual's fractional point violates.
///
/// Every cycle has an arc that runs against the numbering, and few such arcs have x > 0. So the scan visits only
/// those, and finds the best third sector of each by one vector pass over two rows. Each triple found gets at once
/// the multiplier that enforces it, so the scan neither piles triples onto a light arc nor starves a heavy one.
class TripleScan
{
public:
    TripleScan(Run& run, std::size_t mostTriples);

    /// Appends triples that are not listed yet and are violated by more than `leastViolation`.
    void addViolated(std::span<Pair> pairs, std::vector<Triple>& triples, float leastViolation, Random& random);

private:
    /// The cycle second -> first -> third -> second, where first is the lowest of the three.
    struct Cycle {
        int first = 0;
        int second = 0;
        int third = -1; ///< -1 when there is none.
        float violation = 0;
    };

    float* row(int sector) { return m_x.data() + static_cast<std::size_t>(sector) * m_size; }
    void copyPoint(std::span<const Pair> pairs);
    void indexListed(const std::vector<Triple>& triples);
    Cycle mostViolated(int first, int second, float leastViolation);
    Triple enforce(const Cycle& cycle, std::span<Pair> pairs);

    Run& m_run;
    std::size_t m_mostTriples;
    int m_size;
    PairIndex m_index;
    std::vector<float> m_x; ///< The full matrix; NaN hides an entry from the vector pass.
    std::vector<std::uint32_t> m_listedStart;
    std::vector<std::uint16_t> m_listedThirds; ///< Of the listed triples, grouped by their backward arc.
    std::vector<float> m_saved;
};

} // namespace triangulum

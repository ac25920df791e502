#pragma once

#include "solverlib/bounds/certificate.h"
#include "solverlib/bounds/glpk_thread.h"

struct glp_prob;

namespace triangulum {

/// The inequality: at most `limit` of these arcs run forward. It holds for every ordering.
struct Cut {
    std::vector<Arc> arcs;
    int limit = 0;

    /// By how much the point, a matrix with x(i, j) + x(j, i) = 1, exceeds the limit.
    double violation(const Matrix& point) const;

    bool holdsFor(const Ordering& order) const;
};

enum class Simplex { Dual, Primal };

/// The linear programme over the pairs of sectors, on GLPK's simplex.
///
/// It leaves alone the GLPK objects and hooks of the thread that uses it. An error inside GLPK throws
/// std::runtime_error, after which the object may only be destroyed.
class LinearRelaxation
{
public:
    /// Needs two sectors at least. Pairs without a net flow start as the run's best ordering has them.
    LinearRelaxation(Run& run, Simplex simplex);

    void restrictTo(const PartialOrder& fixed);
    void add(std::vector<Cut> cuts);
    void dropSlackRows();

    /// Throws Run::Ended if the run ends first.
    void solve();

    Matrix point() const;
    Certificate certify() const;

    int rowCount() const { return static_cast<int>(m_cuts.size()); }
    int simplexIterations() const { return m_simplexIterations; }

private:
    int column(Arc arc) const { return static_cast<int>(m_index(arc)) + 1; }

    Run& m_run;
    Simplex m_simplex;
    int m_size;
    PairIndex m_index;
    mutable GlpkThread m_glpk;
    glp_prob* m_lp = nullptr; ///< Belongs to m_glpk.
    int m_simplexIterations = 0;
    std::vector<Cut> m_cuts;
};

} // namespace triangulum

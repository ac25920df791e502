#pragma once

#include "solverlib/bounds/certificate.h"

struct glp_prob;

namespace triangulum {

/// The inequality: at most `limit` of these arcs run forward. It holds for every ordering.
struct Cut {
    std::vector<Arc> arcs;
    int limit = 0;

    /// By how much the point, a matrix with x(i, j) + x(j, i) = 1, exceeds the limit.
    double violation(const Matrix& point) const;
};

enum class Simplex { Dual, Primal };

/// The linear programme over the pairs of sectors, on GLPK's simplex.
///
/// GLPK's state belongs to the thread and is freed as a whole, so a thread may have only one of these at a time. An
/// error inside GLPK throws std::runtime_error, after which the object may only be destroyed.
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
    int simplexIterations() const;

private:
    /// Hooks into GLPK for this thread, and frees all that it holds.
    struct Environment {
        Environment();
        ~Environment();
        Environment(const Environment&) = delete;
        Environment& operator=(const Environment&) = delete;
    };

    int column(Arc arc) const { return static_cast<int>(m_index(arc)) + 1; }

    Run& m_run;
    Simplex m_simplex;
    int m_size;
    PairIndex m_index;
    Environment m_environment;
    glp_prob* m_lp;
    std::vector<Cut> m_cuts;
};

} // namespace triangulum

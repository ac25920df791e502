#include "solverlib/bounds/linear_relaxation.h"

#include <cassert>
#include <glpk.h>

#include <algorithm>
#include <stdexcept>
#include <utility>

namespace triangulum {
namespace {

constexpr int sliceMilliseconds = 40;

/// A pair has one variable, for its arc from the lower sector; the other arc is one less that variable.
int coefficient(Arc arc)
{
    return arc.from < arc.to ? 1 : -1;
}

int rightHandSide(const Cut& cut)
{
    return cut.limit - static_cast<int>(std::ranges::count(cut.arcs, -1, coefficient));
}

} // namespace

double Cut::violation(const Matrix& point) const
{
    double sum = -limit;
    for (const Arc arc : arcs)
        sum += point(arc.from, arc.to);
    return sum;
}

bool Cut::holdsFor(const Ordering& order) const
{
    const std::vector<int> ranks = ranksOf(order);
    return std::ranges::count_if(arcs, [&](Arc arc) { return ranks[arc.from] < ranks[arc.to]; }) <= limit;
}

LinearRelaxation::LinearRelaxation(Run& run, Simplex simplex)
    : m_run(run), m_simplex(simplex), m_size(run.net().size()), m_index(m_size)
{
    const std::vector<int> ranks = ranksOf(*run.bestOrder());
    m_glpk.call([&] {
        m_lp = glp_create_prob();
        glp_set_obj_dir(m_lp, GLP_MAX);
    });
    const auto addColumns = [&](int i) {
        glp_add_cols(m_lp, m_size - i - 1);
        for (int j = i + 1; j < m_size; ++j) {
            const double net = run.net()(i, j);
            const bool isForward = net == 0 ? ranks[i] < ranks[j] : net > 0;
            glp_set_col_bnds(m_lp, column({i, j}), GLP_DB, 0, 1);
            glp_set_obj_coef(m_lp, column({i, j}), net);
            glp_set_col_stat(m_lp, column({i, j}), isForward ? GLP_NU : GLP_NL);
        }
    };
    constexpr int sectorsPerCheckpoint = 16;
    for (int first = 0; first + 1 < m_size; first += sectorsPerCheckpoint) {
        // A checkpoint may call the progress sink, which must not run on GLPK's thread.
        run.checkpoint();
        m_glpk.call([&] {
            for (int i = first; i < std::min(first + sectorsPerCheckpoint, m_size - 1); ++i)
                addColumns(i);
        });
    }
}

void LinearRelaxation::restrictTo(const PartialOrder& fixed)
{
    m_glpk.call([&] {
        for (int i = 0; i < m_size; ++i) {
            for (int j = i + 1; j < m_size; ++j) {
                const double lower = fixed.precedes(i, j) ? 1 : 0;
                const double upper = fixed.precedes(j, i) ? 0 : 1;
                glp_set_col_bnds(m_lp, column({i, j}), lower == upper ? GLP_FX : GLP_DB, lower, upper);
            }
        }
    });
}

void LinearRelaxation::add(std::vector<Cut> cuts)
{
    m_glpk.call([&] {
        for (Cut& cut : cuts) {
            // GLPK's arrays start at 1.
            std::vector<int> columns{0};
            std::vector<double> coefficients{0};
            for (const Arc arc : cut.arcs) {
                columns.push_back(column(arc));
                coefficients.push_back(coefficient(arc));
            }
            const int row = glp_add_rows(m_lp, 1);
            assert(row == rowCount() + 1);
            glp_set_row_bnds(m_lp, row, GLP_UP, 0, rightHandSide(cut));
            glp_set_mat_row(m_lp, row, static_cast<int>(cut.arcs.size()), columns.data(), coefficients.data());
            m_cuts.push_back(std::move(cut));
        }
    });
}

void LinearRelaxation::dropSlackRows()
{
    m_glpk.call([&] {
        std::vector<int> slack{0};
        std::vector<Cut> kept;
        for (int row = 1; row <= rowCount(); ++row) {
            if (glp_get_row_stat(m_lp, row) == GLP_BS && glp_get_row_prim(m_lp, row) < glp_get_row_ub(m_lp, row) - 1e-6)
                slack.push_back(row);
            else
                kept.push_back(std::move(m_cuts[row - 1]));
        }
        m_cuts = std::move(kept);
        if (slack.size() > 1)
            glp_del_rows(m_lp, static_cast<int>(slack.size()) - 1, slack.data());
    });
}

void LinearRelaxation::solve()
{
    glp_smcp options;
    glp_init_smcp(&options); // Touches no environment.
    options.msg_lev = GLP_MSG_OFF;
    options.meth = m_simplex == Simplex::Dual ? GLP_DUALP : GLP_PRIMAL;
    // The default is relative to the largest weight, and would hide differences that the resolution still counts.
    options.tol_dj = 1e-9;

    // The simplex has no callback, so it runs in slices. They are counted in iterations where the run must repeat.
    const bool mustRepeat = m_run.settings().limits.iterations.has_value();
    (mustRepeat ? options.it_lim : options.tm_lim) = mustRepeat ? 100 : sliceMilliseconds;

    for (bool hasRestarted = false;;) {
        m_run.checkpoint();
        const int before = simplexIterations();
        int outcome = 0;
        bool isOptimal = false;
        m_glpk.call([&] {
            outcome = glp_simplex(m_lp, &options);
            isOptimal = outcome == 0 && glp_get_status(m_lp) == GLP_OPT;
            m_simplexIterations = glp_get_it_cnt(m_lp);
        });
        if (isOptimal)
            return;
        if (outcome == GLP_ETMLIM && simplexIterations() == before)
            options.tm_lim *= 2;
        if (outcome == GLP_ETMLIM || outcome == GLP_EITLIM)
            continue;
        // Some ordering always fits the rows and bounds, so anything else is numerical trouble.
        if (std::exchange(hasRestarted, true))
            throw std::runtime_error("GLPK's simplex method failed on this problem.");
        m_glpk.call([&] { glp_std_basis(m_lp); });
        options.tol_dj = 1e-7;
    }
}

Matrix LinearRelaxation::point() const
{
    Matrix x(m_size);
    m_glpk.call([&] {
        for (int i = 0; i < m_size; ++i) {
            for (int j = i + 1; j < m_size; ++j) {
                x(i, j) = std::clamp(glp_get_col_prim(m_lp, column({i, j})), 0.0, 1.0);
                x(j, i) = 1 - x(i, j);
            }
        }
    });
    return x;
}

Certificate LinearRelaxation::certify() const
{
    Certificate certificate(m_run, identityOrdering(m_size));
    m_glpk.call([&] {
        for (int row = 1; row <= rowCount(); ++row) {
            if (const double multiplier = glp_get_row_dual(m_lp, row); multiplier > 0)
                certificate.addCut(m_cuts[row - 1].arcs, m_cuts[row - 1].limit, multiplier);
        }
    });
    return certificate;
}

} // namespace triangulum

#pragma once

#include "solverlib/bounds/linear_relaxation.h"
#include "solverlib/model/method.h"

#include <functional>

namespace triangulum {

/// The sectors by falling sum of their row: the ordering itself where the point is one.
Ordering orderByOutDegree(const Matrix& point);

/// Branch and bound over GLPK's simplex. The tree is our own because GLPK's prunes by its own tolerances, where no
/// certificate can check it. Each linear programme counts as one iteration of the run.
class SimplexTree
{
public:
    /// The tree reports this. Each node is one relaxation, solved by as many linear programmes as its cuts need.
    static constexpr Statistic nodes{"nodes", SOLVER_TEXT("Solver", "Nodes of the tree")};

    struct Strategy {
        Simplex simplex = Simplex::Dual;
        bool dropsSlackRows = true;
        /// Returns cuts that the point violates; none only if it violates no 3-cycle.
        std::function<std::vector<Cut>(const Matrix& point)> separate;
        /// Optional: called after each linear programme, with the node's number and its bound on the score.
        std::function<void(const LinearRelaxation&, int node, double bound)> onSolved;
        /// Optional: rates a new node from its parent's point; the highest is next. The default is the best bound.
        std::function<double(const Matrix& point, const PartialOrder& fixed)> rate;
    };

    SimplexTree(Run& run, Strategy strategy);

    /// Works until the best ordering is proven; throws Run::Ended if the run ends first.
    void prove();

private:
    struct Node {
        PartialOrder fixed;
        double bound = 0;
        double rating = 0;
    };

    void processNode(Node node);
    void branch(const Node& node, const Matrix& point, const Certificate& certificate);

    Run& m_run;
    Strategy m_strategy;
    LinearRelaxation m_lp;
    std::vector<Node> m_open;
    int m_nodeCount = 0;
};

} // namespace triangulum

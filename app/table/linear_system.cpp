#include "app/table/linear_system.h"

#include <Eigen/LU>

#include <algorithm>
#include <cmath>

namespace triangulum {
namespace {

using Eigen::VectorXd;

/// Above this, factoring takes seconds to minutes and cannot be stopped.
constexpr Eigen::Index mostToFactor = 2000;

/// By BiCGSTAB. Nothing unless the solution is seen to fit, which none of a singular system does.
std::optional<VectorXd> iterated(const Eigen::MatrixXd& system, const VectorXd& right, const JobControl& control)
{
    constexpr int mostSteps = 500;
    constexpr double aim = 1e-13;
    constexpr double mostMisfit = 1e-10;
    const auto times = [&](const VectorXd& vector) {
        control.check();
        return VectorXd(system * vector);
    };
    VectorXd solution = VectorXd::Zero(right.size());
    VectorXd rest = right;
    VectorXd direction = right;
    const double size = right.norm();
    for (int step = 0; step < mostSteps && rest.norm() > aim * size; ++step) {
        control.advance(std::clamp(std::log(rest.norm() / size) / std::log(aim), 0.0, 1.0));
        const double before = right.dot(rest);
        const VectorXd image = times(direction);
        const double stride = before / right.dot(image);
        solution += stride * direction;
        rest -= stride * image;
        if (rest.norm() <= aim * size)
            break;
        const VectorXd pull = times(rest);
        const double damping = pull.dot(rest) / pull.squaredNorm();
        solution += damping * rest;
        rest -= damping * pull;
        direction = rest + right.dot(rest) / before * stride / damping * (direction - damping * image);
    }
    if ((right - times(solution)).norm() <= mostMisfit * size)
        return solution;
    return std::nullopt;
}

} // namespace

std::optional<std::vector<double>> solveSystem(Eigen::MatrixXd system, Eigen::VectorXd right, const JobControl& control)
{
    // Sectors differ in size by many powers of ten, which is no sign of singularity.
    VectorXd sizes = VectorXd::Constant(right.size(), 1e-300);
    for (const auto& column : system.colwise())
        sizes = sizes.cwiseMax(column.cwiseAbs());
    control.check();
    system.array().colwise() /= sizes.array();
    right.array() /= sizes.array();

    if (const auto solution = system.rows() > mostToFactor ? iterated(system, right, control) : std::nullopt)
        return std::vector(solution->begin(), solution->end());
    const Eigen::PartialPivLU<Eigen::Ref<Eigen::MatrixXd>> factors(system);
    const VectorXd solution = factors.solve(right);
    if (!solution.allFinite() || !(factors.rcond() > 1e-12))
        return std::nullopt;
    return std::vector(solution.begin(), solution.end());
}

} // namespace triangulum

#pragma once

#include "app/base/job_control.h"

#include <Eigen/Core>

#include <optional>
#include <vector>

namespace triangulum {

/// Nothing if the system is singular, or so nearly that the digits shown would be noise.
std::optional<std::vector<double>> solveSystem(Eigen::MatrixXd system, Eigen::VectorXd right,
                                               const JobControl& control);

} // namespace triangulum

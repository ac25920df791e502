#pragma once

#include "solverlib/model/method.h"

/// Each is defined beside the method that it declares.
namespace triangulum::declarations {

Method automatic();
Method memetic();
Method branchAndCut();
Method cheneryWatanabe();

} // namespace triangulum::declarations

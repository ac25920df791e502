#pragma once

#include "solverlib/model/method.h"

/// Each is defined beside the method that it declares.
namespace triangulum::declarations {

Method automatic();
Method memetic();
Method grasp();
Method relaxAndCut();
Method branchAndCut();
Method partition();
Method sifting();
Method cheneryWatanabe();
Method chanasKobylanski();

} // namespace triangulum::declarations

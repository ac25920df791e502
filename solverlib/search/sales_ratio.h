#pragma once

#include "solverlib/model/problem.h"

namespace triangulum {

/// The sectors by falling ratio of sales to purchases, the diagonal included (Chenery and Watanabe).
Ordering orderBySalesRatio(const Problem& problem);

} // namespace triangulum

#pragma once

#include "solverlib/model/run.h"

namespace triangulum {

/// The sectors by falling ratio of sales to purchases, the diagonal included (Chenery and Watanabe).
Ordering orderBySalesRatio(Run& run);

} // namespace triangulum

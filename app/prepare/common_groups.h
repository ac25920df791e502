#pragma once

#include "app/prepare/activities.h"

#include <vector>

namespace triangulum {

/// Sectors of several lists that are one group.
struct CommonGroup {
    Sector label;
    std::vector<std::vector<int>> members; ///< For each list; none where a list does not cover the group.
};

/// The finest groups that the lists' codes of ISIC Rev. 4 make certain, in the classification's order. Sectors with no
/// such code are in none of them.
std::vector<CommonGroup> commonActivities(const std::vector<std::vector<Activity>>& lists);

} // namespace triangulum

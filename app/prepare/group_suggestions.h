#pragma once

#include "app/table/table.h"

namespace triangulum {

/// For each list and each of its sectors, the name of a group that every list has, guessed from the sectors' names.
/// It is empty where there is no guess. The user has to confirm these.
std::vector<QStringList> suggestGroups(const std::vector<std::vector<Sector>>& lists);

} // namespace triangulum

#pragma once

#include "app/study/document/study_table.h"

#include <vector>

namespace triangulum {

// What always holds in a study. These are slow, and meant for assertions.

bool areIdsUnique(const std::vector<StudyTable>& tables);

/// It orders all the table's sectors, has the objective that it claims, and its run bounds that objective.
bool fitsTable(const NamedOrdering& ordering, const StudyTable& table);

/// Its parts have one size, its first ordering has no run, and all its orderings fit it.
bool isConsistent(const StudyTable& table);

} // namespace triangulum

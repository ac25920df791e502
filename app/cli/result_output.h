#pragma once

#include "app/study/document/run_group.h"

namespace triangulum {

/// The group's best run, for people.
void printResult(const StudyTable& table, const RunGroup& group, bool hasLog);

} // namespace triangulum

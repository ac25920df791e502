#pragma once

#include "app/study/document/convention.h"
#include "app/study/document/run_group.h"

namespace triangulum {

/// The group's best run, for people.
void printResult(const StudyTable& table, const RunGroup& group, Convention convention, bool hasLog);

} // namespace triangulum

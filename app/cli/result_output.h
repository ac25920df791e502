#pragma once

#include "app/study/batch.h"

namespace triangulum {

/// The batch's best run, for people.
void printResult(const StudyTable& table, const Batch& batch, bool hasLog);

} // namespace triangulum

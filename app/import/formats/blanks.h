#pragma once

#include "app/base/job_control.h"
#include "app/import/workbook.h"

namespace triangulum {

/// Makes each cell with one of these texts a mark for nothing, and notes how many each sheet has. A text that is a
/// number, such as -999, matches that number however it is spelt.
void markBlanks(Workbook& workbook, const QStringList& blanks, const JobControl& control);

} // namespace triangulum

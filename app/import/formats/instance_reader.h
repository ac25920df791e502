#pragma once

#include "app/base/job_control.h"
#include "app/import/workbook.h"

namespace triangulum {

/// Reads a benchmark instance: LOLIB's format (an optional title, n, then n x n numbers) or Mitchell's own.
/// Returns nothing if the text is in neither, and throws UserError if it is but is damaged. Only `blanks` may stand for
/// numbers.
std::optional<Workbook> readInstance(std::string_view text, const JobControl& control, const QStringList& blanks = {});

} // namespace triangulum

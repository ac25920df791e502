#pragma once

#include "app/base/job_control.h"
#include "app/import/workbook.h"

namespace triangulum {

/// Reads CSV and its relatives from UTF-8. What `format` leaves open is detected.
Workbook readDelimited(std::string_view text, TextFormat format, const JobControl& control,
                       std::int64_t cellsElsewhere = 0);

} // namespace triangulum

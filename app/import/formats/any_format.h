#pragma once

#include "app/base/job_control.h"
#include "app/import/formats/allowance.h"
#include "app/import/workbook.h"

namespace triangulum {

/// Tells the format by the content, and reads it. `depth` counts the archives around these bytes.
Workbook readAnyFormat(QByteArray bytes, const TextFormat& format, Allowance& allowance, const JobControl& control,
                       int depth = 0);

} // namespace triangulum

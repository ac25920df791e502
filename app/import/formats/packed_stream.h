#pragma once

#include "app/base/job_control.h"
#include "app/import/formats/allowance.h"

#include <QByteArray>

namespace triangulum {

/// What lies within gzip, bzip2 or xz; any other bytes as they are. Throws UserError for damage, past the allowance,
/// and for what refuseOtherFormats() refuses.
QByteArray unpacked(QByteArray bytes, Allowance& allowance, const JobControl& control);

} // namespace triangulum

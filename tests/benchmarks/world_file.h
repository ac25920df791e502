#pragma once

#include <QString>

namespace triangulum::benchmark {

/// Writes a dense CSV of 10,045 sectors with six digits, a row at a time, so that it sets no peak of memory.
/// Returns the sum of the flows before they were rounded.
double writeWorldFile(const QString& path);

} // namespace triangulum::benchmark

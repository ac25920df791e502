#pragma once

#include "app/study/document/study_table.h"

namespace triangulum {

/// As --set takes it.
QString valueText(const ParameterValue& value);

// Each item is one flag with its value, quoted for a POSIX shell.

/// The run's limits, threads and constraints, and the parameters that are not at their defaults.
QStringList settingFlags(const Table& table, const RunRecord& run);

/// What reads the table as it was read and repeats the ordering's run, or else triangulates it by default.
QStringList commandLineOf(const StudyTable& table, const NamedOrdering& ordering);

} // namespace triangulum

#pragma once

#include "app/study/document/comparison.h"

namespace triangulum {

/// As --set takes it.
QString valueText(const ParameterValue& value);

// Each item is one flag with its value, quoted for the system's shell.

/// The run's limits, threads and constraints, and the parameters that are not at their defaults.
QStringList settingFlags(const Table& table, const RunRecord& run);

struct CommandLine {
    QStringList parts; ///< A table that was prepared more than once takes several commands, joined by &&.
    std::vector<std::pair<QString, Concordance>>
        files; ///< By name: the groups and names made in the window, which it reads.
};

/// What reads and prepares the table again and repeats the ordering's run, or else triangulates it by default. The
/// names of the files that it needs start with `stem`.
CommandLine commandLineOf(const Compared& subject, const QString& stem = QStringLiteral("report"));

} // namespace triangulum

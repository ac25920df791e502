#pragma once

#include "app/study/document/run_group.h"

#include <QJsonObject>

namespace triangulum {

// Programs rely on the keys, which are listed in docs/command-line.md.

/// With what analyses have found about the table, and with the figures of the ordering's run and its seeds.
QJsonObject resultJson(const StudyTable& table, const NamedOrdering& ordering, bool hasLog = false);

/// For an ordering that an analysis chose after this run. The run's bound holds for it too, but its proof only if it
/// is as good.
QJsonObject resultJson(const StudyTable& table, const NamedOrdering& ordering, const RunRecord& run);

/// "verified", "unverified" or "contradicted".
QString readingId(const Provenance& source);

/// With every control character escaped, so that a terminal shows it as it is.
QByteArray jsonText(const QJsonObject& json);

} // namespace triangulum

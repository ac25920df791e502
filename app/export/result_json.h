#pragma once

#include "app/study/batch.h"

#include <QJsonObject>

namespace triangulum {

// Programs rely on the keys, which are listed in docs/command-line.md.

/// With what the table knows of its rank ranges, and with the figures of the ordering's run and batch if it has one.
QJsonObject resultJson(const StudyTable& table, const NamedOrdering& ordering, bool hasLog = false);

/// With every control character escaped, so that a terminal shows it as it is.
QByteArray jsonText(const QJsonObject& json);

} // namespace triangulum

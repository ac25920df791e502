#pragma once

#include <QJsonObject>

namespace triangulum {

/// The version of the study format that is written.
constexpr int formatVersion = 3;

/// The JSON of a study in this version or an earlier one, as the current version would have it.
QJsonObject migrated(QJsonObject study, int version);

} // namespace triangulum

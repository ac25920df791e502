#pragma once

#include <QStringList>

namespace triangulum {

/// The codes without what nearly all of them begin with, such as "CPA_", "TTL_" or the "D" of "D10T12".
QStringList withoutSharedPrefix(QStringList codes);

} // namespace triangulum

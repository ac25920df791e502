#pragma once

#include "solverlib/model/method.h"

#include <QStringList>

namespace triangulum {

/// "1 to 500", "on, off", "dual, primal".
QString rangeText(const Parameter& parameter);

/// From words of the form NAME=VALUE. Throws UserError.
ParameterValues parseParameters(const Method& method, const QStringList& assignments);

} // namespace triangulum

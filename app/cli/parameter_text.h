#pragma once

#include "solverlib/model/method.h"

#include <QStringList>

namespace triangulum {

inline QString toQString(std::string_view text)
{
    return QString::fromUtf8(text.data(), std::ssize(text));
}

/// As --set takes it.
QString valueText(const ParameterValue& value);

/// "1 to 500", "on or off", "dual, primal".
QString rangeText(const Parameter& parameter);

/// From words of the form NAME=VALUE. Throws UserError.
ParameterValues parseParameters(const Method& method, const QStringList& assignments);

} // namespace triangulum

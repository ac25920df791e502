#pragma once

#include <QByteArray>
#include <QString>

namespace triangulum::testing {

/// By ICU, since Qt knows the legacy encodings only where it was built with ICU. Throws for an unknown one.
QByteArray inEncoding(const char* encoding, const QString& text);

} // namespace triangulum::testing

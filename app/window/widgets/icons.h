#pragma once

#include <QFile>
#include <QIcon>

namespace triangulum {

/// One of resources/icons, by its name without an extension.
inline QIcon iconNamed(const char* name)
{
    // A build without Qt Svg holds them as PNG.
    const QString stem = QStringLiteral(":/icons/") + QLatin1StringView(name);
    const QString svg = stem + QStringLiteral(".svg");
    return QIcon(QFile::exists(svg) ? svg : stem + QStringLiteral(".png"));
}

} // namespace triangulum

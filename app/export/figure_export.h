#pragma once

#include "app/figures/drawing.h"

#include <QStringList>

namespace triangulum {

QStringList figureExtensions();

/// Writes the drawing in the format of the path's extension. Any thread may call it.
void exportFigure(const QString& path, const Drawing& drawing, const QString& title);

} // namespace triangulum

#pragma once

#include "app/figures/drawing.h"

#include <QIODevice>
#include <QImage>

namespace triangulum {

// Any thread may call these. They throw UserError.

/// As "pdf", "svg" or "png".
void writeFigure(QIODevice& file, const QString& format, const Drawing& drawing, const FigureStyle& style);

QImage rasterised(const Drawing& drawing, double pixelsPerUnit);

} // namespace triangulum

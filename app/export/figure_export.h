#pragma once

#include "app/figures/drawing.h"

#include <QIODevice>
#include <QImage>

namespace triangulum {

/// "pdf", "svg" and "png". A build without Qt Svg lacks the second.
QStringList figureFormats();

// Any thread may call these. They throw UserError.

/// As one of figureFormats().
void writeFigure(QIODevice& file, const QString& format, const Drawing& drawing, const FigureStyle& style);

QImage rasterised(const Drawing& drawing, double pixelsPerUnit);

} // namespace triangulum

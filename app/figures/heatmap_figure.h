#pragma once

#include "app/figures/drawing.h"
#include "app/figures/flow_scale.h"
#include "app/study/document/comparison.h"
#include "app/study/document/study_view.h"

namespace triangulum {

/// Heatmaps for print, side by side on one colour scale. Several are each headed by their title and linearity.
Drawing drawHeatmaps(const std::vector<Compared>& panels, ScaleKind kind, Zoom zoom, const FigureStyle& style);

} // namespace triangulum

#pragma once

#include "core/paint/Scene.h"

namespace pathsmith {

/// The height that a legend needs.
constexpr int legendHeight = 32;

/// Names what a scene shows, in one centred line or, if the area has a legend's full height, two.
/// What does not fit is left off the end.
void paintLegend(QPainter &painter, const QRectF &area, const Scene &scene, const Viewport &view);

} // namespace pathsmith

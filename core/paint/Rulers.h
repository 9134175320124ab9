#pragma once

#include "core/paint/Scene.h"

namespace pathsmith {

/// Numbers a grid's columns and rows along its top and its left side, or along those of the view,
/// once cells are large enough for a search to be followed cell by cell.
void paintRulers(QPainter &painter, const Scene &scene, const Viewport &view);

} // namespace pathsmith

#pragma once

#include "core/paint/Scene.h"

namespace pathsmith {

/// Covers the view with the backdrop, the cells' colours and the grid lines.
void fillCells(QPainter &painter, const Scene &scene, const Viewport &view, QImage &canvas);

/// A cell's outline on the screen.
Outline screenOutline(const Shape &shape, CellId cell, const Viewport &view);

} // namespace pathsmith

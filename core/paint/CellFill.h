#pragma once

#include "core/paint/Scene.h"

namespace pathsmith {

/// Covers the view with the cells' colours and the grid lines, and with the backdrop unless there
/// is art.
void fillCells(QPainter &painter, const Scene &scene, const Viewport &view, QImage &canvas);

/// A cell's outline on the screen.
Outline screenOutline(const Shape &shape, CellId cell, const Viewport &view);

} // namespace pathsmith

#pragma once

#include "core/base/Progress.h"
#include "core/map/Map.h"

namespace pathsmith {

/// The cells under a round brush `size` cells wide, on the cell at `point`.
Region brushCells(const Shape &shape, QPointF point, int size);

/// The cells that a brush covers on its way from the cell at one point to the cell at another.
/// They join across edges, so a wall drawn this way does not leak. Either end may be off the map.
Region lineCells(const Shape &shape, QPointF from, QPointF to, int size);

/// A rectangle or an ellipse between two points: all of it, or a rim that does not leak.
Region figureCells(const Shape &shape, Figure figure, QPointF corner, QPointF opposite,
                   bool filled);

/// The cells of one terrain that join `origin` across edges.
Region floodCells(const Map &map, CellId origin, Progress &progress);

} // namespace pathsmith

#pragma once

#include "core/paint/CellColorizer.h"

namespace pathsmith {

/// Draws a grid's cells, and its lines at `lineStrength` out of 256, over all of `image`. The time
/// depends on the image's size and not on the map's. Each pixel is written once, so cells have no
/// seams. Without hasExactRaster(), it gets no lines, and coarse edges.
void rasteriseGrid(QImage &image, const Grid &grid, const CellColorizer &colorizer,
                   const Viewport &view, QRgb backdrop, unsigned lineStrength);

/// Whether the view is upright, or lays squares down as an isometric level does.
bool hasExactRaster(const Grid &grid, const Viewport &view);

} // namespace pathsmith

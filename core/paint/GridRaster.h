#pragma once

#include "core/paint/Shader.h"

namespace pathsmith {

/// Draws a grid's cells, and its lines at `lineStrength` out of 256, over all of `image`. The time
/// depends on the image's size and not on the map's. Each pixel is written once, so cells have no
/// seams.
void rasteriseGrid(QImage &image, const Scene &scene, const Shader &shader, const Viewport &view,
                   unsigned lineStrength);

} // namespace pathsmith

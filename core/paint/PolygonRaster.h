#pragma once

#include "core/paint/Shader.h"

namespace pathsmith {

/// Draws cells of any convex outline over all of `image`, in the order given, with hard edges and
/// no seams.
void rasterisePolygons(QImage &image, const Scene &scene, const Shader &shader,
                       const Viewport &view, const std::vector<CellId> &cells);

} // namespace pathsmith

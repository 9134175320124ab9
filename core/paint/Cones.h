#pragma once

#include "core/paint/Scene.h"

namespace pathsmith {

/// An any-angle search at the scene's step: all that has been seen, in a shade for each root, the
/// open parts of edges, the corners that it has turned at, and the step's own cones.
void paintCones(QPainter &painter, const Scene &scene, const Viewport &view);

/// The border of the ground that the agent's radius leaves on a mesh.
void paintMargin(QPainter &painter, const Scene &scene, const Viewport &view);

} // namespace pathsmith

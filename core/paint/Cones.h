#pragma once

#include "core/paint/Scene.h"

namespace pathsmith {

/// Whether it is the cones themselves that light the ground, and not the cells that they enter.
bool isLitByCones(const Scene &scene);
/// Dims what no cone has seen, in a picture of the cells in their own colours.
void lightByCones(QImage &cells, const Scene &scene, const Viewport &view);

/// An any-angle search at the scene's step: the sides of its cones, the open parts of edges, the
/// corners that it has turned at, and the best way to the current one.
void paintCones(QPainter &painter, const Scene &scene, const Viewport &view);

/// The border of the ground that the agent's radius leaves on a mesh.
void paintMargin(QPainter &painter, const Scene &scene, const Viewport &view);

} // namespace pathsmith

#pragma once

#include "core/paint/Scene.h"

namespace pathsmith {

/// Covers the view with the backdrop and the level's art.
void paintArt(QPainter &painter, const Scene &scene, const Viewport &view);

/// Marks the level's named objects, and writes as many of their names as have room.
void paintNamedObjects(QPainter &painter, const Scene &scene, const Viewport &view);

} // namespace pathsmith

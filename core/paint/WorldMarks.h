#pragma once

#include "core/paint/Scene.h"

namespace pathsmith {

/// Null except for a world.
std::shared_ptr<const std::vector<DoorMark>> doorMarksOf(const Project &project);

/// Writes each level's name over it, as far as there is room, and frames the one pointed at.
void paintLevelNames(QPainter &painter, const Scene &scene, const Viewport &view);
/// Marks the broken doors and, from close by, all the others.
void paintDoors(QPainter &painter, const Scene &scene, const Viewport &view);

} // namespace pathsmith

#pragma once

#include "core/map/Project.h"

namespace pathsmith {

/// Reads a place in a robot's frame, such as "1.5,-2 m" or "1.5 m, -2 m". Nothing for text that
/// has another form. Throws an Error where the map has no frame, or the place is off it.
std::optional<Place> placeInMetres(const Project &project, const QString &text);

/// A length in metres as cells. Rounding noise is taken out, so that 0.15 m is 3 cells of 0.05 m.
double cellsOfMetres(const RobotFrame &frame, double metres);

/// Throws an Error for a map that has no resolution and origin.
const RobotFrame &requireFrame(const Project &project);

} // namespace pathsmith

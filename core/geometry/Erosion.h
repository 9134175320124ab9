#pragma once

#include "core/base/Progress.h"
#include "core/map/Map.h"

#include <optional>

namespace pathsmith {

/// Corners are rounded with straight pieces that lie outside the circle, so up to this share more
/// than the radius is kept.
constexpr double erosionSlack = 0.0013;

/// The open ground of a mesh that is at least `radius` from every border and every blocked
/// triangle, with its terrains, heights and fences. Nothing where none is left. Throws an Error
/// where the result does not agree with the walls in its area or its borders.
std::optional<Map> eroded(const Map &map, double radius, const Progress &progress);

} // namespace pathsmith

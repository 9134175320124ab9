#pragma once

#include "core/base/Progress.h"
#include "core/map/Geometry.h"

#include <QLineF>

#include <vector>

namespace pathsmith {

// All that Pathsmith asks of the GEOS library. Each throws an Error where that fails.

using Segments = std::vector<QLineF>;

/// The sign of `cross(b - a, point - a)`, which is right even where rounding would change it.
int orientation(QPointF a, QPointF b, QPointF point);

/// The border of all that lies within `radius` of some segments. A quarter of a circle has `pieces`
/// sides, with their ends on it. Holes run the other way round.
Segments outlineAround(const Segments &segments, double radius, int pieces,
                       const Progress &progress = {});

} // namespace pathsmith

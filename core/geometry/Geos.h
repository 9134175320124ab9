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

/// The closed outlines of all that lies within `radius` of some segments. A quarter of a circle has
/// `pieces` sides, with their ends on it. Holes run the other way round.
std::vector<Segments> outlinesAround(const Segments &segments, double radius, int pieces,
                                     const Progress &progress);
/// The same as one list.
Segments borderAround(const Segments &segments, double radius, int pieces);

} // namespace pathsmith

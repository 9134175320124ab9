#pragma once

#include "core/map/Geometry.h"

#include <QLineF>

#include <functional>
#include <vector>

namespace pathsmith {

// All that Pathsmith asks of the GEOS library. Each throws an Error where that fails.

using Segments = std::vector<QLineF>;
using Corners = std::array<QPointF, 3>;

/// Cuts segments wherever they meet, and drops repeats.
Segments noded(const Segments &segments);

/// The constrained Delaunay triangulation of segments that meet only at their ends. It covers all
/// that they enclose, and perhaps more.
std::vector<Corners> triangulateBetween(const Segments &constraints);

/// The border of all that lies within `radius` of some segments. A quarter of a circle has `pieces`
/// sides, with their ends on it.
Segments outlineAround(const Segments &segments, double radius, int pieces);

} // namespace pathsmith

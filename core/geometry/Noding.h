#pragma once

#include "core/base/Progress.h"
#include "core/geometry/Geos.h"

namespace pathsmith {

/// Straight edges that meet only at their ends.
struct PlanarGraph {
    std::vector<QPointF> points;
    std::vector<std::pair<int, int>> edges; ///< Sorted, and each with its lower point first.
};

/// The distance within which two points inside `bounds` count as one. It is well above rounding,
/// and above the height of any triangle that a mesh refuses for having no area.
double snapDistance(const QRectF &bounds);

/// Cuts segments wherever they meet, and drops repeats. A point that is within `snap` of an earlier
/// one becomes that one, and an edge that passes within half of it of a point is led through that
/// point. So nothing in the result nearly touches, and its triangles all have an area.
PlanarGraph noded(const Segments &segments, double snap, const Progress &progress);

/// Throws the Error for triangles that do not agree with the outlines that they were made from.
[[noreturn]] void failToCut(QPointF where);

} // namespace pathsmith

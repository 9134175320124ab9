#pragma once

#include "core/search/Graph.h"

namespace pathsmith {

/// A path as a polyline, costed by its length inside each cell.
struct Line {
    std::vector<QPointF> points;
    double length = 0;
    double cost = 0;

    /// Adds a line that starts where this one ends.
    void append(const Line &next)
    {
        points.insert(points.end(), next.points.begin() + (points.empty() ? 0 : 1),
                      next.points.end());
        length += next.length;
        cost += next.cost;
    }
};

/// Straightens a path on a grid. The line crosses no closed cell, obeys the corner rule, and is
/// never dearer than the line through every centre.
Line smoothedLine(const Graph &graph, std::span<const CellId> path, const Progress &progress);

/// The shortest line from `start` to `goal` that stays within a path's cells, which must follow
/// each other across edges: the funnel algorithm.
Line tautLine(const Graph &graph, std::span<const CellId> path, QPointF start, QPointF goal);

} // namespace pathsmith

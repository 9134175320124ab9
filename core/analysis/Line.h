#pragma once

#include "core/search/Graph.h"
#include "core/search/SearchResult.h"

namespace pathsmith {

/// A path as a polyline, costed by its length inside each cell.
struct Line {
    std::vector<QPointF> points;
    double length = 0;
    double cost = 0;
    /// The parts that are links, which have a cost and no length. Each arrival is an index into
    /// `points`.
    std::vector<TakenLink> links = {};

    /// Adds a line that starts where this one ends.
    void append(const Line &next)
    {
        for (const TakenLink &taken : next.links)
            links.push_back(
                {taken.arrival + std::max<std::size_t>(points.size(), 1) - 1, taken.link});
        points.insert(points.end(), next.points.begin() + (points.empty() ? 0 : 1),
                      next.points.end());
        length += next.length;
        cost += next.cost;
    }
};

// The paths that these take have no links.

/// Straightens a path on a grid. The line crosses no closed cell and no fence, obeys the corner
/// rule, and is never dearer than the line through every centre.
Line smoothedLine(const Graph &graph, std::span<const CellId> path, const Progress &progress);

/// The shortest line from `start` to `goal` that stays within a path's cells, which must follow
/// each other across edges: the funnel algorithm.
Line tautLine(const Graph &graph, std::span<const CellId> path, QPointF start, QPointF goal);

} // namespace pathsmith

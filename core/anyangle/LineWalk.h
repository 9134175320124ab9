#pragma once

#include "core/search/Graph.h"

#include <map>
#include <optional>

namespace pathsmith {

/// What a line does on a mesh.
struct LineWalk {
    std::vector<CellId> path; ///< Each shares an edge with the next, so it goes round a vertex.
    /// By terrain. Along a border, the cheaper side has it.
    std::map<TerrainId, double> lengths;
    double cost = 0;
    std::vector<CellId> atPoints; ///< The triangle of the path in which each point is reached.
};

/// Follows a line from one of the triangles `from` to one of `to`, across edges that may be
/// crossed. Nothing where it leaves the open ground.
std::optional<LineWalk> walkLine(const Graph &graph, std::span<const QPointF> points,
                                 std::span<const CellId> from, std::span<const CellId> to);

/// Leaves out the points without which a line is no dearer.
std::vector<QPointF> withoutNeedlessBends(const Graph &graph, const std::vector<QPointF> &points,
                                          const LineWalk &walk);

} // namespace pathsmith

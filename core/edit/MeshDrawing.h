#pragma once

#include "core/geometry/Outlines.h"

namespace pathsmith {

/// An area to be drawn on a mesh. noTerrain makes a hole.
struct MeshStroke {
    Area area;
    TerrainId terrain;
    /// For the parts that its outline runs round anticlockwise, where they differ.
    std::optional<TerrainId> otherWay = {};
};

/// Draws strokes in order, adding ground where there was none. Only the triangles that they touch
/// are cut anew. Where floors overlap, it is the floor of the triangle `seed`, or else the highest
/// within `heights`.
Map drawnOn(const Map &map, const std::vector<MeshStroke> &strokes, CellId seed = noCell,
            const HeightRange &heights = {});

/// The same ground and terrains, with edges along some lines. The mesh must have no floors.
Map cutAlong(const Map &map, const Segments &lines);

/// The hole or the patch of one terrain at a point, with its terrain, and the terrain round it.
struct Obstacle {
    Segments border;
    TerrainId terrain;
    TerrainId around;
    CellId beside; ///< A triangle at its border.
};

/// `cell` is the one at the point, or noCell. Nothing for the outside, or for ground that nothing
/// surrounds.
std::optional<Obstacle> obstacleAt(const Map &map, CellId cell, QPointF point);
Map moveObstacle(const Map &map, const Obstacle &obstacle, QPointF offset);

/// Moves a corner of an outline, whatever triangles are in its way. Nothing for any other vertex.
std::optional<Map> moveCorner(const Map &map, VertexId vertex, QPointF to);

} // namespace pathsmith

#pragma once

#include "core/map/Map.h"
#include "core/map/Mesh.h"

namespace pathsmith {

/// One edge of one triangle.
struct MeshSide {
    CellId cell = noCell;
    int edge = 0;
};

// Each of these takes a map with an editable mesh, and returns the edited map. An edit that would
// fold, flatten or overlap a triangle throws an Error that says so.

/// Builds a triangle on a border edge, out to `apex`; to an existing vertex if `existing` is set.
Map extendEdge(const Map &map, MeshSide side, QPointF apex, std::optional<VertexId> existing,
               TerrainId terrain);
Map moveVertex(const Map &map, VertexId vertex, QPointF to);
Map splitTriangle(const Map &map, CellId cell, QPointF at);
/// Splits an edge, and the triangles on both sides, at the point nearest to `at`.
Map splitEdge(const Map &map, MeshSide side, QPointF at);
/// Swaps the diagonal of the four-sided figure that two triangles make.
Map flipEdge(const Map &map, MeshSide side);
Map deleteTriangle(const Map &map, CellId cell);

/// The triangles that have a vertex.
std::vector<CellId> trianglesAround(const Mesh &mesh, VertexId vertex);

/// The point nearest to `wanted`, on the way there, to which a vertex can go with no folding.
QPointF reachOfVertex(const Mesh &mesh, VertexId vertex, QPointF wanted);

} // namespace pathsmith

#pragma once

#include "core/geometry/Faces.h"
#include "core/map/BoxIndex.h"
#include "core/map/Map.h"
#include "core/map/Mesh.h"

#include <QHashFunctions>
#include <QPolygonF>

#include <functional>
#include <map>
#include <unordered_map>

namespace pathsmith {

/// Closed outlines, as segments in any order that follow each other round.
class Area {
public:
    explicit Area(Segments border);
    static Area of(const QPolygonF &polygon);

    const Segments &border() const { return m_border; }
    QRectF bounds() const { return m_bounds; }
    /// How many times the outlines run clockwise round a point.
    int winding(QPointF point) const;
    /// Whether a triangle lies in it, or within `margin` of its border.
    bool touches(const Outline &triangle, double margin) const;

private:
    Segments m_border;
    QRectF m_bounds;
    BoxIndex m_index;
};

/// Orders points by their exact coordinates.
using PointKey = std::pair<double, double>;
inline PointKey keyOfPoint(QPointF point)
{
    return {point.x(), point.y()};
}

struct PointHash {
    std::size_t operator()(const PointKey &key) const
    {
        return qHashMulti(0, key.first, key.second);
    }
};

/// Joins segments that continue each other in a straight line where no third one ends, except at
/// points that `isFixed`. They may stray from that line by `tolerance`.
Segments straightened(const Segments &segments, double tolerance,
                      const std::function<bool(QPointF)> &isFixed);

/// Whether an edge of a cell parts two things: terrains, ground and none, or by a fence.
bool isFeature(const Map &map, DirectedEdge crossing);

/// Adds triangles to a mesh, sharing the vertices that are at the very same point.
class TriangleAdder {
public:
    TriangleAdder(MeshData &data, Cells &cells) : m_data(data), m_cells(cells) {}

    /// Lets new triangles use a vertex that the mesh has.
    void offer(VertexId vertex) { m_known.emplace(keyOfPoint(m_data.vertices[vertex]), vertex); }
    /// A mesh with heights needs `heightAt`. Throws an Error for a triangle with no area, since
    /// leaving it out would part its neighbours.
    void add(const Corners &corners, TerrainId terrain,
             const std::function<double(QPointF)> &heightAt = {});
    /// noCell where there is none.
    VertexId vertexAt(QPointF point) const
    {
        const auto found = m_known.find(keyOfPoint(point));
        return found == m_known.end() ? noCell : found->second;
    }

private:
    MeshData &m_data;
    Cells &m_cells;
    std::unordered_map<PointKey, VertexId, PointHash> m_known;
};

} // namespace pathsmith

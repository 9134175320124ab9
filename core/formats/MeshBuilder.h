#pragma once

#include "core/formats/Format.h"
#include "core/map/Mesh.h"

#include <map>

namespace pathsmith {

/// Makes a mesh from a file's polygons: it welds repeated vertices, cuts polygons into triangles,
/// and leaves out what has no area.
class MeshBuilder {
public:
    /// Vertices are numbered from 0 in the order in which they are added.
    void addVertex(QPointF point, double height = 0);
    qint64 vertexCount() const { return qint64(m_welded.size()); }

    /// A simple polygon of either winding, from the file's line `line`. Throws an Error past the
    /// limits.
    void addFace(const std::vector<qint64> &vertices, TerrainId terrain, int line);
    void closeEdge(qint64 a, qint64 b);

    Import finish(Terrains terrains);

private:
    bool isEar(const std::vector<VertexId> &ring, std::size_t corner) const;

    MeshData m_data;
    Cells m_cells;
    std::vector<VertexId> m_welded;
    std::map<std::array<qint64, 3>, VertexId> m_known;
    qint64 m_degenerates = 0;
    int m_firstDegenerateLine = 0;
};

} // namespace pathsmith

#pragma once

#include "core/formats/Format.h"
#include "core/map/Mesh.h"

namespace pathsmith {

/// Makes a mesh from a file's polygons: it welds repeated vertices, cuts polygons into triangles,
/// and leaves out what has no area. All that waits for finish(), so that a file past the limits is
/// refused as fast as it can be read.
class MeshBuilder {
public:
    /// Vertices are numbered from 0 in the order in which they are added. Each is the file's X, Y
    /// and Z.
    void addVertex(const std::array<double, 3> &point);
    qint64 vertexCount() const { return qint64(m_points.size()); }

    /// A polygon of either winding, from the file's line `line`, or 0 where it has no lines. It may
    /// go round a hole, by an edge that it uses twice. Throws an Error past the limits.
    void addFace(const std::vector<qint64> &vertices, TerrainId terrain, int line);
    /// Says that an edge cannot be crossed, if it turns out to have a face on each side.
    void closeEdge(qint64 a, qint64 b);
    void drawWithYUp() { m_data.isYUp = true; }

    /// Takes the vertical axis, and how far apart borders are joined, from `request`.
    Import finish(Terrains terrains, const LevelRequest &request, Progress &progress);

private:
    struct Face {
        std::uint32_t first; ///< In m_corners.
        std::uint16_t count;
        TerrainId terrain;
        int line;
    };

    UpAxis likelyUpAxis() const;
    /// Fills in the mesh's vertices. Returns the one that each of the file's became.
    std::vector<VertexId> weld(UpAxis up, const Progress &progress);
    bool isEar(const std::vector<VertexId> &ring, std::size_t corner) const;
    /// False where some of it has no area.
    bool triangulate(std::vector<VertexId> ring, TerrainId terrain);
    void closeSharedEdges(const std::vector<VertexId> &welded);
    /// Returns how many there were.
    qint64 dropRepeatedTriangles();

    // As the file has them.
    std::vector<std::array<double, 3>> m_points;
    std::vector<VertexId> m_corners;
    std::vector<Face> m_faces;
    std::vector<MeshEdge> m_closedEdges;

    MeshData m_data;
    Cells m_cells;
};

} // namespace pathsmith

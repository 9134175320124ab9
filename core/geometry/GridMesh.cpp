#include "core/geometry/GridMesh.h"

#include "core/base/Limits.h"
#include "core/map/Mesh.h"

#include <unordered_map>

namespace pathsmith {

Map triangulated(const Map &map, Progress &progress)
{
    const Shape &shape = *map.shape;
    limits::checkMeshTriangles(double(shape.cellCount()) * double(shape.outline(0).size() - 2));
    MeshData data;
    std::unordered_map<std::int64_t, VertexId> known;
    const auto vertexAt = [&](QPointF point) {
        const std::int64_t key =
            std::llround(point.x() * 64 + 0.013) << 32 | std::llround(point.y() * 64 + 0.013);
        const auto [entry, added] = known.try_emplace(key, VertexId(data.vertices.size()));
        if (added)
            data.vertices.emplace_back(std::round(point.x() * 1e6) / 1e6,
                                       std::round(point.y() * 1e6) / 1e6);
        return entry->second;
    };
    Cells cells;
    for (CellId cell = 0; cell < shape.cellCount(); ++cell) {
        progress.report(cell, shape.cellCount());
        const Outline outline = shape.outline(cell);
        for (qsizetype corner = 2; corner < outline.size(); ++corner) {
            data.triangles.push_back(
                {vertexAt(outline[0]), vertexAt(outline[corner - 1]), vertexAt(outline[corner])});
            cells.push_back(map.cells[cell]);
        }
    }
    return {std::make_shared<Mesh>(std::move(data)), map.terrains, cells};
}

} // namespace pathsmith

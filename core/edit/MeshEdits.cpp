#include "core/edit/MeshEdits.h"

namespace pathsmith {

namespace {

/// A mesh and its terrains while they are being changed.
struct EditedMesh {
    explicit EditedMesh(const Map &source)
        : mesh(*source.shape->editableMesh()), data(mesh.data()), map(source)
    {}

    /// The triangle's vertices, turned so that the side's edge comes first.
    Triangle cornersFrom(MeshSide side) const
    {
        Triangle corners = mesh.corners(side.cell);
        std::ranges::rotate(corners, corners.begin() + side.edge);
        return corners;
    }

    double heightOf(VertexId vertex) const
    {
        return data.heights.empty() ? 0 : data.heights[vertex];
    }

    VertexId addVertex(QPointF point, double height)
    {
        data.vertices.push_back(point);
        if (!data.heights.empty())
            data.heights.push_back(height);
        return VertexId(data.vertices.size() - 1);
    }

    void set(CellId cell, const Triangle &triangle)
    {
        if (data.turn(triangle) < 0 || data.isDegenerate(triangle))
            throw Error(tr("That would fold or flatten a triangle."));
        data.triangles[cell] = triangle;
    }

    void add(const Triangle &triangle, TerrainId terrain)
    {
        data.triangles.emplace_back();
        map.cells.push_back(terrain);
        set(CellId(data.triangles.size() - 1), triangle);
    }

    /// The last vertex takes its number. Moving all the others up would make the undo step as
    /// large as the mesh.
    void removeVertex(VertexId vertex)
    {
        const auto last = VertexId(data.vertices.size() - 1);
        data.vertices[vertex] = data.vertices[last];
        data.vertices.pop_back();
        if (!data.heights.empty()) {
            data.heights[vertex] = data.heights[last];
            data.heights.pop_back();
        }
        for (Triangle &triangle : data.triangles)
            std::ranges::replace(triangle, last, vertex);
        std::erase_if(data.closedEdges, [&](const MeshEdge &edge) {
            return edge.first == vertex || edge.second == vertex;
        });
        for (MeshEdge &edge : data.closedEdges)
            edge = meshEdge(edge.first, edge.second == last ? vertex : edge.second);
    }

    Map finish()
    {
        map.shape = std::make_shared<Mesh>(std::move(data));
        return map;
    }

    const Mesh &mesh;
    MeshData data;
    Map map;
};

/// The edges of triangles that join two vertices, whether or not they can be crossed.
std::vector<MeshSide> sidesAlong(const Mesh &mesh, VertexId a, VertexId b)
{
    std::vector<MeshSide> sides;
    for (const CellId cell : trianglesAround(mesh, a)) {
        const Triangle corners = mesh.corners(cell);
        for (int edge = 0; edge < 3; ++edge) {
            if (meshEdge(corners[edge], corners[(edge + 1) % 3]) == meshEdge(a, b))
                sides.push_back({cell, edge});
        }
    }
    return sides;
}

/// On a mesh with heights, what overlaps from above may be another floor, and is allowed.
void requireFreeGround(const Mesh &mesh, const Outline &outline)
{
    if (!mesh.data().heights.empty())
        return;
    mesh.cellsNear(boundsOf(outline)).forEach([&](CellId cell) {
        if (trianglesOverlap(outline, mesh.outline(cell)))
            throw Error(tr("The new triangle would overlap another."));
    });
}

} // namespace

std::vector<CellId> trianglesAround(const Mesh &mesh, VertexId vertex)
{
    const QPointF point = mesh.data().vertices[vertex];
    std::vector<CellId> cells;
    mesh.cellsNear({point, point}).forEach([&](CellId cell) {
        if (std::ranges::count(mesh.data().triangles[cell], vertex) > 0)
            cells.push_back(cell);
    });
    return cells;
}

QPointF reachOfVertex(const Mesh &mesh, VertexId vertex, QPointF wanted)
{
    const std::vector<QPointF> &points = mesh.data().vertices;
    const QPointF from = points[vertex];
    double share = 1;
    for (const CellId cell : trianglesAround(mesh, vertex)) {
        Triangle corners = mesh.corners(cell);
        std::ranges::rotate(corners, std::ranges::find(corners, vertex));
        // The area changes evenly along the way; keep a sliver of it.
        const QPointF base = points[corners[2]] - points[corners[1]];
        const double now = cross(base, from - points[corners[1]]);
        const double then = cross(base, wanted - points[corners[1]]);
        const double least = std::min(now, 0.02 * squaredNorm(base));
        if (then < least)
            share = std::min(share, (now - least) / (now - then));
    }
    return from + (wanted - from) * share;
}

Map extendEdge(const Map &map, MeshSide side, QPointF apex, std::optional<VertexId> existing,
               TerrainId terrain)
{
    EditedMesh draft(map);
    const auto [a, b, opposite] = draft.cornersFrom(side);
    if (sidesAlong(draft.mesh, a, b).size() > 1)
        throw Error(tr("Only an edge on the border can be extended."));
    const VertexId tip =
        existing ? *existing : draft.addVertex(apex, (draft.heightOf(a) + draft.heightOf(b)) / 2);
    draft.add({b, a, tip}, terrain);
    const std::vector<QPointF> &points = draft.data.vertices;
    requireFreeGround(draft.mesh, {points[b], points[a], points[tip]});
    return draft.finish();
}

Map moveVertex(const Map &map, VertexId vertex, QPointF to)
{
    EditedMesh draft(map);
    draft.data.vertices[vertex] = to;
    for (const CellId cell : trianglesAround(draft.mesh, vertex))
        draft.set(cell, draft.mesh.corners(cell));
    return draft.finish();
}

Map splitTriangle(const Map &map, CellId cell, QPointF at)
{
    EditedMesh draft(map);
    const auto [a, b, c] = draft.mesh.corners(cell);
    const VertexId middle = draft.addVertex(at, 0);
    if (!draft.data.heights.empty()) {
        const MeshData &data = draft.data;
        draft.data.heights.back() = (data.turn({middle, b, c}) * data.heights[a]
                                     + data.turn({a, middle, c}) * data.heights[b]
                                     + data.turn({a, b, middle}) * data.heights[c])
                                    / data.turn({a, b, c});
    }
    draft.set(cell, {a, b, middle});
    draft.add({b, c, middle}, map.cells[cell]);
    draft.add({c, a, middle}, map.cells[cell]);
    return draft.finish();
}

Map splitEdge(const Map &map, MeshSide side, QPointF at)
{
    EditedMesh draft(map);
    const auto [a, b, opposite] = draft.cornersFrom(side);
    const QPointF from = draft.data.vertices[a];
    const QPointF along = draft.data.vertices[b] - from;
    const double share =
        std::clamp(QPointF::dotProduct(at - from, along) / squaredNorm(along), 0.05, 0.95);
    const VertexId middle = draft.addVertex(from + along * share,
                                            std::lerp(draft.heightOf(a), draft.heightOf(b), share));
    for (const MeshSide &each : sidesAlong(draft.mesh, a, b)) {
        const Triangle corners = draft.cornersFrom(each);
        draft.set(each.cell, {corners[0], middle, corners[2]});
        draft.add({middle, corners[1], corners[2]}, map.cells[each.cell]);
    }
    if (std::erase(draft.data.closedEdges, meshEdge(a, b)) > 0)
        draft.data.closedEdges.insert(draft.data.closedEdges.end(),
                                      {meshEdge(a, middle), meshEdge(b, middle)});
    return draft.finish();
}

Map flipEdge(const Map &map, MeshSide side)
{
    EditedMesh draft(map);
    const auto [a, b, own] = draft.cornersFrom(side);
    const CellId other = draft.mesh.neighbour(side.cell, side.edge);
    if (other == noCell)
        throw Error(tr("Only an edge between two triangles can be flipped."));
    const auto [x, y, z] = draft.mesh.corners(other);
    const VertexId opposite = x + y + z - a - b;
    draft.set(side.cell, {a, opposite, own});
    draft.set(other, {opposite, b, own});
    return draft.finish();
}

Map deleteTriangle(const Map &map, CellId cell)
{
    EditedMesh draft(map);
    draft.data.triangles.erase(draft.data.triangles.begin() + cell);
    draft.map.cells.removeAt(cell);
    Triangle corners = draft.mesh.corners(cell);
    std::ranges::sort(corners, std::greater());
    for (const VertexId vertex : corners) {
        if (trianglesAround(draft.mesh, vertex).size() == 1)
            draft.removeVertex(vertex);
    }
    return draft.finish();
}

} // namespace pathsmith

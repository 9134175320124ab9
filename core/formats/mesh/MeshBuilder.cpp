#include "core/formats/mesh/MeshBuilder.h"

#include "core/base/Limits.h"
#include "core/geometry/Seams.h"
#include "core/search/Components.h"

#include <map>
#include <set>

namespace pathsmith {

namespace {

Triangle earAt(const std::vector<VertexId> &ring, std::size_t corner)
{
    return {ring[(corner + ring.size() - 1) % ring.size()], ring[corner],
            ring[(corner + 1) % ring.size()]};
}

/// Takes out of a ring each vertex that repeats the one before, and each edge that it goes along
/// and straight back. Such an edge is left once the ground round a hole has been cut away.
void dropSpurs(std::vector<VertexId> &ring)
{
    for (std::size_t corner = 0; ring.size() >= 2 && corner < ring.size();) {
        const auto [before, own, after] = earAt(ring, corner);
        if (own == after || before == after) {
            ring.erase(ring.begin() + std::ptrdiff_t(corner));
            corner = 0;
        } else {
            ++corner;
        }
    }
}

/// The edges that have both their triangles on one side.
qint64 countFolds(const Mesh &mesh)
{
    qint64 folds = 0;
    for (CellId cell = 0; cell < mesh.cellCount(); ++cell) {
        for (int edge = 0; edge < 3; ++edge) {
            const DirectedEdge crossing(cell, edge);
            const QLineF line = crossing.line(mesh);
            if (const CellId next = crossing.target(mesh);
                next < cell && cross(line.p2() - line.p1(), mesh.centre(next) - line.p1()) > 0)
                ++folds;
        }
    }
    return folds;
}

QStringList notesOnMesh(const Map &map, const Progress &progress)
{
    const Mesh &mesh = *map.shape->editableMesh();
    QStringList notes;
    if (const qint64 islands = findComponents(Graph(map, {}, progress), progress).count;
        islands > 1 || !mesh.data().seams.empty())
        notes << countText(std::ssize(mesh.data().seams), tr("%1 seam was joined, and "),
                           tr("%1 seams were joined, and "))
                     + countText(islands, tr("%1 island is left."), tr("%1 islands are left."))
                     + u' ' + tr("The overlay of connected regions shows both.");
    if (mesh.crowdedEdgeCount() > 0)
        notes << tr("Edges shared by three or more faces cannot be crossed: %1.")
                     .arg(mesh.crowdedEdgeCount());
    if (const qint64 folds = countFolds(mesh); folds > 0)
        notes << tr("Edges at which the mesh folds back over itself cannot be crossed at any "
                    "angle: %1.")
                     .arg(folds);
    if (mesh.hasFloors())
        notes << tr("Some floors overlap when seen from above. They stay apart, and a point means "
                    "the highest unless it has a height, as in X,Y,HEIGHT.");
    return notes;
}

} // namespace

void MeshBuilder::addVertex(const std::array<double, 3> &point)
{
    const auto [x, y, z] = point;
    if (!std::isfinite(x + y + z))
        throw Error(tr("The vertex is not a number."));
    if (std::max({std::abs(x), std::abs(y), std::abs(z)}) > limits::meshCoordinate)
        throw Error(tr("The vertex is past the limit of 1,000,000,000 units from the origin."));
    if (vertexCount() == 3 * limits::meshTriangles)
        throw Error(tr("The mesh is past the limit of 6,000,000 vertices."));
    m_points.push_back(point);
}

/// Z is up where the faces look mostly along it, and the mesh is lower in Z than in Y. Read with Y
/// up, such ground would be too steep to walk on.
UpAxis MeshBuilder::likelyUpAxis() const
{
    std::array<double, 3> areaAlong = {};
    for (const Face &face : m_faces) {
        const std::span<const VertexId> ring = std::span(m_corners).subspan(face.first, face.count);
        const std::array<double, 3> &first = m_points[ring[0]];
        for (std::size_t axis = 0; axis < 3; ++axis) {
            const auto seen = [&](VertexId vertex) {
                const std::size_t u = (axis + 1) % 3;
                const std::size_t v = (axis + 2) % 3;
                return QPointF(m_points[vertex][u] - first[u], m_points[vertex][v] - first[v]);
            };
            double area = 0;
            for (std::size_t corner = 2; corner < ring.size(); ++corner)
                area += cross(seen(ring[corner - 1]), seen(ring[corner]));
            areaAlong[axis] += std::abs(area);
        }
    }
    const auto extent = [&](std::size_t axis) {
        const auto [low, high] = std::ranges::minmax(
            m_corners, {}, [&](VertexId vertex) { return m_points[vertex][axis]; });
        return m_points[high][axis] - m_points[low][axis];
    };
    return areaAlong[2] > 1.5 * std::max(areaAlong[0], areaAlong[1]) && extent(2) < extent(1)
               ? UpAxis::Z
               : UpAxis::Y;
}

std::vector<VertexId> MeshBuilder::weld(UpAxis up, const Progress &progress)
{
    // Height counts, so floors that overlap from above are not joined.
    const auto step = [](double value) { return qint64(std::llround(value * 1e5)); };
    std::map<std::array<qint64, 3>, VertexId> known;
    std::vector<VertexId> welded;
    for (const std::array<double, 3> &point : m_points) {
        progress.check();
        const double x = point[0];
        const double y = point[up == UpAxis::Z ? 1 : 2];
        const double height = point[up == UpAxis::Z ? 2 : 1];
        const auto [entry, added] =
            known.try_emplace({step(x), step(y), step(height)}, VertexId(m_data.vertices.size()));
        if (added) {
            m_data.vertices.emplace_back(x, y);
            m_data.heights.push_back(height);
        }
        welded.push_back(entry->second);
    }
    return welded;
}

/// A corner can be cut off if it is convex, and no other vertex lies in or on what is cut.
bool MeshBuilder::isEar(const std::vector<VertexId> &ring, std::size_t corner) const
{
    const Triangle ear = earAt(ring, corner);
    if (m_data.turn(ear) < 0 || m_data.isDegenerate(ear))
        return false;
    const double slack = -1e-9 * m_data.turn(ear);
    return std::ranges::none_of(ring, [&](VertexId other) {
        return std::ranges::count(ear, other) == 0 && m_data.turn({ear[0], ear[1], other}) >= slack
               && m_data.turn({ear[1], ear[2], other}) >= slack
               && m_data.turn({ear[2], ear[0], other}) >= slack;
    });
}

void MeshBuilder::addFace(const std::vector<qint64> &vertices, TerrainId terrain, int line)
{
    constexpr std::size_t mostCorners = 256;
    if (vertices.size() < 3 || vertices.size() > mostCorners)
        throw Error(tr("A face has %1 corners, and the limits are 3 to 256.").arg(vertices.size()));
    m_faces.push_back(
        {std::uint32_t(m_corners.size()), std::uint16_t(vertices.size()), terrain, line});
    for (const qint64 vertex : vertices) {
        if (vertex < 0 || vertex >= vertexCount())
            throw Error(tr("The face names a vertex that does not exist."));
        m_corners.push_back(VertexId(vertex));
    }
    limits::checkMeshTriangles(double(m_corners.size() - 2 * m_faces.size()));
}

bool MeshBuilder::triangulate(std::vector<VertexId> ring, TerrainId terrain)
{
    dropSpurs(ring);
    double area = 0;
    for (std::size_t corner = 2; corner < ring.size(); ++corner)
        area += m_data.turn({ring[0], ring[corner - 1], ring[corner]});
    const bool reversed = area < 0;
    if (reversed)
        std::ranges::reverse(ring);

    // The ear with the shortest cut goes first, which avoids slivers.
    bool whole = ring.size() >= 3;
    while (whole && ring.size() >= 3) {
        std::size_t best = ring.size();
        double shortest = std::numeric_limits<double>::infinity();
        for (std::size_t turn = 1; turn <= ring.size(); ++turn) {
            const std::size_t corner = turn % ring.size();
            const Triangle ear = earAt(ring, corner);
            const double cut = squaredNorm(m_data.vertices[ear[2]] - m_data.vertices[ear[0]]);
            if (cut < shortest && isEar(ring, corner)) {
                best = corner;
                shortest = ring.size() == 3 ? 0 : cut;
            }
        }
        whole = best < ring.size();
        if (whole) {
            const auto [a, b, c] = earAt(ring, best);
            m_data.triangles.push_back(reversed ? Triangle{c, b, a} : Triangle{a, b, c});
            m_cells.push_back(terrain);
            ring.erase(ring.begin() + std::ptrdiff_t(best));
            dropSpurs(ring);
        }
    }
    return whole;
}

void MeshBuilder::closeEdge(qint64 a, qint64 b)
{
    m_closedEdges.emplace_back(VertexId(a), VertexId(b));
}

void MeshBuilder::closeSharedEdges(const std::vector<VertexId> &welded)
{
    std::map<MeshEdge, int> faces;
    for (const auto &[a, b] : m_closedEdges)
        faces[meshEdge(welded[a], welded[b])] = 0;
    for (const Triangle &triangle : m_data.triangles) {
        for (std::size_t edge = 0; edge < 3; ++edge) {
            if (const auto found = faces.find(meshEdge(triangle[edge], triangle[(edge + 1) % 3]));
                found != faces.end() && ++found->second == 2)
                m_data.closedEdges.push_back(found->first);
        }
    }
}

qint64 MeshBuilder::dropRepeatedTriangles()
{
    std::set<Triangle> seen;
    qsizetype kept = 0;
    for (qsizetype cell = 0; cell < m_cells.size(); ++cell) {
        Triangle sorted = m_data.triangles[cell];
        std::ranges::sort(sorted);
        if (!seen.insert(sorted).second)
            continue;
        m_data.triangles[kept] = m_data.triangles[cell];
        m_cells[kept++] = m_cells.at(cell);
    }
    const qint64 repeats = m_cells.size() - kept;
    m_data.triangles.resize(kept);
    m_cells.resize(kept);
    return repeats;
}

Import MeshBuilder::finish(Terrains terrains, const LevelRequest &request, Progress &progress)
{
    const UpAxis up = request.up ? *request.up : likelyUpAxis();
    m_data.isYUp = m_data.isYUp || up == UpAxis::Z;
    const std::vector<VertexId> welded = weld(up, progress);
    std::vector<int> degenerateLines;
    for (const Face &face : m_faces) {
        progress.report(face.first, double(m_corners.size()));
        std::vector<VertexId> ring;
        for (const VertexId corner : std::span(m_corners).subspan(face.first, face.count))
            ring.push_back(welded[corner]);
        if (!triangulate(std::move(ring), face.terrain))
            degenerateLines.push_back(face.line);
    }
    qint64 repeats = dropRepeatedTriangles();
    closeSharedEdges(welded);

    if (m_data.triangles.empty())
        throw Error(m_faces.empty() ? tr("There are no faces in it.")
                                    : tr("No face has any area seen from above, with %1 up.")
                                          .arg(up == UpAxis::Z ? "Z" : "Y"));

    if (std::ranges::all_of(m_data.heights, [](double height) { return height == 0; }))
        m_data.heights.clear();
    m_data.dropUnusedVertices();
    if (request.join)
        joinSeams(m_data, m_cells, {*request.join, *request.join}, progress);
    else
        joinUsualSeams(m_data, m_cells, progress);
    repeats += dropRepeatedTriangles();
    m_data.dropUnusedVertices();

    Import import = {
        Project::of({std::make_shared<Mesh>(std::move(m_data)), std::move(terrains), m_cells})};
    if (!request.up && up == UpAxis::Z)
        import.notes << tr("The ground lies in the XY plane, so Z is taken to be up, and a point "
                           "is the file's X,Y. --up y reads it with Y up.");
    if (!degenerateLines.empty())
        import.notes << tr("Degenerate faces, with no area seen from above, are left out: %1")
                                .arg(degenerateLines.size())
                            + (degenerateLines[0] > 0
                                   ? tr(", the first on line %1.").arg(degenerateLines[0])
                                   : ".");
    if (repeats > 0)
        import.notes << tr("Triangles that repeat another are left out: %1.").arg(repeats);
    import.notes += notesOnMesh(import.project.map, progress);
    return import;
}

} // namespace pathsmith

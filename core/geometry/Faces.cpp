#include "core/geometry/Faces.h"

#include "core/geometry/Triangulation.h"

namespace pathsmith {
namespace {

/// The triangles that can be reached from one without crossing a line. It marks them as taken.
std::vector<int> floodTriangles(const Triangulation &triangulation, int seed,
                                std::vector<bool> &isTaken)
{
    std::vector<int> triangles = {seed};
    isTaken[seed] = true;
    for (std::size_t index = 0; index < triangles.size(); ++index) {
        for (int side = 0; side < 3; ++side) {
            const auto &edge = triangulation.halfEdges()[3 * triangles[index] + side];
            if (!edge.isConstraint && edge.twin != Triangulation::none && !isTaken[edge.twin / 3])
                isTaken[triangles.emplace_back(edge.twin / 3)] = true;
        }
    }
    return triangles;
}

Face faceOf(const Triangulation &triangulation, const std::vector<int> &triangles)
{
    Face face;
    double widest = 0;
    for (const int triangle : triangles) {
        const Corners &corners = face.triangles.emplace_back(
            Corners{triangulation.startOf(3 * triangle), triangulation.startOf(3 * triangle + 1),
                    triangulation.startOf(3 * triangle + 2)});
        if (orientation(corners[0], corners[1], corners[2]) <= 0)
            failToCut(corners[0]);
        double longest = 0;
        for (int side = 0; side < 3; ++side) {
            const double length = norm(corners[(side + 1) % 3] - corners[side]);
            longest = std::max(longest, length);
            if (triangulation.halfEdges()[3 * triangle + side].isConstraint)
                face.perimeter += length;
        }
        const double area = std::abs(cross(corners[1] - corners[0], corners[2] - corners[0])) / 2;
        face.area += area;
        if (area / longest >= widest) {
            widest = area / longest;
            face.inside = middleOf(corners);
        }
    }
    return face;
}

} // namespace

std::vector<Face> facesBetween(const Segments &lines, const Progress &progress)
{
    if (lines.empty())
        return {};
    std::vector<QPointF> ends;
    for (const QLineF &line : lines)
        ends.insert(ends.end(), {line.p1(), line.p2()});
    const PlanarGraph graph = noded(lines, snapDistance(boundsOf(ends)), progress);
    if (graph.edges.empty())
        return {};
    const Triangulation triangulation(graph, progress);
    const std::vector<Triangulation::HalfEdge> &edges = triangulation.halfEdges();
    std::vector<bool> isTaken(edges.size() / 3);
    // What can be reached from the frame is not enclosed.
    const auto frame =
        std::ranges::find(edges, Triangulation::none, &Triangulation::HalfEdge::twin);
    floodTriangles(triangulation, int(frame - edges.begin()) / 3, isTaken);
    std::vector<Face> faces;
    for (int seed = 0; seed < std::ssize(isTaken); ++seed) {
        if (!isTaken[seed])
            faces.push_back(faceOf(triangulation, floodTriangles(triangulation, seed, isTaken)));
    }
    return faces;
}

void AreaCheck::add(const Face &face)
{
    m_area += face.area;
    m_perimeter += face.perimeter;
    m_place = face.inside;
}

void AreaCheck::require(double expected, double shift) const
{
    if (std::abs(m_area - expected) > m_perimeter * shift + 1e-9 * expected + shift * shift)
        failToCut(m_place);
}

} // namespace pathsmith

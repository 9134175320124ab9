#include "core/geometry/Triangulation.h"

#include <bit>
#include <deque>
#include <numeric>
#include <span>

namespace pathsmith {
namespace {

/// Orders points as a k-d tree does, so that most are near the one before them.
void sortSpatially(std::span<int> order, const std::vector<QPointF> &points, Qt::Orientation axis)
{
    const bool byX = axis == Qt::Horizontal;
    if (order.size() < 2)
        return;
    const std::size_t half = order.size() / 2;
    std::ranges::nth_element(order, order.begin() + std::ptrdiff_t(half), {}, [&](int index) {
        const QPointF point = points[index];
        return byX ? std::pair(point.x(), point.y()) : std::pair(point.y(), point.x());
    });
    sortSpatially(order.first(half), points, byX ? Qt::Vertical : Qt::Horizontal);
    sortSpatially(order.subspan(half), points, byX ? Qt::Vertical : Qt::Horizontal);
}

} // namespace

Triangulation::Triangulation(const PlanarGraph &graph, const Progress &progress)
    : m_points(graph.points), m_leaving(graph.points.size() + 4, none)
{
    const int count = int(graph.points.size());
    const QRectF bounds = boundsOf(graph.points);
    const QRectF frame = grown(bounds, bounds.width() + bounds.height());
    m_points.insert(m_points.end(),
                    {frame.topLeft(), frame.topRight(), frame.bottomRight(), frame.bottomLeft()});
    m_edges = {{count}, {count + 1}, {count + 2, 3}, {count, 2}, {count + 2}, {count + 3}};

    // Each round doubles the density of points everywhere, which keeps walks and flips few.
    std::vector<int> order(graph.points.size());
    std::iota(order.begin(), order.end(), 0);
    sortSpatially(order, m_points, Qt::Horizontal);
    int triangle = 0;
    for (std::size_t stride = std::bit_floor(order.size()); stride > 0; stride /= 2) {
        for (std::size_t index = stride - 1; index < order.size(); index += 2 * stride) {
            progress.check();
            triangle = locate(m_points[order[index]], triangle);
            insertPoint(order[index], triangle);
        }
    }
    for (const auto &[from, to] : graph.edges)
        insertConstraint(from, to, progress);
    for (int edge = 0; edge < std::ssize(m_edges); ++edge) {
        progress.check();
        if (!isDelaunay(edge))
            restoreDelaunay({edge});
    }
}

int Triangulation::findEdge(int from, int to) const
{
    // Only a point inside the frame has triangles all round it, and those have the lower numbers.
    if (from > to) {
        const int back = findEdge(to, from);
        return back == none ? none : m_edges[back].twin;
    }
    int edge = m_leaving[from];
    while (endOf(edge) != to) {
        edge = rotated(edge);
        if (edge == m_leaving[from] || edge == none)
            return none;
    }
    return edge;
}

void Triangulation::place(int edge, HalfEdge value)
{
    m_edges[edge] = value;
    m_leaving[value.from] = edge;
    if (value.twin != none)
        m_edges[value.twin].twin = edge;
}

/// Walks from a triangle to the one that has a point. The edge that is tried first varies, since
/// the walk could otherwise go round in a circle.
int Triangulation::locate(QPointF point, int triangle) const
{
    std::uint32_t scramble = 1;
    for (bool hasMoved = true; std::exchange(hasMoved, false);) {
        scramble = scramble * 1664525 + 1013904223;
        int edge = 3 * triangle + int((scramble >> 16) % 3);
        for (int tries = 0; tries < 3 && !hasMoved; ++tries, edge = next(edge)) {
            hasMoved = orientation(startOf(edge), startOf(next(edge)), point) < 0;
            if (hasMoved)
                triangle = m_edges[edge].twin / 3;
        }
    }
    return triangle;
}

/// Cuts a triangle in three. Where the point lies on an edge, one part has no area, and is flipped
/// away at once.
void Triangulation::insertPoint(int point, int triangle)
{
    const int added = int(m_edges.size());
    const std::array firsts = {3 * triangle, added, added + 3};
    const std::array old = {m_edges[firsts[0]], m_edges[firsts[0] + 1], m_edges[firsts[0] + 2]};
    m_edges.resize(m_edges.size() + 6);
    for (std::size_t part = 0; part < 3; ++part) {
        place(firsts[part], old[part]);
        place(firsts[part] + 1, {old[(part + 1) % 3].from, firsts[(part + 1) % 3] + 2});
        place(firsts[part] + 2, {point, firsts[(part + 2) % 3] + 1});
    }
    for (const int edge : firsts) {
        if (orientation(startOf(edge), startOf(next(edge)), m_points[point]) == 0) {
            const int other = m_edges[edge].twin;
            flip(edge);
            restoreDelaunay({next(other), previous(other), next(edge), previous(edge), firsts[0],
                             firsts[1], firsts[2]});
            return;
        }
    }
    restoreDelaunay({firsts.begin(), firsts.end()});
}

/// The edges that the segment between two points crosses. No third point lies on it.
std::vector<std::pair<int, int>> Triangulation::edgesAcross(int from, int to) const
{
    const auto sideOf = [&](int edge) {
        return orientation(m_points[from], m_points[to], startOf(edge));
    };
    int edge = m_leaving[from];
    while (sideOf(next(edge)) >= 0 || sideOf(previous(edge)) <= 0) {
        edge = rotated(edge);
        if (edge == m_leaving[from])
            failToCut(m_points[from]);
    }
    std::vector<std::pair<int, int>> crossed;
    for (edge = next(edge);;) {
        crossed.emplace_back(m_edges[edge].from, endOf(edge));
        const int apex = previous(m_edges[edge].twin);
        if (m_edges[edge].isConstraint || (m_edges[apex].from != to && sideOf(apex) == 0))
            failToCut(startOf(edge));
        if (m_edges[apex].from == to)
            return crossed;
        edge = sideOf(apex) < 0 ? apex : previous(apex);
    }
}

/// Flips the edges that are in the way until none is left, as in Sloan's algorithm (1993).
void Triangulation::insertConstraint(int from, int to, const Progress &progress)
{
    const auto separates = [&](int a, int b, int c, int d) {
        return orientation(m_points[a], m_points[b], m_points[c])
                   * orientation(m_points[a], m_points[b], m_points[d])
               < 0;
    };
    if (findEdge(from, to) == none) {
        const std::vector<std::pair<int, int>> crossed = edgesAcross(from, to);
        std::deque<std::pair<int, int>> waiting(crossed.begin(), crossed.end());
        for (std::size_t passedOver = 0; !waiting.empty(); waiting.pop_front()) {
            progress.check();
            const auto [a, b] = waiting.front();
            const int edge = findEdge(a, b);
            if (edge == none || passedOver > waiting.size())
                failToCut(m_points[from]);
            const int c = m_edges[previous(edge)].from;
            const int d = m_edges[previous(m_edges[edge].twin)].from;
            if (!separates(c, d, a, b)) {
                waiting.emplace_back(a, b);
                ++passedOver;
                continue;
            }
            flip(edge);
            passedOver = 0;
            if (separates(from, to, c, d))
                waiting.emplace_back(c, d);
        }
    }
    const int edge = findEdge(from, to);
    if (edge == none)
        failToCut(m_points[from]);
    m_edges[edge].isConstraint = m_edges[m_edges[edge].twin].isConstraint = true;
}

void Triangulation::flip(int edge)
{
    const int twin = m_edges[edge].twin;
    const std::array ring = {m_edges[next(edge)], m_edges[previous(edge)], m_edges[next(twin)],
                             m_edges[previous(twin)]};
    place(edge, {ring[3].from, twin});
    place(next(edge), ring[1]);
    place(previous(edge), ring[2]);
    place(twin, {ring[1].from, edge});
    place(next(twin), ring[3]);
    place(previous(twin), ring[0]);
}

/// False only where the far corner is inside the circle by more than rounding, so that flips end.
bool Triangulation::isDelaunay(int edge) const
{
    const int twin = m_edges[edge].twin;
    if (twin == none || m_edges[edge].isConstraint)
        return true;
    const QPointF apex = startOf(previous(edge));
    const std::array points = {startOf(edge) - apex, startOf(twin) - apex,
                               startOf(previous(twin)) - apex};
    double determinant = 0;
    double magnitude = 0;
    for (std::size_t index = 0; index < 3; ++index) {
        const QPointF a = points[(index + 1) % 3];
        const QPointF b = points[(index + 2) % 3];
        const double lift = squaredNorm(points[index]);
        determinant += lift * cross(a, b);
        magnitude += lift * (std::abs(a.x() * b.y()) + std::abs(a.y() * b.x()));
    }
    return determinant > -4e-15 * magnitude;
}

void Triangulation::restoreDelaunay(std::vector<int> pending)
{
    while (!pending.empty()) {
        const int edge = pending.back();
        pending.pop_back();
        if (isDelaunay(edge))
            continue;
        const int twin = m_edges[edge].twin;
        flip(edge);
        pending.insert(pending.end(), {next(edge), previous(edge), next(twin), previous(twin)});
    }
}

} // namespace pathsmith

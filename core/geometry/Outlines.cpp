#include "core/geometry/Outlines.h"

#include "core/base/Limits.h"

namespace pathsmith {

Area::Area(Segments border) : m_border(std::move(border))
{
    std::vector<QRectF> boxes;
    for (const QLineF &line : m_border)
        m_bounds |= boxes.emplace_back(
            grown(QRectF(line.p1(), line.p2()).normalized(), 1e-6 * line.length()));
    m_index = BoxIndex(boxes);
}

Area Area::of(const QPolygonF &polygon)
{
    Segments border;
    for (QPointF last = polygon.back(); const QPointF &point : polygon) {
        if (keyOfPoint(last) != keyOfPoint(point))
            border.emplace_back(std::exchange(last, point), point);
    }
    return Area(std::move(border));
}

int Area::winding(QPointF point) const
{
    int winding = 0;
    m_index.forEachNear(
        {point, QPointF(std::max(m_bounds.right(), point.x()), point.y())}, [&](CellId index) {
            const QLineF &line = m_border[index];
            const int falls = int(line.y1() <= point.y()) - int(line.y2() <= point.y());
            if (falls * cross(line.p2() - line.p1(), point - line.p1()) > 0)
                winding += falls;
        });
    return winding;
}

bool Area::touches(const Outline &triangle, double margin) const
{
    bool isTouched = winding(triangle[0]) != 0;
    m_index.forEachNear(grown(boundsOf(triangle), margin), [&](CellId index) {
        const QLineF &line = m_border[index];
        bool isInside = true;
        for (int edge = 0; edge < 3 && !isTouched; ++edge) {
            const QPointF next = triangle[(edge + 1) % 3];
            isTouched =
                distanceBetweenSegments(triangle[edge], next, line.p1(), line.p2()) <= margin;
            isInside = isInside && cross(next - triangle[edge], line.p1() - triangle[edge]) > 0;
        }
        isTouched = isTouched || isInside;
    });
    return isTouched;
}

Segments straightened(const Segments &segments, double tolerance,
                      const std::function<bool(QPointF)> &isFixed)
{
    std::map<PointKey, std::vector<QPointF>> joined;
    for (const QLineF &line : segments) {
        joined[keyOfPoint(line.p1())].push_back(line.p2());
        joined[keyOfPoint(line.p2())].push_back(line.p1());
    }
    for (auto &[key, others] : joined) {
        const QPointF point(key.first, key.second);
        if (others.size() != 2 || distanceToSegment(point, others[0], others[1]) > tolerance
            || isFixed(point))
            continue;
        for (std::size_t end = 0; end < 2; ++end)
            *std::ranges::find(joined.at(keyOfPoint(others[end])), key, keyOfPoint) =
                others[1 - end];
        others.clear();
    }
    Segments result;
    for (auto &[key, others] : joined) {
        std::ranges::sort(others, {}, keyOfPoint);
        for (PointKey last = key; const QPointF &other : others) {
            if (keyOfPoint(other) > last)
                result.emplace_back(QPointF(key.first, key.second), other);
            last = std::max(last, keyOfPoint(other));
        }
    }
    return result;
}

bool isFeature(const Map &map, DirectedEdge crossing)
{
    const CellId next = crossing.target(*map.shape);
    return next == noCell || map.cells[next] != map.cells[crossing.cell()]
           || (!map.fences.isEmpty()
               && (map.fences.bars(crossing) || map.fences.bars(crossing.reversed(*map.shape))));
}

void TriangleAdder::add(const Corners &corners, TerrainId terrain,
                        const std::function<double(QPointF)> &heightAt)
{
    Triangle &triangle = m_data.triangles.emplace_back();
    for (std::size_t corner = 0; corner < 3; ++corner) {
        const auto [entry, isNew] =
            m_known.try_emplace(keyOfPoint(corners[corner]), VertexId(m_data.vertices.size()));
        triangle[corner] = entry->second;
        if (isNew)
            m_data.vertices.push_back(corners[corner]);
        if (isNew && heightAt)
            m_data.heights.push_back(heightAt(corners[corner]));
    }
    if (m_data.isDegenerate(triangle))
        failToCut(corners[0]);
    m_cells.push_back(terrain);
    limits::checkMeshTriangles(double(m_data.triangles.size()));
}

} // namespace pathsmith

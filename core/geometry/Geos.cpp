#include "core/geometry/Geos.h"

#include "core/base/Error.h"
#include "core/base/Text.h"
#include "core/map/BoxIndex.h"

#include <geos_c.h>
#include <memory>
#include <set>

namespace pathsmith {
namespace {

/// A context, which owns every geometry that is made through it.
class Geos {
public:
    Geos()
    {
        GEOSContext_setErrorMessageHandler_r(
            m_handle,
            [](const char *text, void *last) {
                *static_cast<QString *>(last) = QString::fromUtf8(text);
            },
            &m_error);
    }
    Geos(const Geos &) = delete;
    Geos &operator=(const Geos &) = delete;
    ~Geos()
    {
        for (GEOSGeometry *geometry : m_owned)
            GEOSGeom_destroy_r(m_handle, geometry);
        GEOS_finish_r(m_handle);
    }

    template <class Function, class... Arguments>
    const GEOSGeometry *make(Function function, Arguments... arguments)
    {
        GEOSGeometry *geometry = function(m_handle, arguments...);
        if (!geometry)
            throw Error(tr("The outlines could not be cut into triangles: %1").arg(m_error));
        return m_owned.emplace_back(geometry);
    }

    const GEOSGeometry *lines(const Segments &segments)
    {
        std::vector<GEOSGeometry *> parts;
        for (const QLineF &segment : segments) {
            const std::array numbers = {segment.x1(), segment.y1(), segment.x2(), segment.y2()};
            parts.push_back(GEOSGeom_createLineString_r(
                m_handle, GEOSCoordSeq_copyFromBuffer_r(m_handle, numbers.data(), 2, 0, 0)));
        }
        return make(GEOSGeom_createCollection_r, int(GEOS_MULTILINESTRING), parts.data(),
                    unsigned(parts.size()));
    }

    std::vector<const GEOSGeometry *> partsOf(const GEOSGeometry *collection) const
    {
        std::vector<const GEOSGeometry *> parts;
        for (int part = 0; GEOSisEmpty_r(m_handle, collection) == 0
                           && part < GEOSGetNumGeometries_r(m_handle, collection);
             ++part)
            parts.push_back(GEOSGetGeometryN_r(m_handle, collection, part));
        return parts;
    }

    std::vector<QPointF> pointsOf(const GEOSGeometry *line) const
    {
        const GEOSCoordSequence *sequence = GEOSGeom_getCoordSeq_r(m_handle, line);
        std::vector<QPointF> points(std::size_t(GEOSGeomGetNumPoints_r(m_handle, line)));
        for (unsigned index = 0; QPointF & point : points)
            GEOSCoordSeq_getXY_r(m_handle, sequence, index++, &point.rx(), &point.ry());
        return points;
    }

    Segments segmentsOf(const GEOSGeometry *lines) const
    {
        Segments segments;
        for (const GEOSGeometry *line : partsOf(lines)) {
            const std::vector<QPointF> points = pointsOf(line);
            for (std::size_t index = 1; index < points.size(); ++index)
                segments.emplace_back(points[index - 1], points[index]);
        }
        return segments;
    }

    void addTriangles(const GEOSGeometry *polygon, std::vector<Corners> &triangles)
    {
        const std::vector<QPointF> ring = pointsOf(GEOSGetExteriorRing_r(m_handle, polygon));
        if (ring.size() == 4 && GEOSGetNumInteriorRings_r(m_handle, polygon) == 0) {
            triangles.push_back({ring[0], ring[1], ring[2]});
            return;
        }
        for (const GEOSGeometry *triangle :
             partsOf(make(GEOSConstrainedDelaunayTriangulation_r, polygon)))
            addTriangles(triangle, triangles);
    }

    bool cross(const QLineF &a, const QLineF &b) const
    {
        const auto parts = [&](const QLineF &line, const QLineF &other) {
            const auto sideOf = [&](QPointF point) {
                return GEOSOrientationIndex_r(m_handle, line.x1(), line.y1(), line.x2(), line.y2(),
                                              point.x(), point.y());
            };
            return sideOf(other.p1()) * sideOf(other.p2()) < 0;
        };
        return parts(a, b) && parts(b, a);
    }

private:
    GEOSContextHandle_t m_handle = GEOS_init_r();
    QString m_error;
    std::vector<GEOSGeometry *> m_owned;
};

std::array<double, 4> keyOfSegment(const QLineF &line)
{
    return std::min(std::array{line.x1(), line.y1(), line.x2(), line.y2()},
                    std::array{line.x2(), line.y2(), line.x1(), line.y1()});
}

} // namespace

Segments noded(const Segments &segments)
{
    Geos geos;
    return geos.segmentsOf(geos.make(GEOSUnaryUnion_r, geos.lines(segments)));
}

/// The library's own constrained triangulation is slow on large polygons, and fails on holes that
/// touch. Every Delaunay edge that crosses no constraint belongs to the answer, so it is given only
/// the small gaps between those.
std::vector<Corners> triangulateBetween(const Segments &constraints)
{
    if (constraints.empty())
        return {};
    Geos geos;
    std::vector<QRectF> boxes;
    std::set<std::array<double, 4>> known;
    for (const QLineF &line : constraints) {
        boxes.push_back(grown(QRectF(line.p1(), line.p2()).normalized(), 1e-6 * line.length()));
        known.insert(keyOfSegment(line));
    }
    const BoxIndex index(boxes);
    Segments edges = constraints;
    for (const QLineF &edge :
         geos.segmentsOf(geos.make(GEOSDelaunayTriangulation_r, geos.lines(constraints), 0.0, 1))) {
        bool isFree = !known.contains(keyOfSegment(edge));
        if (isFree)
            index.forEachNear(QRectF(edge.p1(), edge.p2()).normalized(), [&](CellId other) {
                isFree = isFree && !geos.cross(edge, constraints[other]);
            });
        if (isFree)
            edges.push_back(edge);
    }
    const GEOSGeometry *lines = geos.lines(edges);
    std::vector<Corners> triangles;
    for (const GEOSGeometry *face : geos.partsOf(geos.make(GEOSPolygonize_r, &lines, 1U)))
        geos.addTriangles(face, triangles);
    return triangles;
}

Segments outlineAround(const Segments &segments, double radius, int pieces)
{
    Geos geos;
    const GEOSGeometry *lines = geos.make(GEOSLineMerge_r, geos.lines(segments));
    return geos.segmentsOf(
        geos.make(GEOSBoundary_r, geos.make(GEOSBuffer_r, lines, radius, pieces)));
}

} // namespace pathsmith

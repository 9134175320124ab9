#include "core/geometry/Geos.h"

#include "core/base/Error.h"
#include "core/base/Text.h"

#include <QScopedValueRollback>

#include <geos_c.h>

namespace pathsmith {
namespace {

/// The token of the job that is calling the library on this thread.
thread_local const Progress *geosCaller = nullptr;

/// The library calls this now and then, and turns the exception into a failed call. Its own flag
/// for interrupting would stop the calls of every thread.
void stopGeosIfCancelled()
{
    if (geosCaller)
        geosCaller->check();
}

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
            stopGeosIfCancelled();
        if (!geometry)
            throw Error(tr("The outline round the lines could not be found: %1").arg(m_error));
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

    Segments segmentsOf(const GEOSGeometry *line) const
    {
        Segments segments;
        const std::vector<QPointF> points = pointsOf(line);
        for (std::size_t index = 1; index < points.size(); ++index)
            segments.emplace_back(points[index - 1], points[index]);
        return segments;
    }

    int orientation(QPointF a, QPointF b, QPointF point) const
    {
        return GEOSOrientationIndex_r(m_handle, a.x(), a.y(), b.x(), b.y(), point.x(), point.y());
    }

private:
    GEOSContextHandle_t m_handle = GEOS_init_r();
    QString m_error;
    std::vector<GEOSGeometry *> m_owned;
};

Segments translatedBy(Segments segments, QPointF offset)
{
    for (QLineF &segment : segments)
        segment.translate(offset);
    return segments;
}

} // namespace

int orientation(QPointF a, QPointF b, QPointF point)
{
    // The library works in higher precision, which only points that are nearly in line need.
    const double first = (b.x() - a.x()) * (point.y() - a.y());
    const double second = (b.y() - a.y()) * (point.x() - a.x());
    if (std::abs(first - second) > 1e-15 * (std::abs(first) + std::abs(second)))
        return first > second ? 1 : -1;
    static thread_local const Geos geos;
    return geos.orientation(a, b, point);
}

std::vector<Segments> outlinesAround(const Segments &segments, double radius, int pieces,
                                     const Progress &progress)
{
    if (segments.empty())
        return {};
    [[maybe_unused]] static const auto registered =
        GEOS_interruptRegisterCallback(stopGeosIfCancelled);
    const QScopedValueRollback caller(geosCaller, &progress);
    // Far from the origin, the library would have fewer digits to work with.
    const QPointF origin = segments[0].p1();
    Geos geos;
    const GEOSGeometry *lines =
        geos.make(GEOSLineMerge_r, geos.lines(translatedBy(segments, -origin)));
    const GEOSGeometry *margin = geos.make(GEOSBuffer_r, lines, radius, pieces);
    std::vector<Segments> outlines;
    for (const GEOSGeometry *ring : geos.partsOf(geos.make(GEOSBoundary_r, margin)))
        outlines.push_back(translatedBy(geos.segmentsOf(ring), origin));
    return outlines;
}

Segments borderAround(const Segments &segments, double radius, int pieces)
{
    Segments border;
    for (const Segments &outline : outlinesAround(segments, radius, pieces, {}))
        border.insert(border.end(), outline.begin(), outline.end());
    return border;
}

} // namespace pathsmith

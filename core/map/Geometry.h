#pragma once

#include <QPointF>
#include <QRectF>
#include <QVarLengthArray>

#include <algorithm>
#include <cmath>

namespace pathsmith {

/// A convex polygon, clockwise on the screen. Edge i runs from corner i to the next corner.
using Outline = QVarLengthArray<QPointF, 6>;

/// Positive where `b` is clockwise from `a` on the screen.
inline double cross(QPointF a, QPointF b)
{
    return a.x() * b.y() - a.y() * b.x();
}

inline double squaredNorm(QPointF vector)
{
    return QPointF::dotProduct(vector, vector);
}

inline double norm(QPointF vector)
{
    return std::sqrt(squaredNorm(vector));
}

inline QPointF nearestOnSegment(QPointF point, QPointF a, QPointF b)
{
    const double span = squaredNorm(b - a);
    const double along = span > 0 ? QPointF::dotProduct(point - a, b - a) / span : 0;
    return a + (b - a) * std::clamp(along, 0.0, 1.0);
}

inline double distanceToSegment(QPointF point, QPointF a, QPointF b)
{
    return norm(nearestOnSegment(point, a, b) - point);
}

/// Whether each segment has the other's ends strictly on its two sides.
inline bool segmentsCross(QPointF a, QPointF b, QPointF c, QPointF d)
{
    return cross(b - a, c - a) * cross(b - a, d - a) < 0
           && cross(d - c, a - c) * cross(d - c, b - c) < 0;
}

inline double distanceBetweenSegments(QPointF a, QPointF b, QPointF c, QPointF d)
{
    return segmentsCross(a, b, c, d)
               ? 0
               : std::min({distanceToSegment(a, c, d), distanceToSegment(b, c, d),
                           distanceToSegment(c, a, b), distanceToSegment(d, a, b)});
}

/// Whether some edge of the triangle `a` has all of `b` on or outside it.
inline bool isSeparatedBy(const Outline &a, const Outline &b)
{
    for (int edge = 0; edge < 3; ++edge) {
        const QPointF along = a[(edge + 1) % 3] - a[edge];
        if (std::ranges::all_of(b, [&](QPointF point) {
                return cross(along, point - a[edge]) <= 1e-9 * squaredNorm(along);
            }))
            return true;
    }
    return false;
}

inline bool trianglesOverlap(const Outline &a, const Outline &b)
{
    return !isSeparatedBy(a, b) && !isSeparatedBy(b, a);
}

inline QRectF grown(const QRectF &rect, double margin)
{
    return rect.adjusted(-margin, -margin, margin, margin);
}

/// The smallest rectangle that holds the points, of which there is at least one.
template <class Points> QRectF boundsOf(const Points &points)
{
    QPointF low = *points.begin();
    QPointF high = low;
    for (const QPointF &point : points) {
        low = {std::min(low.x(), point.x()), std::min(low.y(), point.y())};
        high = {std::max(high.x(), point.x()), std::max(high.y(), point.y())};
    }
    return {low, high};
}

/// Rounds down, to a value that is safe to do arithmetic on however far away the point was.
inline int floorToInt(double value)
{
    return int(std::floor(std::clamp(value, -1e8, 1e8)));
}

} // namespace pathsmith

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

inline double distanceToSegment(QPointF point, QPointF a, QPointF b)
{
    const double span = squaredNorm(b - a);
    const double along = span > 0 ? QPointF::dotProduct(point - a, b - a) / span : 0;
    return norm(a + (b - a) * std::clamp(along, 0.0, 1.0) - point);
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

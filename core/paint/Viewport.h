#pragma once

#include <QRectF>
#include <QTransform>

#include <algorithm>
#include <cmath>

namespace pathsmith {

/// Which part of a map is drawn, and how: any affine transform, a skewed one too.
class Viewport {
public:
    Viewport() = default;
    /// `size` is in the painter's units, and `transform` takes a point of the map to those.
    Viewport(QSizeF size, const QTransform &transform, double ratio = 1)
        : m_size(size), m_transform(transform), m_inverse(transform.inverted()),
          m_scale(std::sqrt(std::abs(transform.determinant()))), m_ratio(ratio)
    {}

    /// With the point `origin` of the map at the top left.
    static Viewport upright(QSizeF size, QPointF origin, double scale, double ratio = 1)
    {
        return {size, {scale, 0, 0, scale, -origin.x() * scale, -origin.y() * scale}, ratio};
    }

    /// Shows all of `bounds` in the middle, with at least `margin` round it.
    static Viewport fitting(const QRectF &bounds, QSizeF size, double margin, double ratio = 1)
    {
        const double scale = std::min(std::max(size.width() - 2 * margin, 1.0) / bounds.width(),
                                      std::max(size.height() - 2 * margin, 1.0) / bounds.height());
        return upright(size, bounds.center() - QPointF(size.width(), size.height()) / (2 * scale),
                       scale, ratio);
    }

    /// The same for a map that lies under `projection`.
    static Viewport fitting(const QRectF &bounds, const QTransform &projection, QSizeF size,
                            double margin, double ratio = 1)
    {
        return {size, projection * fitting(projection.mapRect(bounds), size, margin).transform(),
                ratio};
    }

    QSizeF size() const { return m_size; }
    const QTransform &transform() const { return m_transform; }
    /// Painter's units for each unit of the map; their mean, where they differ by direction.
    double scale() const { return m_scale; }
    /// Device pixels for each of the painter's units.
    double ratio() const { return m_ratio; }
    /// Whether the map is only moved and stretched, so that its rows lie along rows of pixels.
    bool isUpright() const
    {
        return !m_transform.isRotating() && m_transform.m11() > 0 && m_transform.m22() > 0;
    }

    /// QTransform::map() is a call and a switch, which a frame would pay for every corner.
    QPointF toScreen(QPointF point) const
    {
        return {point.x() * m_transform.m11() + point.y() * m_transform.m21() + m_transform.dx(),
                point.x() * m_transform.m12() + point.y() * m_transform.m22() + m_transform.dy()};
    }
    QPointF toMap(QPointF point) const { return m_inverse.map(point); }
    /// The smallest rectangle of the map that holds all that is seen.
    QRectF visible() const { return m_inverse.mapRect(QRectF(QPointF(), m_size)); }

private:
    QSizeF m_size;
    QTransform m_transform;
    QTransform m_inverse;
    double m_scale = 1;
    double m_ratio = 1;
};

} // namespace pathsmith

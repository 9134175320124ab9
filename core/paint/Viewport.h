#pragma once

#include <QRectF>

namespace pathsmith {

/// Which part of a map is drawn, and how large.
struct Viewport {
    QSizeF size;      ///< In the painter's units, from its origin.
    QPointF origin;   ///< The point of the map at the top left.
    double scale = 1; ///< Painter's units for each unit of the map.
    double ratio = 1; ///< Device pixels for each of the painter's units.

    QPointF toScreen(QPointF point) const { return (point - origin) * scale; }
    QPointF toMap(QPointF point) const { return origin + point / scale; }
    QRectF visible() const { return {origin, size / scale}; }

    /// Shows all of `bounds` in the middle, with at least `margin` round it.
    static Viewport fitting(const QRectF &bounds, QSizeF size, double margin)
    {
        const double scale = std::min(std::max(size.width() - 2 * margin, 1.0) / bounds.width(),
                                      std::max(size.height() - 2 * margin, 1.0) / bounds.height());
        return {size, bounds.center() - QPointF(size.width(), size.height()) / (2 * scale), scale};
    }
};

} // namespace pathsmith

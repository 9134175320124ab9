#pragma once

#include "core/map/Shape.h"
#include "core/paint/Viewport.h"

#include <QObject>

namespace pathsmith {

/// The zoom and the pan, which the views of a comparison share. It gives them their transform.
class Camera : public QObject {
    Q_OBJECT

public:
    /// A cell's width at 100%.
    static constexpr double normalCell = 32;

    /// Keeps the view, unless the whole map was on show; then the new one is.
    void setShape(const Shape &shape);
    void setViewSize(QSizeF size);
    /// How the map lies before any zoom, such as skewed for an isometric level. It keeps areas.
    void setProjection(const QTransform &projection);

    Viewport viewport() const;
    double zoom() const { return m_scale * m_cellSize / normalCell; }

    bool showsAll() const
    {
        return m_fitted
               || grown(QRectF(QPointF(), m_size), 1)
                      .contains(viewport().transform().mapRect(m_bounds));
    }

    /// Shows the whole map, and goes on doing so until the user zooms or pans.
    void fit();
    /// Stops following the map's size.
    void holdStill() { m_fitted = false; }
    void setZoom(double zoom);
    /// Zooms, keeping the point of the map that is at `anchor` on the screen there.
    void zoomAt(QPointF anchor, double factor);
    /// Goes along with a map whose contents have moved, so that they stay where they are on the
    /// screen.
    void moveWith(QPointF offset);
    void panBy(QPointF pixels);
    void centreOn(QPointF point);
    /// Pans only if the point is out of sight.
    void reveal(QPointF point);
    /// Zooms and pans to one of a world's levels, if there is one of that name.
    void showLevel(const Shape &shape, const QString &name);

signals:
    void changed();

private:
    double fittingScale() const;
    /// A distance on the screen, as one on the map.
    QPointF onMap(QPointF pixels) const { return m_projection.inverted().map(pixels / m_scale); }
    QPointF middle() const { return QRectF(QPointF(), m_size).center(); }

    QRectF m_bounds = {0, 0, 1, 1};
    double m_cellSize = 1;
    double m_largestCell = 256;
    QSizeF m_size = {100, 100};
    QTransform m_projection;
    QPointF m_centre;
    double m_scale = 1;
    bool m_fitted = true;
};

} // namespace pathsmith

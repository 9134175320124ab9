#include "widgets/editor/Camera.h"

namespace pathsmith {

void Camera::setShape(const Shape &shape)
{
    m_bounds = shape.bounds();
    m_cellSize = shape.cellSize();
    // A mesh may have triangles far smaller than is typical of it.
    m_largestCell = shape.grid() ? 256 : 4096;
    if (m_fitted)
        fit();
}

void Camera::setViewSize(QSizeF size)
{
    m_size = size.expandedTo({1, 1});
    if (m_fitted)
        fit();
    else
        emit changed();
}

Viewport Camera::fitted() const
{
    Viewport view = Viewport::fitting(m_bounds, m_size, 16);
    view.scale = std::min(view.scale, 160 / m_cellSize);
    return view;
}

Viewport Camera::viewport() const
{
    // The corner lies on a whole pixel, as a QGraphicsView's does.
    const QPointF corner = m_centre * m_scale - middle();
    return {m_size, QPointF(std::round(corner.x()), std::round(corner.y())) / m_scale, m_scale};
}

void Camera::fit()
{
    m_scale = fitted().scale;
    m_centre = m_bounds.center();
    m_fitted = true;
    emit changed();
}

void Camera::setZoom(double zoom)
{
    zoomAt(middle(), zoom / this->zoom());
}

void Camera::zoomAt(QPointF anchor, double factor)
{
    const QPointF point = m_centre + (anchor - middle()) / m_scale;
    // A view counts pixels in 32 bits.
    const double farthest = std::max({std::abs(m_bounds.left()), std::abs(m_bounds.right()),
                                      std::abs(m_bounds.top()), std::abs(m_bounds.bottom())});
    const double least = std::min(fitted().scale / 3, normalCell / m_cellSize);
    m_scale =
        std::max(least, std::min({m_scale * factor, m_largestCell / m_cellSize, 1e9 / farthest}));
    centreOn(point - (anchor - middle()) / m_scale);
}

void Camera::panBy(QPointF pixels)
{
    centreOn(m_centre - pixels / m_scale);
}

void Camera::centreOn(QPointF point)
{
    // Some of the map always stays in sight.
    const QPointF slack = middle() * 0.85 / m_scale;
    m_centre = {std::clamp(point.x(), m_bounds.left() - slack.x(), m_bounds.right() + slack.x()),
                std::clamp(point.y(), m_bounds.top() - slack.y(), m_bounds.bottom() + slack.y())};
    m_fitted = false;
    emit changed();
}

void Camera::reveal(QPointF point)
{
    if (!grown(viewport().visible(), -12 / m_scale).contains(point))
        centreOn(point);
}

} // namespace pathsmith

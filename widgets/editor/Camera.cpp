#include "widgets/editor/Camera.h"

#include "core/map/Grid.h"

namespace pathsmith {

void Camera::setShape(const Shape &shape)
{
    m_bounds = shape.bounds();
    m_cellSize = shape.cellSize();
    // A mesh may have triangles far smaller than is typical of it.
    m_largestCell = shape.isRegular() ? 256 : 4096;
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

void Camera::setProjection(const QTransform &projection)
{
    if (std::exchange(m_projection, projection) != projection)
        fit();
}

double Camera::fittingScale() const
{
    // A grid of a few cells is not blown up to fill the view, but a mesh of a few triangles is.
    return std::min(Viewport::fitting(m_projection.mapRect(m_bounds), m_size, 16).scale(),
                    0.625 * m_largestCell / m_cellSize);
}

Viewport Camera::viewport() const
{
    // Shifting by whole pixels keeps lines equally sharp while the view is panned.
    const QPointF shift = middle() - m_projection.map(m_centre) * m_scale;
    return {m_size,
            m_projection
                * QTransform(m_scale, 0, 0, m_scale, std::round(shift.x()), std::round(shift.y()))};
}

void Camera::fit()
{
    m_scale = fittingScale();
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
    const QPointF point = m_centre + onMap(anchor - middle());
    const double least = std::min(fittingScale() / 3, normalCell / m_cellSize);
    m_scale = std::max(least, std::min(m_scale * factor, m_largestCell / m_cellSize));
    centreOn(point - onMap(anchor - middle()));
}

void Camera::moveWith(QPointF offset)
{
    if (!m_fitted && !offset.isNull())
        centreOn(m_centre + offset);
}

void Camera::panBy(QPointF pixels)
{
    centreOn(m_centre - onMap(pixels));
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
    if (!grown(QRectF(QPointF(), m_size), -12).contains(viewport().toScreen(point)))
        centreOn(point);
}

void Camera::showLevel(const Shape &shape, const QString &name)
{
    const LevelArea *level = shape.levels() ? shape.levels()->named(name) : nullptr;
    if (!level)
        return;
    const QRectF area = shape.grid()->boundsOfPositions(level->cells);
    m_scale = std::min(Viewport::fitting(m_projection.mapRect(area), m_size, 48).scale(),
                       1.5 * normalCell / m_cellSize);
    centreOn(area.center());
}

} // namespace pathsmith

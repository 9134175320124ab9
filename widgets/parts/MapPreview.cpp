#include "widgets/parts/MapPreview.h"

#include "widgets/controls/Theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace pathsmith {

MapPreview::MapPreview()
{
    setAccessibleName(tr("Preview"));
    setMinimumSize(400, 300);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    m_patience.setInterval(150);
    connect(&m_patience, &QTimer::timeout, this,
            [this] { showMessage(tr("Making the preview…")); });
}

void MapPreview::showProject(const Project &project)
{
    m_patience.stop();
    m_map = project.map;
    m_projection = projectionOf(project);
    m_pyramid = std::make_shared<const TerrainPyramid>(m_map);
    m_stops = project.routes.empty() ? std::vector<Place>() : project.routes.front().stops;
    update();
}

void MapPreview::showMessage(const QString &message)
{
    m_patience.stop();
    m_map = {};
    m_message = message;
    update();
}

void MapPreview::paintEvent(QPaintEvent * /*event*/)
{
    const ThemeColors colors = ThemeColors::of(palette());
    QPainter painter(this);
    if (!m_map.shape) {
        painter.fillRect(rect(), colors.canvas);
        painter.setPen(colors.muted);
        painter.drawText(rect().adjusted(24, 0, -24, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         m_message);
        return;
    }
    Scene scene = {.map = m_map,
                   .pyramid = m_pyramid,
                   .options = {.overlay = OverlayKind::PathOnly},
                   .backdrop = colors.backdrop(),
                   .stops = m_stops};
    if (m_decorate)
        m_decorate(scene);
    QImage canvas;
    paintScene(painter, scene, viewport(), canvas);
}

Viewport MapPreview::viewport() const
{
    return Viewport::fitting(m_map.shape->bounds(), m_projection, size(), 14, devicePixelRatioF());
}

CellId MapPreview::cellAt(QPointF position) const
{
    return m_map.shape ? m_map.shape->cellAt(viewport().toMap(position)) : noCell;
}

void MapPreview::mouseMoveEvent(QMouseEvent *event)
{
    emit cellHovered(cellAt(event->position()));
}

void MapPreview::mouseReleaseEvent(QMouseEvent *event)
{
    if (const CellId cell = cellAt(event->position()); cell != noCell)
        emit cellClicked(cell, event->globalPosition().toPoint());
}

} // namespace pathsmith

#pragma once

#include "core/map/Project.h"
#include "core/paint/Pyramids.h"
#include "core/paint/Scene.h"

#include <QTimer>
#include <QWidget>

namespace pathsmith {

/// A still picture of a project, for dialogs.
class MapPreview : public QWidget {
    Q_OBJECT

public:
    MapPreview();

    void showProject(const Project &project);
    /// Shows words in place of a map.
    void showMessage(const QString &message);

    /// Says that another picture is being made, unless it comes within a moment.
    void showWaiting() { m_patience.start(); }

    /// Lets `add` put more into each frame's scene.
    void decorate(std::function<void(Scene &)> add) { m_decorate = std::move(add); }

signals:
    void cellClicked(CellId cell, QPoint globalPosition);
    /// With noCell where the pointer is on none.
    void cellHovered(CellId cell);

protected:
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    Viewport viewport() const;
    CellId cellAt(QPointF position) const;

    Map m_map;
    QTransform m_projection;
    std::function<void(Scene &)> m_decorate;
    std::shared_ptr<const TerrainPyramid> m_pyramid;
    std::vector<Place> m_stops;
    QString m_message;
    QTimer m_patience;
};

} // namespace pathsmith

#pragma once

#include "widgets/canvas/Layers.h"

#include <QGraphicsView>

class QSinglePointEvent;

namespace pathsmith {

class Camera;
struct Pointer;

/// Shows one side of the search, and hands the mouse and the keys to the tools and the camera.
class MapView : public QGraphicsView {
    Q_OBJECT

public:
    MapView(SearchSetup &setup, const ViewSettings &viewSettings, const SceneBuilder &scenes,
            Camera &camera, Toolbox &toolbox, Side side);

protected:
    bool viewportEvent(QEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseDoubleClickEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    void applyCamera();
    Pointer pointerOf(const QSinglePointEvent &event) const;

    SearchSetup &m_setup;
    const ViewSettings &m_viewSettings;
    Camera &m_camera;
    Toolbox &m_toolbox;
    Side m_side;
    std::array<Layer *, 2> m_layers;
};

} // namespace pathsmith

#include "widgets/canvas/MapView.h"

#include "widgets/editor/Camera.h"
#include "widgets/tools/Toolbox.h"

#include <QMouseEvent>
#include <QScrollBar>

namespace pathsmith {

MapView::MapView(SearchSetup &setup, const ViewSettings &viewSettings, const SceneBuilder &scenes,
                 Camera &camera, Toolbox &toolbox, Side side)
    : m_setup(setup), m_viewSettings(viewSettings), m_camera(camera), m_toolbox(toolbox),
      m_side(side), m_layers{new MapLayer(scenes, side), new ToolLayer(toolbox)}
{
    setObjectName(side == Side::A ? "mapView" : "secondMapView");
    setAccessibleName(side == Side::A ? tr("Map") : tr("Map, second search"));
    setScene(new QGraphicsScene(this));
    scene()->setItemIndexMethod(QGraphicsScene::NoIndex);
    for (Layer *layer : m_layers)
        scene()->addItem(layer);
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    setTransformationAnchor(NoAnchor);
    setViewportUpdateMode(NoViewportUpdate);
    setAcceptDrops(false);
    viewport()->setAcceptDrops(false);
    viewport()->setMouseTracking(true);
    // The map layer covers every pixel, so nothing need be cleared first.
    viewport()->setAutoFillBackground(false);
    viewport()->setAttribute(Qt::WA_OpaquePaintEvent);

    connect(&camera, &Camera::changed, this, &MapView::applyCamera);
    connect(&scenes, &SceneBuilder::changed, viewport(), qOverload<>(&QWidget::update));
    connect(&toolbox, &Toolbox::cursorChanged, this,
            [this](Qt::CursorShape shape) { viewport()->setCursor(shape); });
}

void MapView::applyCamera()
{
    const Viewport view = m_camera.viewport();
    // The transform holds the pan as well, since scroll bars count only in 32 bits. A scene a
    // little larger than the view lets them stay at zero.
    const QRectF area = grown(view.visible(), 4 / view.scale());
    for (Layer *layer : m_layers)
        layer->setArea(area);
    setTransform(view.transform());
    setSceneRect(area);
    horizontalScrollBar()->setValue(0);
    verticalScrollBar()->setValue(0);
    viewport()->update();
}

bool MapView::viewportEvent(QEvent *event)
{
    if (event->type() == QEvent::Leave)
        m_toolbox.leave();
    if (event->type() == QEvent::WindowBlocked)
        m_toolbox.interrupt();
    if (event->type() == QEvent::NativeGesture) {
        const auto *gesture = static_cast<QNativeGestureEvent *>(event);
        if (gesture->gestureType() == Qt::ZoomNativeGesture)
            m_camera.zoomAt(gesture->position(), 1 + gesture->value());
        else if (gesture->gestureType() == Qt::PanNativeGesture)
            m_camera.panBy(gesture->delta());
        return true;
    }
    return QGraphicsView::viewportEvent(event);
}

void MapView::resizeEvent(QResizeEvent *event)
{
    QGraphicsView::resizeEvent(event);
    // The first view is never the narrower, so its size serves both.
    if (m_side == Side::A)
        m_camera.setViewSize(viewport()->size());
    else
        applyCamera();
}

Pointer MapView::pointerOf(const QSinglePointEvent &event) const
{
    const auto &shape = *m_setup.project().map.shape;
    Pointer pointer = Pointer::at(event.position(), {viewport()->size(), viewportTransform()},
                                  shape, event.button(), event.modifiers());
    pointer.heights = m_viewSettings.options().heights;
    pointer.cell = shape.shownCellAt(pointer.point, pointer.heights);
    return pointer;
}

void MapView::mousePressEvent(QMouseEvent *event)
{
    m_setup.setActiveSide(m_side);
    Pointer pointer = pointerOf(*event);
    pointer.isDouble = event->type() == QEvent::MouseButtonDblClick;
    m_toolbox.press(pointer);
}

void MapView::mouseDoubleClickEvent(QMouseEvent *event)
{
    mousePressEvent(event);
}

void MapView::mouseMoveEvent(QMouseEvent *event)
{
    // A menu or another program may have taken the release.
    if (event->buttons() == Qt::NoButton)
        m_toolbox.interrupt();
    m_toolbox.move(pointerOf(*event));
}

void MapView::mouseReleaseEvent(QMouseEvent *event)
{
    m_toolbox.release(pointerOf(*event));
}

void MapView::wheelEvent(QWheelEvent *event)
{
    const bool trackpad = event->phase() != Qt::NoScrollPhase
                          || event->deviceType() == QInputDevice::DeviceType::TouchPad;
    const bool pans = (trackpad || event->angleDelta().y() == 0)
                      && !event->modifiers().testFlag(Qt::ControlModifier);
    if (pans)
        m_camera.panBy(event->pixelDelta().isNull() ? QPointF(event->angleDelta()) / 2
                                                    : QPointF(event->pixelDelta()));
    else
        m_camera.zoomAt(event->position(), std::pow(1.25, event->angleDelta().y() / 120.0));
    m_toolbox.move(pointerOf(*event));
}

void MapView::keyPressEvent(QKeyEvent *event)
{
    // Every key is an action in a menu; the base class would only scroll.
    event->ignore();
}

} // namespace pathsmith

#include "widgets/canvas/Layers.h"

#include "widgets/editor/Camera.h"
#include "widgets/tools/Toolbox.h"

#include <QPainter>

namespace pathsmith {

Layer::Layer(const Camera &camera) : m_camera(camera)
{
    setAcceptedMouseButtons(Qt::NoButton);
}

void Layer::setArea(const QRectF &area)
{
    prepareGeometryChange();
    m_area = area;
}

void Layer::paint(QPainter *painter, const QStyleOptionGraphicsItem * /*option*/,
                  QWidget * /*widget*/)
{
    Viewport view = m_camera.viewport();
    view.ratio = painter->device()->devicePixelRatioF();
    painter->save();
    painter->setWorldTransform({});
    painter->setRenderHint(QPainter::Antialiasing);
    paintView(*painter, view);
    painter->restore();
}

void MapLayer::paintView(QPainter &painter, const Viewport &view)
{
    paintScene(painter, m_editor.scene(m_side), view, m_canvas);
}

void ToolLayer::paintView(QPainter &painter, const Viewport &view)
{
    m_toolbox.paint(painter, view);
}

} // namespace pathsmith

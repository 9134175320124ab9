#include "widgets/canvas/Layers.h"

#include "widgets/tools/Toolbox.h"

#include <QPainter>
#include <QWidget>

namespace pathsmith {

Layer::Layer()
{
    setAcceptedMouseButtons(Qt::NoButton);
}

void Layer::setArea(const QRectF &area)
{
    prepareGeometryChange();
    m_area = area;
}

void Layer::paint(QPainter *painter, const QStyleOptionGraphicsItem * /*option*/, QWidget *widget)
{
    const Viewport view(widget->size(), painter->worldTransform(),
                        painter->device()->devicePixelRatioF());
    painter->save();
    painter->setWorldTransform({});
    painter->setRenderHint(QPainter::Antialiasing);
    paintView(*painter, view);
    painter->restore();
}

void MapLayer::paintView(QPainter &painter, const Viewport &view)
{
    paintScene(painter, m_scenes.scene(m_side), view, m_canvas);
}

void ToolLayer::paintView(QPainter &painter, const Viewport &view)
{
    m_toolbox.paint(painter, view);
}

} // namespace pathsmith

#pragma once

#include "widgets/editor/Editor.h"

#include <QGraphicsItem>

namespace pathsmith {

class Camera;
class Toolbox;

/// One item that stands for the whole map, and paints in screen units what is exposed of it.
class Layer : public QGraphicsItem {
public:
    explicit Layer(const Camera &camera);

    QRectF boundingRect() const final { return m_area; }
    /// The part of the scene that the view shows.
    void setArea(const QRectF &area);
    void paint(QPainter *painter, const QStyleOptionGraphicsItem *option, QWidget *widget) final;

protected:
    virtual void paintView(QPainter &painter, const Viewport &view) = 0;

private:
    const Camera &m_camera;
    QRectF m_area;
};

/// The terrain, the search and the routes.
class MapLayer : public Layer {
public:
    MapLayer(const Camera &camera, const Editor &editor, Side side)
        : Layer(camera), m_editor(editor), m_side(side)
    {}

protected:
    void paintView(QPainter &painter, const Viewport &view) override;

private:
    const Editor &m_editor;
    Side m_side;
    QImage m_canvas;
};

/// The tool's outline, the selection's frame, the keyboard cursor and the pinned cell.
class ToolLayer : public Layer {
public:
    ToolLayer(const Camera &camera, const Toolbox &toolbox) : Layer(camera), m_toolbox(toolbox) {}

protected:
    void paintView(QPainter &painter, const Viewport &view) override;

private:
    const Toolbox &m_toolbox;
};

} // namespace pathsmith

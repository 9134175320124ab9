#pragma once

#include "widgets/editor/SceneBuilder.h"

#include <QGraphicsItem>

namespace pathsmith {

class Toolbox;

/// One item that stands for the whole map, and paints what is exposed of it. It places things by
/// the view's transform, but draws them in screen units, so that lines and text keep their size.
class Layer : public QGraphicsItem {
public:
    Layer();

    QRectF boundingRect() const final { return m_area; }
    /// The part of the scene that the view shows.
    void setArea(const QRectF &area);
    void paint(QPainter *painter, const QStyleOptionGraphicsItem *option, QWidget *widget) final;

protected:
    virtual void paintView(QPainter &painter, const Viewport &view) = 0;

private:
    QRectF m_area;
};

/// The terrain, the search and the routes.
class MapLayer : public Layer {
public:
    MapLayer(const SceneBuilder &scenes, Side side) : m_scenes(scenes), m_side(side) {}

protected:
    void paintView(QPainter &painter, const Viewport &view) override;

private:
    const SceneBuilder &m_scenes;
    Side m_side;
    QImage m_canvas;
};

/// The tool's outline, the selection's frame, the keyboard cursor and the pinned cell.
class ToolLayer : public Layer {
public:
    explicit ToolLayer(const Toolbox &toolbox) : m_toolbox(toolbox) {}

protected:
    void paintView(QPainter &painter, const Viewport &view) override;

private:
    const Toolbox &m_toolbox;
};

} // namespace pathsmith

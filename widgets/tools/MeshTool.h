#pragma once

#include "core/edit/MeshDrawing.h"
#include "core/edit/MeshEdits.h"
#include "widgets/tools/RemeshingTool.h"

namespace pathsmith {

/// Edits a mesh's vertices, edges and triangles. What it does follows from what is under the
/// pointer.
class MeshTool : public RemeshingTool {
public:
    using RemeshingTool::RemeshingTool;

    ActionSpec action() const override;
    QString hint() const override;

    Qt::CursorShape cursor() const override { return Qt::ArrowCursor; }
    void hover(const Pointer &pointer) override;
    void leave() override { m_target = {}; }
    void press(const Pointer &pointer) override;
    void drag(const Pointer &pointer) override;
    void release(const Pointer &pointer) override;
    void cancel() override;
    void paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const override;

private:
    /// At most one of these is meant: the vertex, else the edge, else the triangle.
    struct Target {
        std::optional<VertexId> vertex;
        std::optional<MeshSide> side;
        CellId cell = noCell;
    };

    /// An obstacle, the map on which it was first picked up, and how far it has gone since. Each
    /// further drag starts from that map again, which brings back what the obstacle had covered.
    struct MovedObstacle {
        Map origin;
        Obstacle obstacle;
        QPointF offset;
        Map result; ///< With the obstacle at that offset.
    };

    std::optional<MovedObstacle> obstacleUnderPress() const;
    void dropObstacle();
    Target targetAt(const Pointer &pointer) const;
    QLineF lineOf(MeshSide side) const;
    bool isBorder(MeshSide side) const { return shape().neighbour(side.cell, side.edge) == noCell; }
    void dragObstacle(const Pointer &pointer);
    void click(const Target &target);

    Target m_target;
    Target m_held;                           ///< What was pressed on, in the mesh as it then was.
    std::optional<MovedObstacle> m_obstacle; ///< The one being dragged, as it was at the press.
    std::optional<MovedObstacle> m_lastDropped;
    /// What the drag under way would do. The mesh shows it already, unless that is too large.
    Remesh m_move;
    bool m_isShown = false;
    Pointer m_press;
    std::optional<QPointF> m_dragged; ///< Where the vertex, the obstacle or the new tip would go.
};

} // namespace pathsmith

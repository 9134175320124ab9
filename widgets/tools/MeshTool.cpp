#include "widgets/tools/MeshTool.h"

#include "core/edit/Reshape.h"
#include "core/paint/Batches.h"
#include "core/paint/Colors.h"
#include "widgets/dialogs/Decision.h"
#include "widgets/editor/Camera.h"

#include <QApplication>

namespace pathsmith {

ActionSpec MeshTool::action() const
{
    return {"mesh",
            tr("Edit &Mesh"),
            tr("Edit mesh: move vertices; extend, split or flip edges; split or delete triangles"),
            {Qt::Key_V}};
}

QString MeshTool::hint() const
{
    if (m_target.vertex)
        return tr("Drag to move this vertex");
    if (m_target.side && m_target.side->cell < shape().cellCount() && isBorder(*m_target.side))
        return tr("Drag outwards to add a triangle, or to a vertex to close a gap · click splits "
                  "this edge");
    if (m_target.side)
        return tr("Click splits this edge · right-click flips it");
    if (m_target.cell != noCell)
        return tr("Click splits this triangle · right-click deletes it");
    return tr("Point at a vertex, an edge or a triangle");
}

QLineF MeshTool::lineOf(MeshSide side) const
{
    const Outline outline = shape().outline(side.cell);
    return {outline[side.edge], outline[(side.edge + 1) % 3]};
}

MeshTool::Target MeshTool::targetAt(const Pointer &pointer) const
{
    Target target = {{}, {}, pointer.cell};
    double vertexReach = 8 / pointer.view.scale();
    double edgeReach = 5 / pointer.view.scale();
    shape().cellsNear(grown({pointer.point, pointer.point}, vertexReach)).forEach([&](CellId cell) {
        for (int edge = 0; edge < 3; ++edge) {
            const QLineF line = lineOf({cell, edge});
            if (const double distance = norm(line.p1() - pointer.point); distance < vertexReach) {
                vertexReach = distance;
                target.vertex = mesh().corners(cell)[edge];
            }
            if (const double distance = distanceToSegment(pointer.point, line.p1(), line.p2());
                distance < edgeReach) {
                edgeReach = distance;
                target.side = MeshSide{cell, edge};
            }
        }
    });
    return target;
}

void MeshTool::hover(const Pointer &pointer)
{
    m_target = targetAt(pointer);
}

void MeshTool::press(const Pointer &pointer)
{
    // A verdict that came later could take away the mesh that the target is on.
    document().settle();
    m_press = pointer;
    m_press.cell = shape().cellAt(pointer.point);
    hover(m_press);
}

void MeshTool::drag(const Pointer &pointer)
{
    if (m_press.isRightButton() || (!m_dragged && !pointer.hasLeft(m_press.screen)))
        return;
    if (m_target.vertex) {
        m_dragged = reachOfVertex(mesh(), *m_target.vertex, pointer.point);
    } else {
        const std::optional<VertexId> snapped = targetAt(pointer).vertex;
        m_dragged = snapped ? mesh().data().vertices[*snapped] : pointer.point;
    }
}

void MeshTool::release(const Pointer &pointer)
{
    const std::optional<QPointF> dragged = std::exchange(m_dragged, std::nullopt);
    const auto [vertex, side, cell] = std::exchange(m_target, {});
    const QPointF at = m_press.point;
    if (vertex) {
        if (dragged)
            apply(tr("Move vertex"), [vertex = *vertex, to = *dragged](const Map &map) {
                return moveVertex(map, vertex, to);
            });
    } else if (side && dragged) {
        apply(tr("Add triangle"), [side = *side, to = *dragged, tip = targetAt(pointer).vertex,
                                   terrain = map().cells[side->cell]](const Map &map) {
            return extendEdge(map, side, to, tip, terrain);
        });
    } else if (side && m_press.isRightButton()) {
        apply(tr("Flip edge"), [side = *side](const Map &map) { return flipEdge(map, side); });
    } else if (side) {
        apply(tr("Split edge"),
              [side = *side, at](const Map &map) { return splitEdge(map, side, at); });
    } else if (cell != noCell && m_press.isRightButton()) {
        apply(tr("Delete triangle"),
              [cell = cell](const Map &map) { return deleteTriangle(map, cell); });
    } else if (cell != noCell && !dragged) {
        apply(tr("Split triangle"),
              [cell = cell, at](const Map &map) { return splitTriangle(map, cell, at); });
    }
}

void MeshTool::cancel()
{
    m_dragged.reset();
    m_target = {};
}

void MeshTool::apply(const QString &text, const std::function<Map(const Map &)> &edit)
{
    m_jobs.run(
        text,
        [edit, project = document().snapshot()](const Progress &progress) -> Reshaped {
            try {
                Reshaped result = withMap(project, edit(project.map));
                progress.check();
                return result;
            } catch (const Error &refusal) {
                return {project, refusal.message()};
            }
        },
        [this, text](Reshaped result) {
            if (!acceptsLoss(QApplication::activeWindow(), text, result.loss))
                return;
            m_camera.holdStill();
            Edit(document(), text).replace(std::move(result.project)).commit();
            m_messages.note(result.note);
        });
}

void MeshTool::paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const
{
    const std::vector<QPointF> &vertices = mesh().data().vertices;
    const auto [vertex, side, cell] = m_dragged ? m_target : targetAt(pointer);
    QList<QLineF> lines;
    std::vector<QPointF> handles;
    const auto join = [&](QPointF a, QPointF b) {
        lines.emplace_back(view.toScreen(a), view.toScreen(b));
    };
    if (vertex) {
        const QPointF at = m_dragged.value_or(vertices[*vertex]);
        for (const CellId around : trianglesAround(mesh(), *vertex)) {
            for (const VertexId other : mesh().corners(around)) {
                if (other != *vertex)
                    join(at, vertices[other]);
            }
        }
        handles.push_back(view.toScreen(at));
    } else if (side) {
        const QLineF line = lineOf(*side);
        join(line.p1(), line.p2());
        if (m_dragged && isBorder(*side)) {
            join(line.p1(), *m_dragged);
            join(line.p2(), *m_dragged);
            handles.push_back(view.toScreen(*m_dragged));
        }
    } else if (cell != noCell) {
        outlineCells(painter, shape(), Region::of({cell}), view, ink::focus);
    }
    painter.setPen(
        QPen(QColor(ink::focus), side && !vertex ? 3 : 1.8, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(lines);
    drawDiscs(painter, handles, 5, ink::paper, ink::focus, 2, view);
}

} // namespace pathsmith

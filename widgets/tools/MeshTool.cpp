#include "widgets/tools/MeshTool.h"

#include "core/paint/Batches.h"
#include "core/paint/Colors.h"

namespace pathsmith {

namespace {

/// A corner of an outline goes wherever it is wanted. Any other vertex stops before it would fold a
/// triangle.
Map withVertexMoved(const Map &map, VertexId vertex, QPointF wanted)
{
    const QPointF reached = reachOfVertex(*map.shape->editableMesh(), vertex, wanted);
    const std::optional<Map> redrawn =
        reached == wanted ? std::nullopt : moveCorner(map, vertex, wanted);
    return redrawn ? *redrawn : moveVertex(map, vertex, reached);
}

} // namespace

ActionSpec MeshTool::action() const
{
    return {"mesh",
            tr("Edit &Mesh"),
            tr("Edit mesh: move vertices and obstacles; extend, split or flip edges; split or "
               "delete triangles"),
            {Qt::Key_V}};
}

QString MeshTool::hint() const
{
    if (m_move)
        return tr("Let go to leave it there · Esc takes it back");
    if (m_target.vertex)
        return tr("Drag to move this vertex");
    if (m_target.side && m_target.side->cell < shape().cellCount() && isBorder(*m_target.side))
        return tr("Drag outwards to add a triangle, or to a vertex to close a gap · click splits "
                  "this edge");
    if (m_target.side)
        return tr("Click splits this edge · right-click flips it");
    if (m_target.cell != noCell)
        return tr(
            "Click splits this triangle · right-click deletes it · drag moves a patch of terrain");
    return tr("Drag a hole to move it, or point at a vertex, an edge or a triangle");
}

QLineF MeshTool::lineOf(MeshSide side) const
{
    const Outline outline = shape().outline(side.cell);
    return {outline[side.edge], outline[(side.edge + 1) % 3]};
}

MeshTool::Target MeshTool::targetAt(const Pointer &pointer) const
{
    Target target = {vertexAt(pointer), {}, pointer.cell};
    double edgeReach = 5 / pointer.view.scale();
    shape().cellsNear(grown({pointer.point, pointer.point}, edgeReach)).forEach([&](CellId cell) {
        for (int edge = 0; edge < 3 && shape().isShown(cell, pointer.heights); ++edge) {
            const QLineF line = lineOf({cell, edge});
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
    m_press.cell = shape().shownCellAt(pointer.point, pointer.heights);
    hover(m_press);
    m_held = m_target;
}

void MeshTool::drag(const Pointer &pointer)
{
    if (m_press.isRightButton() || (!m_dragged && !pointer.hasLeft(m_press.screen)))
        return;
    if (m_held.vertex) {
        m_dragged = pointer.point;
        m_move = [vertex = *m_held.vertex, to = pointer.point](const Map &map) {
            return withVertexMoved(map, vertex, to);
        };
        m_isShown = tryOut(tr("Move vertex"), m_move);
    } else if (!m_move && m_held.side && isBorder(*m_held.side)) {
        const std::optional<VertexId> snapped = vertexAt(pointer);
        m_dragged = snapped ? mesh().data().vertices[*snapped] : pointer.point;
    } else {
        dragObstacle(pointer);
    }
}

std::optional<MeshTool::MovedObstacle> MeshTool::obstacleUnderPress() const
{
    if (m_lastDropped) {
        const auto &[origin, obstacle, offset, result] = *m_lastDropped;
        if (result.shape == map().shape && result.cells == map().cells
            && result.terrains == map().terrains && result.hasSameFencesAndLinks(map())
            && Area(obstacle.border).winding(m_press.point - offset) > 0)
            return m_lastDropped;
    }
    const std::optional<Obstacle> obstacle = obstacleAt(map(), m_held.cell, m_press.point);
    return obstacle ? std::optional(MovedObstacle{map(), *obstacle, {}, map()}) : std::nullopt;
}

void MeshTool::dragObstacle(const Pointer &pointer)
{
    if (!m_dragged)
        m_obstacle = obstacleUnderPress();
    const QPointF offset = tidyPoint(pointer.point - m_press.point, pointer.view);
    m_dragged = m_press.point + offset;
    if (!m_obstacle)
        return;
    m_move = [held = *m_obstacle, offset](const Map &map) {
        if (offset.isNull())
            return map;
        const QPointF total = held.offset + offset;
        return total.isNull() ? held.origin : moveObstacle(held.origin, held.obstacle, total);
    };
    m_isShown = tryOut(tr("Move obstacle"), m_move);
}

void MeshTool::dropObstacle()
{
    MovedObstacle dropped = *m_obstacle;
    dropped.offset += *m_dragged - m_press.point;
    const auto remember = [this, dropped, before = dropped.result.shape] {
        if (map().shape == before)
            return;
        m_lastDropped = dropped;
        m_lastDropped->result = map();
    };
    if (keepTry())
        remember();
    else
        apply(tr("Move obstacle"), m_move, remember);
}

void MeshTool::release(const Pointer &pointer)
{
    const Target held = m_held;
    if (m_obstacle) {
        dropObstacle();
    } else if (m_move) {
        if (!keepTry())
            apply(tr("Move vertex"), m_move);
    } else if (!m_dragged) {
        click(held);
    } else if (held.side && isBorder(*held.side)) {
        apply(tr("Add triangle"), [side = *held.side, to = *m_dragged, tip = vertexAt(pointer),
                                   terrain = map().cells[held.side->cell]](const Map &map) {
            return extendEdge(map, side, to, tip, terrain);
        });
    }
    cancel();
}

void MeshTool::click(const Target &target)
{
    const QPointF at = m_press.point;
    if (target.vertex)
        return;
    if (target.side && m_press.isRightButton())
        apply(tr("Flip edge"),
              [side = *target.side](const Map &map) { return flipEdge(map, side); });
    else if (target.side)
        apply(tr("Split edge"),
              [side = *target.side, at](const Map &map) { return splitEdge(map, side, at); });
    else if (target.cell != noCell && m_press.isRightButton())
        apply(tr("Delete triangle"),
              [cell = target.cell](const Map &map) { return deleteTriangle(map, cell); });
    else if (target.cell != noCell)
        apply(tr("Split triangle"),
              [cell = target.cell, at](const Map &map) { return splitTriangle(map, cell, at); });
}

void MeshTool::cancel()
{
    m_dragged.reset();
    m_obstacle.reset();
    m_move = nullptr;
    m_isShown = false;
    m_target = m_held = {};
    dropTry();
}

void MeshTool::paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const
{
    if (m_isShown)
        return;
    const std::vector<QPointF> &vertices = mesh().data().vertices;
    const auto [vertex, side, cell] = m_dragged ? m_held : targetAt(pointer);
    QList<QLineF> lines;
    std::vector<QPointF> handles;
    const auto join = [&](QPointF a, QPointF b) {
        lines.emplace_back(view.toScreen(a), view.toScreen(b));
    };
    if (m_obstacle && m_dragged) {
        const QPointF offset = m_obstacle->offset + *m_dragged - m_press.point;
        for (const QLineF &line : m_obstacle->obstacle.border)
            join(line.p1() + offset, line.p2() + offset);
    } else if (vertex) {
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

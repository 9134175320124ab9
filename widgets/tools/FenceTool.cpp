#include "widgets/tools/FenceTool.h"

#include "core/paint/Routes.h"

#include <QPainter>

namespace pathsmith {

ActionSpec FenceTool::action() const
{
    return {"fence",
            tr("Fe&nce"),
            tr("Fence: build thin walls and one-way ledges on the edges of cells"),
            {Qt::Key_N}};
}

QString FenceTool::hint() const
{
    return tr("Drag along edges to build a fence · click an edge for blocked, one way, the other "
              "way, open · right-drag removes");
}

std::optional<DirectedEdge> FenceTool::edgeAt(const Pointer &pointer) const
{
    std::optional<DirectedEdge> nearest;
    double least = std::numeric_limits<double>::max();
    for (int edge = 0; pointer.cell < shape().cellCount() && edge < shape().edgeCount(); ++edge) {
        const DirectedEdge crossing(pointer.cell, edge);
        const QLineF line = crossing.line(shape());
        if (const double distance = distanceToSegment(pointer.point, line.p1(), line.p2());
            distance < least && crossing.target(shape()) != noCell) {
            least = distance;
            nearest = std::min(crossing, crossing.reversed(shape()));
        }
    }
    return nearest;
}

std::optional<QPointF> FenceTool::cornerAt(const Pointer &pointer) const
{
    // A stroke may begin or end just outside the map.
    std::optional<QPointF> nearest;
    shape()
        .cellsNear(grown({pointer.point, pointer.point}, shape().cellSize()))
        .forEach([&](CellId cell) {
            for (const QPointF &corner : shape().outline(cell)) {
                if (!nearest
                    || norm(corner - pointer.point) < norm(*nearest - pointer.point) - 1e-9)
                    nearest = corner;
            }
        });
    return nearest;
}

bool FenceTool::claims(const Pointer &pointer) const
{
    const std::optional<DirectedEdge> edge = edgeAt(pointer);
    return edge
           && distanceToSegment(pointer.point, edge->line(shape()).p1(), edge->line(shape()).p2())
                  < shape().innerWidth(pointer.cell) / 5;
}

void FenceTool::press(const Pointer &pointer)
{
    m_press = pointer;
    m_corner = cornerAt(pointer);
    m_dragged = false;
    m_edit = Edit(document(), pointer.isRightButton() ? tr("Remove fence") : tr("Build fence"));
}

void FenceTool::drag(const Pointer &pointer)
{
    const std::optional<QPointF> corner = cornerAt(pointer);
    if (!corner || (!m_dragged && !pointer.hasLeft(m_press.screen)))
        return;
    const QLineF line(m_corner.value_or(*corner), *corner);
    m_corner = corner;
    if (line.length() < 1e-6 * shape().cellSize())
        return;
    m_dragged = true;
    m_edit.modify([&](Project &project) {
        const Fences along = fencesAlong(*project.map.shape, line);
        Fences &fences = project.map.fences;
        fences = m_press.isRightButton() ? fences.without(along) : fences.united(along);
    });
}

void FenceTool::release(const Pointer &pointer)
{
    drag(pointer);
    if (const std::optional<DirectedEdge> edge = edgeAt(m_press); edge && !m_dragged)
        turn(*edge);
    m_edit.commit();
}

void FenceTool::turn(DirectedEdge crossing)
{
    const DirectedEdge back = crossing.reversed(shape());
    const bool barsThere = map().fences.bars(crossing);
    const bool barsBack = map().fences.bars(back);
    std::vector<DirectedEdge> next;
    if (!m_press.isRightButton() && barsThere == barsBack)
        next.push_back(crossing);
    if (!m_press.isRightButton() && !barsBack)
        next.push_back(back);
    m_edit.modify([&](Project &project) {
        project.map.fences =
            project.map.fences.without(Fences::of({crossing, back})).united(Fences::of(next));
    });
}

void FenceTool::paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const
{
    if (const std::optional<DirectedEdge> edge = edgeAt(pointer); edge && !m_edit.isOpen()) {
        const QLineF line = edge->line(shape());
        painter.setOpacity(0.45);
        drawPolyline(painter, std::array{line.p1(), line.p2()}, view, QColor(ink::focus), 8, 0);
        painter.setOpacity(1);
    }
}

} // namespace pathsmith

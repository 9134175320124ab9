#include "widgets/tools/DrawingTools.h"

#include "core/edit/Strokes.h"

namespace pathsmith {

void DrawingTool::press(const Pointer &pointer)
{
    m_press = pointer;
    drag(pointer);
}

void DrawingTool::drag(const Pointer &pointer)
{
    m_preview.show({cellsTo(pointer), {}}, {map().terrains[terrainFor(m_press)]});
}

void DrawingTool::release(const Pointer &pointer)
{
    Edit edit(document(), undoText());
    lay(edit, cellsTo(pointer), m_press).commit();
    m_preview.clear();
}

ActionSpec LineTool::action() const
{
    return {"line", tr("&Line"), tr("Line: draw a straight line with no leaks"), {Qt::Key_L}};
}

QString LineTool::hint() const
{
    return tr("Drag to draw a line of %1 · right-drag erases · Esc drops it").arg(terrainName());
}

Region LineTool::cellsBetween(QPointF from, const Pointer &to) const
{
    return strokeCells(from, to);
}

ActionSpec FigureTool::action() const
{
    return {"figure",
            tr("&Rectangle or Ellipse"),
            tr("Rectangle or ellipse; the key again switches between them"),
            {Qt::Key_P}};
}

QString FigureTool::hint() const
{
    return (figure == Figure::Rectangle ? tr("Drag to draw a rectangle of %1 · Shift makes it "
                                             "square · P again for an ellipse")
                                        : tr("Drag to draw an ellipse of %1 · Shift makes it round "
                                             "· P again for a rectangle"))
        .arg(terrainName());
}

Region FigureTool::cellsBetween(QPointF from, const Pointer &to) const
{
    QPointF span = to.point - from;
    if (to.modifiers.testFlag(Qt::ShiftModifier)) {
        const double side = std::max(std::abs(span.x()), std::abs(span.y()));
        span = {std::copysign(side, span.x()), std::copysign(side, span.y())};
    }
    return figureCells(shape(), figure, from, from + span, filled);
}

} // namespace pathsmith

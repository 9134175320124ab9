#include "widgets/tools/PaintingTool.h"

#include "core/edit/Strokes.h"
#include "core/geometry/Outlines.h"
#include "core/paint/Colors.h"
#include "core/paint/LevelOfDetail.h"

#include <QPainter>

namespace pathsmith {

void PaintingTool::paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const
{
    const LevelOfDetail detail(shape(), view);
    if (!usesBrushSize()) {
        Tool::paint(painter, view, pointer);
    } else if (detail.gridLines()) {
        outlineCells(painter, shape(),
                     pointer.heights == HeightRange()
                         ? brushCells(shape(), pointer.point, brushSize())
                         : strokeCells(pointer.point, pointer),
                     view, ink::focus);
    } else {
        const double radius = std::max(2.5, brushSize() * detail.cell / 2);
        painter.setBrush(Qt::NoBrush);
        for (const auto &[color, width] :
             {std::pair(ink::paper, 3.5), std::pair(ink::focus, 1.5)}) {
            painter.setPen(QPen(QColor(color), width));
            painter.drawEllipse(view.toScreen(pointer.point), radius, radius);
        }
    }
}

Region PaintingTool::strokeCells(QPointF from, const Pointer &to) const
{
    if (to.heights == HeightRange())
        return lineCells(shape(), from, to.point, brushSize());
    const Area line({{from, to.point}, {to.point, from}});
    const double radius = (brushSize() - 0.999) * shape().cellSize() / 2;
    return shape().cellsNear(grown(line.bounds(), radius)).filtered([&](CellId cell) {
        return cell == to.cell
               || (shape().isShown(cell, to.heights)
                   && line.touches(shape().outline(cell), radius));
    });
}

TerrainId PaintingTool::terrainFor(const Pointer &pointer) const
{
    return pointer.isRightButton() ? groundTerrain(map().terrains) : m_brush.terrain();
}

Region PaintingTool::reachable(const Region &cells, const Pointer &press) const
{
    Region inside = withinSelection(cells, document().selection());
    if (press.heights != HeightRange())
        inside = inside.filtered([&](CellId cell) { return shape().isShown(cell, press.heights); });
    if (press.isRightButton() || !m_brush.sparesBlocked())
        return inside;
    return inside.filtered([&](CellId cell) { return !map().isBlocked(cell); });
}

Edit &PaintingTool::lay(Edit &edit, const Region &cells, const Pointer &press) const
{
    const Region changed = reachable(cells, press);
    return press.isRightButton() ? edit.erase(changed) : edit.paint(changed, m_brush.terrain());
}

Region withinSelection(const Region &cells, const Region &selection)
{
    return selection.isEmpty() ? cells : cells.without(cells.without(selection));
}

} // namespace pathsmith

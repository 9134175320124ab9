#include "widgets/tools/Tool.h"

#include "core/edit/Strokes.h"
#include "core/paint/CellFill.h"

#include <QPainter>

namespace pathsmith {

void Gesture::cancel()
{

    m_editor.clearPreview();
}

void Tool::paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const
{
    const int size = usesBrushSize() ? editor().brushSize() : 1;
    const Detail detail(shape(), view);
    if (detail.gridLines()) {
        outlineCells(painter, shape(), brushCells(shape(), pointer.point, size), view, ink::focus);
    } else if (usesBrushSize()) {
        const double radius = std::max(2.5, size * detail.cell / 2);
        painter.setBrush(Qt::NoBrush);
        for (const auto &[color, width] :
             {std::pair(ink::paper, 3.5), std::pair(ink::focus, 1.5)}) {
            painter.setPen(QPen(QColor(color), width));
            painter.drawEllipse(view.toScreen(pointer.point), radius, radius);
        }
    }
}

TerrainId Tool::terrainFor(const Pointer &pointer) const
{
    return pointer.isRightButton() ? groundTerrain(editor().map().terrains) : editor().terrain();
}

Region Tool::clipped(const Region &region) const
{
    const Region &selection = editor().selection();
    return selection.isEmpty() ? region : region.without(region.without(selection));
}

void Tool::preview(const Region &region, TerrainId terrain) const
{
    editor().setPreview({clipped(region), {}}, {editor().map().terrains.at(std::min<std::size_t>(
                                                   terrain, editor().map().terrains.size() - 1))});
}

void outlineCells(QPainter &painter, const Shape &shape, const Region &cells, const Viewport &view,
                  QRgb color)
{
    QList<QLineF> edges;
    cells.forEach([&](CellId cell) {
        const Outline outline = screenOutline(shape, cell, view);
        for (int edge = 0; edge < outline.size(); ++edge) {
            if (!cells.contains(shape.neighbour(cell, edge)))
                edges.emplace_back(outline[edge], outline[(edge + 1) % outline.size()]);
        }
    });
    painter.setPen(QPen(QColor(255, 255, 255, 200), 3.6, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(edges);
    painter.setPen(QPen(QColor(color), 2, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(edges);
}

void frameArea(QPainter &painter, const QRectF &area, const Viewport &view)
{
    // Dashes along the whole of a frame far larger than the view would take seconds.
    const QRectF shown = area & grown(view.visible(), 4 / view.scale());
    const QPolygonF frame = view.transform().map(QPolygonF(shown));
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(Qt::white, 1.6));
    painter.drawPolygon(frame);
    painter.setPen(QPen(QColor(ink::focus), 1.6, Qt::DashLine));
    painter.drawPolygon(frame);
}

} // namespace pathsmith

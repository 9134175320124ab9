#include "widgets/tools/Tool.h"

#include "core/paint/CellFill.h"
#include "core/paint/Colors.h"

#include <QPainter>

namespace pathsmith {

void Tool::paint(QPainter &painter, const Viewport &view, const Pointer &pointer) const
{
    if (LevelOfDetail(shape(), view).gridLines() && pointer.cell < shape().cellCount())
        outlineCells(painter, shape(), Region::of({pointer.cell}), view, ink::focus);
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

#include "core/paint/Scene.h"

#include "core/paint/CellDetails.h"
#include "core/paint/CellFill.h"
#include "core/paint/Routes.h"

#include <QPainter>

namespace pathsmith {

Polyline centresOf(const Shape &shape, std::span<const CellId> cells)
{
    Polyline points;
    points.reserve(cells.size());
    for (const CellId cell : cells)
        points.push_back(shape.centre(cell));
    return points;
}

ShownSearch::ShownSearch(Solution recorded, const Progress &progress)
    : solution(std::move(recorded)), stamps(trace(), progress),
      centres(centresOf(solution.graph().shape(), solution.result.path))
{}

void paintScene(QPainter &painter, const Scene &scene, const Viewport &view, QImage &canvas)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    fillCells(painter, scene, view, canvas);
    const CellDetails details(painter, scene, view);
    details.paintBelowPath();
    paintPaths(painter, scene, view);
    details.paintAbovePath();
    paintWalkers(painter, scene, view);
    paintStops(painter, scene, view);
    painter.restore();
}

} // namespace pathsmith

#include "core/map/Shape.h"

#include "core/map/LevelAreas.h"

namespace pathsmith {

QString placeText(const Shape &shape, const Place &place)
{
    const LevelArea *level = shape.levels() ? shape.levelOf(shape.cellOf(place)) : nullptr;
    if (!level)
        return placeText(place);
    const QPointF own = level->ownPosition({int(place.x), int(place.y)});
    return atLevel(placeText({own.x(), own.y()}), level->name);
}

QString placeText(Place place)
{
    return exactNumber(place.x) + u',' + exactNumber(place.y)
           + (place.height ? u',' + exactNumber(*place.height) : QString());
}

std::vector<CellId> Shape::cellsToPaint(const QRectF &rect) const
{
    std::vector<CellId> cells;
    cellsNear(rect).forEach([&](CellId cell) { cells.push_back(cell); });
    return cells;
}

MazePlan Shape::mazePlan() const
{
    const double apart = 4.5 * meanSide();
    return {cellAt(bounds().topLeft() + QPointF(2, 2) * meanSide()), {{apart, 0}, {0, apart}}};
}

double Shape::innerWidth(CellId cell) const
{
    const Outline corners = outline(cell);
    double least = largestCell();
    for (qsizetype edge = 0; edge < corners.size(); ++edge)
        least = std::min(least, distanceToSegment(centre(cell), corners[edge],
                                                  corners[(edge + 1) % corners.size()]));
    return 2 * least;
}

CellId Shape::cellTowards(CellId cell, QPoint direction) const
{
    CellId best = cell;
    double bestFit = 0;
    forEachBeside(cell, [&](CellId next) {
        const QPointF way = next == noCell ? QPointF(-direction) : centre(next) - centre(cell);
        if (const double fit = QPointF::dotProduct(way, direction) / norm(way); fit > bestFit) {
            bestFit = fit;
            best = next;
        }
    });
    return best;
}

QRectF Shape::boundsOf(const Region &region) const
{
    QRectF bounds;
    region.forEach([&](CellId cell) { bounds |= pathsmith::boundsOf(outline(cell)); });
    return bounds;
}

} // namespace pathsmith

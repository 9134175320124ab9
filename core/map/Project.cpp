#include "core/map/Project.h"

#include "core/map/Grid.h"

namespace pathsmith {

QPointF WorldFrame::toMetres(QPointF point, const Shape &shape) const
{
    const QPointF local = QPointF(point.x(), shape.bounds().bottom() - point.y()) * resolution;
    return origin + local * std::cos(yaw) + QPointF(-local.y(), local.x()) * std::sin(yaw);
}

QString placeText(Place place)
{
    return exactNumber(place.x) + u',' + exactNumber(place.y);
}

Place parsePlace(const QString &text)
{
    const std::optional<double> x = parseNumber(text.section(u',', 0, 0));
    const std::optional<double> y = parseNumber(text.section(u',', 1));
    if (!x || !y)
        throw Error(tr("%1 is not a place such as 12,5.").arg(quoted(text.trimmed())));
    return {*x, *y};
}

CellId requireCell(const Shape &shape, Place place)
{
    const CellId cell = shape.cellOf(place);
    if (cell != noCell)
        return cell;
    const Grid *grid = shape.grid();
    if (!grid)
        throw Error(tr("%1 is outside the map: no triangle lies under it.").arg(placeText(place)));
    if (place.x != std::floor(place.x) || place.y != std::floor(place.y))
        throw Error(
            tr("%1 is not a cell: columns and rows are whole numbers.").arg(placeText(place)));
    throw Error(tr("%1 is outside the map, whose cells run from 0,0 to %2,%3.")
                    .arg(placeText(place))
                    .arg(grid->width() - 1)
                    .arg(grid->height() - 1));
}

} // namespace pathsmith

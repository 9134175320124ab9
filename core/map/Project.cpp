#include "core/map/Project.h"

namespace pathsmith {

QPointF WorldFrame::toMetres(QPointF point, const Shape &shape) const
{
    const QPointF local = QPointF(point.x(), shape.bounds().bottom() - point.y()) * resolution;
    return origin + local * std::cos(yaw) + QPointF(-local.y(), local.x()) * std::sin(yaw);
}

void dropLink(Project &project)
{
    project.link.reset();
    for (Route &route : project.routes) {
        for (Place &stop : route.stops)
            stop.tiedTo.clear();
    }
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
    if (cell == noCell)
        throw Error(shape.whyOutside(place));
    return cell;
}

} // namespace pathsmith

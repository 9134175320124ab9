#include "core/map/Project.h"

namespace pathsmith {

std::vector<std::reference_wrapper<Place>> Route::places()
{
    std::vector<std::reference_wrapper<Place>> all(stops.begin(), stops.end());
    for (GoalEntry &entry : goals.entries) {
        if (Place *place = std::get_if<Place>(&entry))
            all.emplace_back(*place);
    }
    return all;
}

QPointF RobotFrame::toMetres(QPointF point, const Shape &shape) const
{
    const QPointF local = QPointF(point.x(), shape.bounds().bottom() - point.y()) * resolution;
    return origin + local * std::cos(yaw) + QPointF(-local.y(), local.x()) * std::sin(yaw);
}

void unlinkLevel(Project &project)
{
    project.source.reset();
    for (Link &link : project.map.links)
        link.madeBy.clear();
    for (Route &route : project.routes) {
        for (Place &stop : route.stops)
            stop.tiedTo.clear();
    }
}

void renameUnit(Project &project, const QString &from, const QString &to)
{
    for (Unit &unit : project.units)
        unit.name = unit.name == from ? to : unit.name;
    for (Route &route : project.routes)
        route.unit = route.unit == from ? to : route.unit;
    for (Link &link : project.map.links) {
        if (link.units && link.units->removeAll(from) > 0 && !to.isEmpty())
            *link.units << to;
    }
}

void removeUnit(Project &project, const QString &name)
{
    std::erase_if(project.units, [&](const Unit &unit) { return unit.name == name; });
    renameUnit(project, name, {});
}

Place parsePlace(const QString &text)
{
    const std::optional<double> x = parseNumber(text.section(u',', 0, 0));
    const std::optional<double> y = parseNumber(text.section(u',', 1, 1));
    const std::optional<double> height = parseNumber(text.section(u',', 2));
    if (!x || !y || (!height && text.count(u',') > 1))
        throw Error(tr("%1 is not a place such as 12,5.").arg(quoted(text.trimmed())));
    return {*x, *y, {}, height};
}

CellId requireCell(const Shape &shape, Place place)
{
    const CellId cell = shape.cellOf(place);
    if (cell == noCell)
        throw Error(shape.whyOutside(place));
    return cell;
}

} // namespace pathsmith

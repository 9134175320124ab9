#include "core/map/Project.h"

#include "core/map/Grid.h"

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

bool blocksEveryone(const Project &project, TerrainId terrain)
{
    const Terrain &own = project.map.terrains[terrain];
    return own.blocked && std::ranges::none_of(project.units, [&](const Unit &unit) {
               const auto cost = unit.costs.find(own.symbol);
               return cost != unit.costs.end() && cost->second;
           });
}

void unlinkLevel(Project &project)
{
    project.source.reset();
    if (project.map.shape->levels())
        project.map.shape = project.map.shape->grid()->withLevels({});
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

Place parsePlace(const Shape &shape, const QString &text)
{
    if (!text.contains(u'@'))
        return parsePlace(text);
    if (!shape.levels())
        throw Error(tr("%1 names a level, but this map is not a world. Give a folder or a .world "
                       "file, or add --world.")
                        .arg(quoted(text.trimmed())));
    const LevelArea &level = shape.levels()->require(text.section(u'@', 1));
    Place place = parsePlace(text.section(u'@', 0, 0));
    const QRect own(level.origin, level.cells.size());
    if (place.x < own.left() || place.x > own.right() || place.y < own.top()
        || place.y > own.bottom())
        throw Error(tr("%1 is outside that level, whose cells run from %2,%3 to %4,%5.")
                        .arg(quoted(text.trimmed()), QString::number(own.left()),
                             QString::number(own.top()), QString::number(own.right()),
                             QString::number(own.bottom())));
    place.x += level.positionOnMap({}).x();
    place.y += level.positionOnMap({}).y();
    return place;
}

std::optional<Place> findPlace(const Shape &shape, const QString &text)
{
    try {
        return isPlaceText(text) ? std::optional(parsePlace(shape, text)) : std::nullopt;
    } catch (const Error &) {
        return std::nullopt;
    }
}

bool isPlaceText(const QString &text)
{
    const QString numbers = text.section(u'@', 0, 0);
    return parseNumber(numbers.section(u',', 0, 0)) && parseNumber(numbers.section(u',', 1, 1));
}

CellId requireCell(const Shape &shape, Place place)
{
    const CellId cell = shape.cellOf(place);
    if (cell == noCell)
        throw Error(shape.whyOutside(place));
    return cell;
}

} // namespace pathsmith

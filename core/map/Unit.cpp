#include "core/map/Unit.h"

#include "core/base/Error.h"

namespace pathsmith {

const Unit *findUnit(const Units &units, const QString &name)
{
    const auto found = std::ranges::find_if(
        units, [&](const Unit &unit) { return unit.name.compare(name, Qt::CaseInsensitive) == 0; });
    return found == units.end() ? nullptr : &*found;
}

const Unit &requireUnit(const Units &units, const QString &name)
{
    if (const Unit *unit = findUnit(units, name))
        return *unit;
    QStringList names;
    for (const Unit &unit : units)
        names << quoted(unit.name);
    throw Error(tr("No unit is called %1. The map has: %2.")
                    .arg(quoted(name), names.isEmpty() ? tr("none") : listText(names, 10)));
}

QString unitAfter(const Units &units, const QString &name)
{
    const Unit *own = findUnit(units, name);
    const std::size_t next = own ? std::size_t(own - units.data()) + 1 : 0;
    return next < units.size() ? units[next].name : QString();
}

Terrain seenBy(const Unit *unit, Terrain terrain)
{
    if (!unit || !unit->costs.contains(terrain.symbol))
        return terrain;
    const std::optional<double> cost = unit->costs.at(terrain.symbol);
    if (terrain.blocked == cost.has_value()) {
        const auto toward = [grey = cost ? 240 : 72](int channel) {
            return (2 * channel + 3 * grey) / 5;
        };
        terrain.color = {toward(terrain.color.red()), toward(terrain.color.green()),
                         toward(terrain.color.blue())};
    }
    terrain.blocked = !cost;
    terrain.cost = cost.value_or(terrain.cost);
    return terrain;
}

Map seenBy(const Unit *unit, Map map)
{
    map.unit = unit ? unit->name : QString();
    for (Terrain &terrain : map.terrains)
        terrain = seenBy(unit, std::move(terrain));
    return map;
}

Movement seenBy(const Unit *unit, Movement movement)
{
    if (unit)
        movement.agentRadius = unit->agentRadius.value_or(movement.agentRadius);
    return movement;
}

} // namespace pathsmith

#include "core/level/GridEngine.h"

#include "core/level/SideRules.h"

namespace pathsmith {
namespace {

/// The names of the properties that begin with `prefix` and pass a test, on tiles and layers.
template <class Test>
QStringList propertiesLike(const Level &level, QStringView prefix, const Test &test)
{
    QStringList names;
    const auto add = [&](const ClassesAndProperties &traits) {
        for (const Property &property : traits.properties) {
            if (property.name.startsWith(prefix, Qt::CaseInsensitive) && test(property))
                names << property.name;
        }
    };
    for (const LevelTile &tile : level.tiles)
        add(tile.traits);
    for (const LevelLayer &layer : level.layers)
        add(layer.traits);
    names.removeDuplicates();
    return names;
}

bool isNotFalse(const Property &property)
{
    return property.truth() != false;
}

} // namespace

bool isForGridEngine(const Level &level)
{
    return !propertiesLike(level, u"ge_", isNotFalse).isEmpty();
}

QStringList gridEngineNotes(const Level &level)
{
    QStringList notes;
    if (const QStringList names = propertiesLike(level, u"ge_cost_", isNotFalse); !names.isEmpty())
        notes << tr("Costs by direction are left out, since a cell has one cost: %1.")
                     .arg(listText(names, 4));

    // On diamonds the slanted sides are the edges, and the upright ones are corners.
    const bool hasSlantedEdges = level.toMap.isRotating() || level.grid().stagger();
    const auto closesCorner = [&](const Property &property) {
        const QPoint side = SideRules::of({{}, {property}}).noEntry.value(0);
        return level.grid().edgeCount() == 4 && !side.isNull()
               && (side.x() != 0 && side.y() != 0) != hasSlantedEdges;
    };
    if (const QStringList names = propertiesLike(level, u"ge_collide_", closesCorner);
        !names.isEmpty())
        notes << tr("Diagonal sides are left out, since a fence stands only on an edge: %1.")
                     .arg(listText(names, 4));

    if (!propertiesLike(level, u"ge_charLayer", isNotFalse).isEmpty())
        notes << tr("The character layers (ge_charLayer) are read as one floor, so what blocks on "
                    "any of them blocks on all. Add \" in layer:NAME\" to a rule to keep it to one "
                    "layer.");
    return notes;
}

} // namespace pathsmith

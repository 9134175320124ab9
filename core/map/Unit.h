#pragma once

#include "core/map/Map.h"
#include "core/map/Settings.h"

#include <map>
#include <optional>

namespace pathsmith {

/// A kind of walker, with its own costs and its own size.
struct Unit {
    QString name;
    /// By the terrains' symbols. An unset cost is "blocked".
    std::map<char32_t, std::optional<double>> costs = {};
    std::optional<double> agentRadius = {};
    QJsonObject unknown = {};

    bool operator==(const Unit &) const = default;
};

using Units = std::vector<Unit>;

/// The unit of a name, in any letter case; null if there is none.
const Unit *findUnit(const Units &units, const QString &name);
/// Throws an Error that lists the units that there are.
const Unit &requireUnit(const Units &units, const QString &name);

/// The next name in the round, in which no unit comes between the last and the first.
QString unitAfter(const Units &units, const QString &name);

// The map and the rules as a unit sees them, so that no search need know of units. A null unit
// sees them as they are.

/// A terrain that the unit opens is paler, and one that is closed to it is darker.
Terrain seenBy(const Unit *unit, Terrain terrain);
Map seenBy(const Unit *unit, Map map);
Movement seenBy(const Unit *unit, Movement movement);

} // namespace pathsmith

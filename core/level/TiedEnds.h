#pragma once

#include "core/level/Level.h"

namespace pathsmith {

// A route end may be tied to a named object of the level, and then goes where that goes.

/// Those of a level, or of all of a world's levels, as they lie on the map.
std::vector<NamedObject> namedObjectsOf(const Level &level);
/// The same for one "NAME" or "NAME#ID", either of which may end in "@LEVEL".
std::vector<NamedObject> objectsNamed(const Level &level, const QString &name);

/// Whether a text is two numbers with a comma between them.
bool isNumberPair(const QString &text);

/// What becomes of a point that lies off a map whose places are points.
enum class PointOffMap : std::uint8_t { Refused, Allowed };

/// A route end as a flag or a field gives it: "12,5", "12,5@cellar", "0.6,-2 m" on a robot's map,
/// or the name of one of the level's objects. Throws an Error for one that is not on the map,
/// unless `offMap` allows it.
Place placeCalled(const Project &project, const QString &text,
                  PointOffMap offMap = PointOffMap::Refused);

/// The route end that a click on `point` means. It is tied to an object in that cell, if there is
/// one.
Place placeUnder(const Project &project, QPointF point, const HeightRange &heights = {});

/// The object that a route end is tied to; nothing where the level no longer has it. Among several
/// that have come to share its name, the nearest.
std::optional<NamedObject> objectOf(const Level &level, const Place &place);

/// Says which object a route is tied to that the level has lost. Empty where there is none.
QString missingObjectNote(const Project &project, const Route &route);

/// The ends of a route between objects named like "Spawn" and "Exit", as far as there are any.
std::array<std::optional<Place>, 2> usualEnds(const Level &level);

} // namespace pathsmith

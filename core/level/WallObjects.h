#pragma once

#include "core/level/Level.h"
#include "core/level/Vocabulary.h"

namespace pathsmith {

// Which of a level's objects are walls.

/// An object of some class is what that says, unless its name is the bare word for a wall.
bool isNamedAsWall(const LevelObject &object);
/// By a property, its name or its class.
bool saysItIsWall(const LevelObject &object, const PropertyMeaning &meaning);

/// For each object of a layer of walls, the selector that shows it to be no wall, if any. Such
/// a layer may also hold a spawn point or the player. Where its walls say that they are walls,
/// other names count as well, unless the layer is plainly for collision alone.
QStringList nonWallSelectors(const LevelLayer &layer, const std::vector<PropertyMeaning> &meanings);

} // namespace pathsmith
